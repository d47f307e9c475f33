package org.fairsplit.cli;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.fairsplit.cli.storage.Login;
import org.fairsplit.cli.storage.Queries;

/** A server process from {@link Program#start}. It keeps its port across restarts, and closing it leaves no orphan. */
public final class RunningServer implements AutoCloseable {
    private static final Set<RunningServer> OPEN = ConcurrentHashMap.newKeySet();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Program program;
    private final Path data;
    private final int port = freePort();
    private final List<Object> arguments = new ArrayList<>();
    private Program.Launch launch;

    RunningServer(Program program, String command, Path data, List<Object> options) throws IOException {
        this.program = program;
        this.data = data;
        arguments.addAll(List.of(command, "--data", data, "--port", port));
        arguments.addAll(options);
        start();
    }

    /** Where it listens, whatever its public URL. */
    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public int port() {
        return port;
    }

    public Path data() {
        return data;
    }

    /** Standard output since the last start. */
    public String output() throws IOException {
        return Files.readString(launch.output());
    }

    /** Standard error since the last start. */
    public String errors() throws IOException {
        return Files.readString(launch.errors());
    }

    /** Headers come as name, value, name, value. */
    public HttpResponse<String> get(String path, String... headers) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(url() + path)).timeout(Duration.ofSeconds(60));
        if (headers.length > 0) {
            request.headers(headers);
        }
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** As kill -9 does. An embedded database lives on, as it would in life. */
    public void kill() {
        launch.process().destroyForcibly().onExit().join();
    }

    /** Sends the signal to stop, and returns at once. */
    public void askToStop() {
        launch.process().destroy();
    }

    /** Stops it gracefully, and waits. */
    public void stop() {
        askToStop();
        eventually(() -> !launch.process().isAlive());
    }

    /** Starts it again with the same settings, after stopping it if it still runs. */
    public void restart() throws IOException {
        stop();
        start();
    }

    /** The main process of the embedded PostgreSQL, if it is running. */
    public Optional<ProcessHandle> database() throws IOException {
        return pidFile().stream()
                .findFirst()
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(RunningServer::isPostgres);
    }

    /** A crash of the embedded PostgreSQL. */
    public void killDatabase() throws IOException {
        database().orElseThrow().destroyForcibly();
    }

    /** The application's own way into the embedded database. */
    public Login login() throws IOException {
        String password = Files.readString(data.resolve("database-password")).strip();
        return new Login("jdbc:postgresql://127.0.0.1:" + pidFile().get(3) + "/fairsplit", "fairsplit", password);
    }

    /** A new, empty database beside the embedded one, which another server can use as its external database. */
    public Login newDatabase(String name, String password) throws IOException, SQLException {
        Login own = login();
        try (Connection connection = new Login(own.url(), "postgres", own.password()).connect();
                Statement sql = connection.createStatement()) {
            sql.execute("create role " + name + " login password '" + password.replace("'", "''") + "'");
            sql.execute("create database " + name + " owner " + name);
        }
        return new Login(own.url().replaceFirst("fairsplit$", name), name, password);
    }

    /** The first column of a query on the embedded database. */
    public List<String> query(String sql) throws IOException, SQLException {
        try (Connection connection = login().connect()) {
            return Queries.column(connection, sql);
        }
    }

    @Override
    public void close() {
        OPEN.remove(this);
        try {
            stop();
        } finally {
            kill();
            stopOrphan();
        }
    }

    /** Waits for a condition for as long as a busy machine may need. */
    public static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .until(condition);
    }

    public static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isPostgres(ProcessHandle process) {
        return process.info().command().orElse("").contains("postgres");
    }

    static void closeAll() {
        OPEN.forEach(RunningServer::close);
    }

    private void start() throws IOException {
        launch = program.launch(arguments);
        OPEN.add(this);
        eventually(() ->
                output().contains("Fairsplit is ready at ") || !launch.process().isAlive());
        if (!launch.process().isAlive()) {
            throw new AssertionError("Fairsplit did not start: " + output() + errors());
        }
    }

    private void stopOrphan() {
        try {
            Optional<ProcessHandle> orphan = database();
            if (orphan.isPresent()) {
                // SIGTERM, which is all that Java can send, would wait for the clients to leave.
                new ProcessBuilder("sh", "-c", "kill -INT " + orphan.get().pid()).start();
                eventually(() -> !isPostgres(orphan.get()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> pidFile() throws IOException {
        Path file = data.resolve("postgres/postmaster.pid");
        return Files.exists(file) ? Files.readAllLines(file) : List.of();
    }
}
