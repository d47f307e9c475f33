package org.fairsplit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.cli.storage.Login;

/** The system's own PostgreSQL, of another major version than the embedded one, and PgBouncer. Both on loopback. */
final class SystemPostgres implements AutoCloseable {
    static final String PASSWORD = "the-password-of-this-test";

    private final Path cluster;
    private final int port = RunningServer.freePort();
    private final List<Process> poolers = new ArrayList<>();

    /** Makes a cluster in the folder, as a data folder has it, and starts it. */
    SystemPostgres(Path data, String... settings) throws IOException {
        this.cluster = Files.createDirectories(data).resolve("postgres");
        Path password = Files.writeString(data.resolve("database-password"), PASSWORD);
        run(
                "initdb",
                "--username=postgres",
                "--pwfile=" + password,
                "--auth=scram-sha-256",
                "-E",
                "UTF8",
                "--locale=C",
                "--no-sync");
        String options = Stream.concat(
                        Stream.of("port=" + port, "listen_addresses=127.0.0.1", "unix_socket_directories="),
                        Stream.of(settings))
                .map(setting -> " -c " + setting)
                .collect(Collectors.joining());
        run("pg_ctl", "start", "-l", data.resolve("postgres.log").toString(), "-o", options);
    }

    static Path programs() throws IOException {
        try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
            return versions.filter(version -> !version.endsWith("18"))
                    .map(version -> version.resolve("bin"))
                    .filter(bin -> Files.exists(bin.resolve("initdb")))
                    .max(Comparator.naturalOrder())
                    .orElseThrow(() -> new IllegalStateException(
                            "These tests need a PostgreSQL other than 18 in /usr/lib/postgresql."));
        }
    }

    /** A new database, owned by a new role of the same name, with these defaults. */
    Login create(String name, String options, String... defaults) throws SQLException {
        try (Connection connection = superuser("postgres").connect();
                Statement sql = connection.createStatement()) {
            sql.execute("create role " + name + " login password '" + PASSWORD + "'");
            sql.execute("create database " + name + " owner " + name + " " + options);
            for (String setting : defaults) {
                sql.execute("alter role " + name + " set " + setting);
            }
        }
        return new Login(url(port, name), name, PASSWORD);
    }

    Login superuser(String database) {
        return new Login(url(port, database), "postgres", PASSWORD);
    }

    /** PgBouncer forgets every setting between two transactions, as if each got another connection. */
    Login pooled(Login direct, String mode) throws IOException {
        int poolerPort = RunningServer.freePort();
        Path users = Files.writeString(
                cluster.resolveSibling(mode + ".txt"), "\"%s\" \"%s\"\n".formatted(direct.user(), PASSWORD));
        Path settings =
                Files.writeString(cluster.resolveSibling(mode + ".ini"), """
                [databases]
                * = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %s
                pool_mode = %s
                server_reset_query = discard all
                server_reset_query_always = 1
                """.formatted(port, poolerPort, users, mode));
        Path log = cluster.resolveSibling(mode + ".log");
        poolers.add(withoutRoot("/usr/sbin/pgbouncer", settings.toString())
                .redirectOutput(log.toFile())
                .start());
        RunningServer.eventually(() -> Files.readString(log).contains("process up"));
        return new Login(url(poolerPort, direct.user()), direct.user(), PASSWORD);
    }

    @Override
    public void close() throws IOException {
        poolers.forEach(Process::destroyForcibly);
        run("pg_ctl", "stop", "--mode=fast");
    }

    private void run(String program, String... arguments) throws IOException {
        ProcessBuilder builder = withoutRoot(programs().resolve(program).toString(), arguments);
        builder.environment().put("PGDATA", cluster.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }

    private static ProcessBuilder withoutRoot(String program, String... arguments) {
        List<String> command =
                new ArrayList<>(System.getProperty("user.name").equals("root") ? List.of("unshare", "-U") : List.of());
        command.add(program);
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    private static String url(int port, String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }
}
