package org.fairsplit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairsplit.cli.RunningServer.eventually;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.fairsplit.cli.storage.Login;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The life of one data folder, as an ordinary user. The steps are ordered because every start takes seconds. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class LifecycleIT {
    private static final Program PROGRAM = Program.packaged().asOrdinaryUser();
    private static Path data;
    private static RunningServer server;

    @BeforeAll
    static void start() throws Exception {
        data = Program.newPath("town hall's data");
        server = PROGRAM.start("serve", data);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    @Order(1)
    void startsQuietlyAndKeepsItsSecretsPrivate() throws Exception {
        assertThat(server.output()).endsWith("Fairsplit is ready at " + server.url() + "\n");
        assertThat(server.errors()).isEmpty();
        assertThat(modeOf(data)).isEqualTo("rwx------");
        assertThat(modeOf(data.resolve("secret"))).isEqualTo("rw-------");
        assertThat(modeOf(data.resolve("database-password"))).isEqualTo("rw-------");
    }

    @Test
    @Order(2)
    void theDatabaseIsDurableAndClosedToOthers() throws Exception {
        assertThat(server.query("show fsync")).containsExactly("on");
        assertThat(server.query("show synchronous_commit")).containsExactly("on");
        assertThat(server.query("show listen_addresses")).containsExactly("127.0.0.1");
        assertThat(server.query("show is_superuser")).containsExactly("off");
        var guess = new Login(server.login().url(), "postgres", "postgres");
        assertThatThrownBy(guess::connect).hasMessageContaining("password authentication failed");
    }

    @Test
    @Order(3)
    void theFolderTakesNoSecondServerAndNoDemo() throws Exception {
        assertThat(PROGRAM.run("serve", "--data", data, "--port", 0).refusal()).contains(data + " is in use");
        assertThat(PROGRAM.run("demo", "--data", data, "--port", 0).refusal()).contains("made-up data");
    }

    @Test
    @Order(4)
    void aCrashedDatabaseIsStartedAgain() throws Exception {
        server.killDatabase();
        eventually(() -> server.errors().contains("has been started again"));
        eventually(() -> server.get("/q/health/ready").statusCode() == 200);
        eventually(() -> server.get("/").statusCode() == 200);
    }

    @Test
    @Order(5)
    void afterAKillTheOrphanIsReplacedAndTheDataIsThere() throws Exception {
        server.query("insert into picture values ('kept', 'image/png', '', '') returning id");
        ProcessHandle orphan = server.database().orElseThrow();
        server.kill();
        assertThat(RunningServer.isPostgres(orphan)).isTrue();

        server.restart();

        assertThat(RunningServer.isPostgres(orphan)).isFalse();
        assertThat(server.query("select id from picture")).containsExactly("kept");
    }

    @Test
    @Order(6)
    void recoveryGivesALinkThatTheRunningServerTakes() throws Exception {
        String link = linkIn(PROGRAM.run("recover", "clerk@example.org", "--data", data));
        assertThat(link).startsWith(server.url() + "/");
        assertThat(server.get(link.substring(server.url().length())).statusCode())
                .isEqualTo(200);
    }

    @Test
    @Order(7)
    void aRequestInProgressIsFinishedBeforeTheDatabaseStops() throws Exception {
        var request = new FutureTask<HttpResponse<String>>(() -> server.get("/e/no-such-election"));
        try (Connection obstacle = server.login().connect();
                Statement sql = obstacle.createStatement()) {
            obstacle.setAutoCommit(false);
            sql.execute("lock election");
            new Thread(request).start();
            String waiting = "select pid from pg_stat_activity where wait_event_type = 'Lock' and query ~ 'slug *='";
            eventually(() -> !server.query(waiting).isEmpty());
            server.askToStop();
            eventually(() -> server.get("/q/health/live")
                    .headers()
                    .allValues("Connection")
                    .contains("close"));
        }
        assertThat(request.get().statusCode()).isEqualTo(404);
        server.stop();
        assertThat(server.database()).isEmpty();
    }

    @Test
    @Order(8)
    void recoveryNeedsNoServerAndIgnoresAStaleProcessNumber() throws Exception {
        // What a power cut leaves, once another program has been given the number.
        Files.write(
                data.resolve("postgres/postmaster.pid"),
                List.of("" + ProcessHandle.current().pid(), data + "/postgres", "0", "1"));
        assertThat(linkIn(PROGRAM.run("recover", "clerk@example.org", "--data", data)))
                .startsWith(server.url() + "/");
        assertThat(server.database()).isEmpty();
    }

    @Test
    @Order(9)
    void aWrongOrMissingSecretStopsTheStart() throws Exception {
        Program mistaken = PROGRAM.with("FAIRSPLIT_SECRET", "x".repeat(32));
        assertThat(mistaken.run("serve", "--data", data, "--port", 0).refusal()).contains("secret is not the one");
        assertThat(server.database()).isEmpty();

        Files.delete(data.resolve("secret"));
        assertThat(PROGRAM.run("serve", "--data", data, "--port", 0).refusal()).contains("secret is missing");
        assertThat(data.resolve("secret")).doesNotExist();
    }

    private static String linkIn(Program.Result result) {
        return result.success()
                .lines()
                .filter(line -> line.startsWith("http"))
                .findFirst()
                .orElseThrow();
    }

    private static String modeOf(Path path) throws Exception {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
