package org.fairsplit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.fairsplit.cli.backup.BackupFile;
import org.fairsplit.cli.backup.Restorer;
import org.fairsplit.cli.storage.DataFolder;
import org.fairsplit.cli.storage.Database;
import org.fairsplit.cli.storage.Fitness;
import org.fairsplit.cli.storage.Secret;
import org.fairsplit.platform.StartRefused;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fill a new data folder, or an empty external database, from a backup.")
final class RestoreCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
    private Path file;

    @Mixin
    private DataOption data;

    @Override
    public Integer call() throws IOException, SQLException {
        DataFolder folder = data.folder();
        try (BackupFile backup = BackupFile.open(file);
                Database database = Database.own(folder, Duration.ZERO);
                Connection connection = database.login().connect()) {
            Fitness.check(connection, /* isNew= */ true);
            var restorer = new Restorer(connection);
            restorer.load(backup);
            List<String> losses = restorer.announceLosses(backup);
            keepSecret(folder, backup.secret());
            connection.commit();
            losses.forEach(System.out::println);
            System.out.println(
                    "Restored the backup of " + backup.takenAt() + ". Start it with: fairsplit serve --data " + folder);
        }
        return 0;
    }

    private static void keepSecret(DataFolder folder, String secret) throws IOException {
        Optional<String> present = Secret.find(folder);
        if (present.isEmpty()) {
            Secret.keep(folder, secret);
        } else if (!present.get().equals(secret)) {
            throw new StartRefused("The backup has another server secret than FAIRSPLIT_SECRET or the data folder."
                    + " Nothing was restored. Unset the variable, and use a new data folder.");
        }
    }
}
