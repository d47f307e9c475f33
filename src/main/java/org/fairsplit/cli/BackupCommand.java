package org.fairsplit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.Callable;
import org.fairsplit.cli.backup.BackupWriter;
import org.fairsplit.cli.storage.DataFolder;
import org.fairsplit.cli.storage.Database;
import org.fairsplit.cli.storage.LastStart;
import org.fairsplit.cli.storage.Secret;
import org.fairsplit.platform.StartRefused;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Copy all data and the server secret into one file, even during a vote.")
final class BackupCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            defaultValue = ".",
            description = "The new file, or a folder for a file named after the time. Default: this folder.")
    private Path target;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException, SQLException {
        Path file = newFile();
        DataFolder folder = data.folder();
        try (Database database = Database.visit(folder);
                Connection connection = database.login().connect()) {
            new BackupWriter(connection).write(file, secretOf(folder));
        }
        System.out.println("The backup is in " + file + ". It holds the server secret, so keep it locked away.");
        return 0;
    }

    private Path newFile() {
        String now = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'").format(ZonedDateTime.now(ZoneOffset.UTC));
        Path file = (Files.isDirectory(target) ? target.resolve("fairsplit-" + now + ".zip") : target)
                .toAbsolutePath()
                .normalize();
        if (Files.exists(file)) {
            throw new StartRefused(file + " already exists, and a backup never overwrites a file.");
        }
        Path parent = file.getParent();
        if (parent == null || !Files.isDirectory(parent)) {
            throw new StartRefused("There is no folder " + parent + ".");
        }
        return file;
    }

    /** Checks the secret against the last start, because a backup with the wrong one cannot be used. */
    private static String secretOf(DataFolder folder) throws IOException {
        String secret = Secret.find(folder).orElseThrow(() -> Secret.missing(folder));
        if (LastStart.read(folder)
                .filter(last -> !last.secretDigest().equals(Secret.digest(secret)))
                .isPresent()) {
            throw new StartRefused("The server secret is not the one that the server last ran with."
                    + " Give backup the same FAIRSPLIT_SECRET as serve.");
        }
        return secret;
    }
}
