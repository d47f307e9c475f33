package org.fairsplit.cli.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import org.fairsplit.platform.StartRefused;
import org.jspecify.annotations.Nullable;

/** A command's database: the external one if the environment names one, else the one in the data folder. */
public final class Database implements AutoCloseable {
    private final Login login;
    private final @Nullable EmbeddedServer started;

    private Database(Login login, @Nullable EmbeddedServer started) {
        this.login = login;
        this.started = started;
    }

    /**
     * Takes the data folder for this process alone, and makes its database if there is none.
     *
     * @param grace how long the embedded database outlasts a signal to stop, unless it is closed sooner
     */
    public static Database own(DataFolder folder, Duration grace) throws IOException, SQLException {
        Optional<Login> external = Login.external();
        if (external.isPresent()) {
            return new Database(external.get(), null);
        }
        new PostgresPrograms(folder).requireReadableVersion();
        FileChannel lock = folder.tryLock()
                .orElseThrow(() -> new StartRefused("The data folder " + folder
                        + " is in use by another Fairsplit. Stop that one, or name another folder with --data."));
        return embedded(folder, lock, grace);
    }

    /** Reaches a database that exists, whether or not a server is running on it. */
    public static Database visit(DataFolder folder) throws IOException, SQLException {
        Optional<Login> external = Login.external();
        if (external.isPresent()) {
            return new Database(external.get(), null);
        }
        if (!Files.isDirectory(folder.cluster())) {
            throw new StartRefused("There is no database that this user can read in " + folder
                    + ". Name the server's data folder with --data.");
        }
        new PostgresPrograms(folder).requireReadableVersion();
        Optional<FileChannel> lock = folder.tryLock();
        if (lock.isPresent()) {
            return embedded(folder, lock.get(), Duration.ZERO);
        }
        var cluster = new Cluster(folder);
        int port = cluster.runningPort()
                .orElseThrow(() -> new StartRefused(
                        "The database in " + folder + " is starting or stopping. Try again in a moment."));
        return new Database(cluster.login(port), null);
    }

    private static Database embedded(DataFolder folder, FileChannel lock, Duration grace)
            throws IOException, SQLException {
        var server = new EmbeddedServer(new Cluster(folder), lock);
        return new Database(server.start(grace), server);
    }

    public Login login() {
        return login;
    }

    public boolean isEmbedded() {
        return started != null;
    }

    @Override
    public void close() {
        if (started != null) {
            started.stop();
        }
    }
}
