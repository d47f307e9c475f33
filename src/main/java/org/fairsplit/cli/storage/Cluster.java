package org.fairsplit.cli.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairsplit.platform.StartRefused;
import org.postgresql.PGConnection;

/** The PostgreSQL files in a data folder, and the commands that make, start and stop them. */
final class Cluster {
    private static final String SUPERUSER = "postgres";
    private static final String APPLICATION = "fairsplit";
    private static final String LOG = "postgres.log";
    private static final long LARGEST_LOG = 10_000_000;

    /** Recovery after a crash can take minutes on a slow disk. */
    private static final String PATIENCE = "--timeout=600";

    /** Given on the command line, so that no configuration file can weaken them. */
    private static final List<String> FIXED_SETTINGS = List.of(
            "listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            // The text or detail of a failed statement could put a ballot in the log.
            "log_min_error_statement=panic",
            "log_error_verbosity=terse");

    private final DataFolder folder;
    private final PostgresPrograms programs;

    Cluster(DataFolder folder) {
        this.folder = folder;
        this.programs = new PostgresPrograms(folder);
    }

    /** Builds under another name first, so that a crash leaves no half-made database. */
    void createIfMissing() throws IOException {
        if (Files.exists(folder.cluster())) {
            programs.requireOwnerOf(folder.cluster());
            return;
        }
        Path draft = folder.path().resolve("postgres.part");
        PrivateFiles.deleteTree(draft);
        PrivateFiles.readOrGenerate(folder.databasePassword());
        PostgresPrograms.Outcome made = programs.run(
                draft,
                "initdb",
                "--username=" + SUPERUSER,
                "--pwfile=" + folder.databasePassword(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                // The built-in locale keeps indexes valid when the folder moves to another system.
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8",
                "--set=timezone=UTC",
                "--set=log_checkpoints=off");
        if (!made.succeeded()) {
            throw new StartRefused("Cannot make the embedded database: " + made.complaint());
        }
        Files.move(draft, folder.cluster());
        PrivateFiles.sync(folder.path());
    }

    /** Starts it with pg_ctl, which detaches it from the terminal, so that Ctrl-C does not stop it during a cast. */
    void start(int port) throws IOException {
        Path log = folder.path().resolve(LOG);
        if (Files.exists(log) && Files.size(log) > LARGEST_LOG) {
            Files.move(log, log.resolveSibling(LOG + ".old"), StandardCopyOption.REPLACE_EXISTING);
        }
        // PostgreSQL would refuse to start if another process now has the number in this file.
        Files.deleteIfExists(pidFile());
        String settings = FIXED_SETTINGS.stream().map(each -> " -c " + each).collect(Collectors.joining());
        PostgresPrograms.Outcome started =
                programs.run(folder.cluster(), "pg_ctl", "start", PATIENCE, "-l", LOG, "-o", "-p " + port + settings);
        if (!started.succeeded()) {
            throw new StartRefused("The embedded database did not start: "
                    + lastFailureIn(log).orElse(started.complaint()) + " (see " + log + ").");
        }
    }

    void stop() throws IOException {
        if (runningPort().isPresent()) {
            PostgresPrograms.Outcome stopped =
                    programs.run(folder.cluster(), "pg_ctl", "stop", PATIENCE, "--mode=fast");
            if (!stopped.succeeded() && runningPort().isPresent()) {
                throw new StartRefused("Cannot stop the database in " + folder + ": " + stopped.complaint());
            }
        }
    }

    /** Checks who answers on the port, and gives the application a role that is no superuser. */
    void prepare(int port) throws IOException, SQLException {
        try (Connection connection = login(port, SUPERUSER).connect();
                Statement sql = connection.createStatement()) {
            String answering = Queries.column(connection, "show data_directory").get(0);
            if (!Files.isSameFile(Path.of(answering), folder.cluster())) {
                throw new StartRefused("Another PostgreSQL took port " + port + ". Start Fairsplit again.");
            }
            if (!Queries.column(connection, "select datname from pg_database").contains(APPLICATION)) {
                sql.execute("drop role if exists " + APPLICATION);
                sql.execute("create role " + APPLICATION + " login");
                connection
                        .unwrap(PGConnection.class)
                        .alterUserPassword(APPLICATION, login(port).password().toCharArray(), "scram-sha-256");
                sql.execute("create database " + APPLICATION + " owner " + APPLICATION);
            }
        }
    }

    Login login(int port) throws IOException {
        return login(port, APPLICATION);
    }

    /** The port of the PostgreSQL that runs on these very files, if one does. */
    Optional<Integer> runningPort() throws IOException {
        List<String> lines;
        try {
            lines = readLines(pidFile());
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
        boolean whole =
                lines.size() > 3 && lines.get(0).matches("\\d+") && lines.get(3).matches("\\d+");
        return whole && runsHere(Long.parseLong(lines.get(0)), lines.get(1))
                ? Optional.of(Integer.valueOf(lines.get(3)))
                : Optional.empty();
    }

    /**
     * Whether that process is PostgreSQL on this folder. After a reboot another program may have the process number,
     * and in a copied folder it names the original's server.
     */
    private boolean runsHere(long pid, String recordedFolder) {
        try {
            Path process = Path.of("/proc", String.valueOf(pid));
            if (Files.isDirectory(Path.of("/proc/self"))) {
                return Files.isSameFile(process.resolve("cwd"), folder.cluster())
                        && readLines(process.resolve("comm")).contains("postgres");
            }
            return Files.isSameFile(Path.of(recordedFolder), folder.cluster())
                    && ProcessHandle.of(pid)
                            .flatMap(handle -> handle.info().command())
                            .filter(command -> command.endsWith("postgres"))
                            .isPresent();
        } catch (IOException goneOrAnotherUsers) {
            return false;
        }
    }

    private Login login(int port, String role) throws IOException {
        String password = Files.readString(folder.databasePassword()).strip();
        return new Login("jdbc:postgresql://127.0.0.1:" + port + "/" + role, role, password);
    }

    private Path pidFile() {
        return folder.cluster().resolve("postmaster.pid");
    }

    private static Optional<String> lastFailureIn(Path log) throws IOException {
        return (Files.exists(log) ? readLines(log) : List.<String>of())
                .stream()
                        .filter(line -> line.contains("FATAL:") || line.contains("PANIC:"))
                        .reduce((earlier, later) -> later)
                        .map(line -> line.replaceFirst(".*?(FATAL|PANIC): +", ""));
    }

    private static List<String> readLines(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
