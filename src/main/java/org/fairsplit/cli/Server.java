package org.fairsplit.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.QuarkusBindException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import org.fairsplit.cli.storage.DataFolder;
import org.fairsplit.cli.storage.Database;
import org.fairsplit.cli.storage.Environment;
import org.fairsplit.cli.storage.Fitness;
import org.fairsplit.cli.storage.LastStart;
import org.fairsplit.cli.storage.Migrations;
import org.fairsplit.cli.storage.Secret;
import org.fairsplit.platform.StartRefused;
import org.jspecify.annotations.Nullable;

/** Checks what it can, starts the database and then Quarkus, and stops them in the opposite order. */
final class Server {
    /** Longer than quarkus.shutdown.timeout, so that the last requests still have their database. */
    private static final Duration DATABASE_GRACE = Duration.ofSeconds(40);

    private final NetworkOptions.Address address;
    private final DataFolder folder;
    private final boolean demo;
    private String secret = "";
    private int exitCode;
    private @Nullable Throwable failure;

    Server(NetworkOptions.Address address, DataFolder folder, boolean demo) {
        this.address = address;
        this.folder = folder;
        this.demo = demo;
    }

    int run() throws IOException, SQLException {
        keepDemoApart();
        QuarkusSettings.network(address);
        QuarkusSettings.capacity();
        QuarkusSettings.logLevel();
        Optional<String> knownSecret = Secret.find(folder);
        try (Database database = Database.own(folder, DATABASE_GRACE)) {
            boolean isNew = inspect(database);
            if (knownSecret.isEmpty() && !isNew) {
                throw Secret.missing(folder);
            }
            secret = knownSecret.isPresent() ? knownSecret.get() : generateSecret(database);
            QuarkusSettings.application(database.login(), secret, demo);
            String location = database.isEmbedded() ? folder.toString() : "the database at " + database.login();
            runQuarkus(location);
        }
        return exitCode;
    }

    private void keepDemoApart() throws IOException {
        boolean wasDemo = LastStart.read(folder).map(LastStart::demo).orElse(demo);
        if (demo && !wasDemo) {
            throw new StartRefused("The data folder " + folder
                    + " is a real server's, and the demo would add made-up data. Name another folder with --data.");
        }
        if (wasDemo && !demo) {
            System.err.println("Warning: " + folder + " holds the demo's made-up elections and accounts."
                    + " Hold a real vote in a new data folder.");
        }
    }

    /** Whether the database is new. */
    private static boolean inspect(Database database) throws SQLException {
        try (Connection connection = database.login().connect()) {
            boolean isNew = Migrations.applied(connection).isEmpty();
            Fitness.check(connection, isNew).forEach(warning -> System.err.println("Warning: " + warning));
            return isNew;
        }
    }

    private String generateSecret(Database database) throws IOException {
        String generated = Secret.generate(folder);
        if (!database.isEmbedded()) {
            System.out.println("The new server secret is in " + folder + ". Keep it: the database needs it.");
        }
        return generated;
    }

    private void runQuarkus(String dataLocation) {
        Application.whenListening = () -> announce(dataLocation);
        Quarkus.run(Application.class, (code, thrown) -> {
            exitCode = code;
            failure = thrown;
        });
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof QuarkusBindException) {
                throw NetworkOptions.busy(address.host(), address.port());
            }
        }
        if (failure != null) {
            throw new IllegalStateException("Fairsplit could not start", failure);
        }
    }

    private void announce(String dataLocation) {
        try {
            boolean provider = Environment.get("FAIRSPLIT_OIDC_URL").isPresent();
            new LastStart(address.publicUrl(), demo, provider, Secret.digest(secret)).write(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        System.out.println("Data is kept in " + dataLocation);
        if (!address.publicUrl().equals(address.localUrl())) {
            System.out.println("Listening on " + address.localUrl());
        }
        System.out.println("Fairsplit is ready at " + address.publicUrl());
    }

    /** Quarkus runs this once every start-up observer has finished and the port is open. */
    public static final class Application implements QuarkusApplication {
        /** Static, because Quarkus makes the instance and can hand it nothing. */
        private static Runnable whenListening = () -> {};

        @Override
        public int run(String... args) {
            whenListening.run();
            Quarkus.waitForExit();
            return 0;
        }
    }
}
