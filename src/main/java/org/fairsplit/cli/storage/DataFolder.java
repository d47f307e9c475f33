package org.fairsplit.cli.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.fairsplit.platform.StartRefused;

/** The folder that --data names, and what lies where in it. */
public record DataFolder(Path path) {
    public DataFolder {
        path = path.toAbsolutePath().normalize();
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new StartRefused("The data folder " + path + " is a file. Name a folder with --data.");
        }
    }

    Path cluster() {
        return path.resolve("postgres");
    }

    Path databasePassword() {
        return path.resolve("database-password");
    }

    Path secret() {
        return path.resolve("secret");
    }

    Path lastStart() {
        return path.resolve("last-start.properties");
    }

    Path cache() {
        return Environment.get("FAIRSPLIT_CACHE")
                .map(Path::of)
                .orElse(path.resolve("cache"))
                .toAbsolutePath();
    }

    /** Claims the folder until the channel is closed or this process dies. Empty if another process has it. */
    Optional<FileChannel> tryLock() throws IOException {
        PrivateFiles.createFolder(path);
        var lock = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            return Optional.empty();
        }
        return Optional.of(lock);
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
