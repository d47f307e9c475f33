package org.fairsplit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.cli.RunningServer.eventually;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.cli.storage.Fitness;
import org.fairsplit.cli.storage.Login;
import org.fairsplit.cli.storage.Queries;
import org.fairsplit.testing.Client;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** PostgreSQL as others set it up: another major version, unsafe defaults, and a pooler. */
class OtherDatabasesIT {
    private static final Program PROGRAM = Program.packaged();
    private static final Path RELEASE =
            Path.of("src/test/resources/releases/1.0.0").toAbsolutePath();

    private static final String[] UNSAFE_DEFAULTS = {
        "default_transaction_isolation = 'repeatable read'",
        "synchronous_commit = off",
        "statement_timeout = '50s'",
        "lock_timeout = '40s'",
        "idle_in_transaction_session_timeout = '30s'",
        "standard_conforming_strings = off"
    };

    /** Notes the settings of each cast and seal, and holds a cast up for as long as the test has lock 0, 1. */
    private static final String WATCH = """
            create table seen (settings text);
            grant all on seen to public;
            create function watch() returns trigger language plpgsql as $$
            begin
                insert into seen select string_agg(current_setting(name), ' ' order by place) from unnest(array[
                    'transaction_isolation', 'synchronous_commit', 'statement_timeout', 'lock_timeout',
                    'idle_in_transaction_session_timeout', 'standard_conforming_strings', 'TimeZone'
                ]) with ordinality as wanted (name, place);
                perform pg_advisory_xact_lock_shared(0, 1);
                return new;
            end $$;
            create trigger watch before insert on live_ballot for each row execute function watch();
            create trigger watch before insert on sealed_total for each row execute function watch();
            select pg_advisory_lock(0, 1)""";

    private static final Properties FACTS = new Properties();
    private static SystemPostgres postgres;

    @BeforeAll
    static void start() throws Exception {
        postgres = new SystemPostgres(Program.newPath("external"), "fsync=off");
        try (Reader reader = Files.newBufferedReader(RELEASE.resolve("facts.properties"))) {
            FACTS.load(reader);
        }
    }

    @AfterAll
    static void stop() throws Exception {
        postgres.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"direct", "pooled"})
    void aCastThatStallsAcrossTheDeadlineIsCountedWhateverTheDefaults(String name) throws Exception {
        Login direct = postgres.create(name, "", UNSAFE_DEFAULTS);
        Program program = PROGRAM.withDatabase(name.equals("pooled") ? postgres.pooled(direct, "transaction") : direct)
                .with("TZ", "Pacific/Auckland");
        Path data = Program.newPath("data");
        program.run("restore", RELEASE.resolve("backup.zip"), "--data", data).success();
        String site = FACTS.getProperty("open.site");

        try (RunningServer server = program.start("serve", data);
                Connection database = postgres.superuser(name).connect();
                Statement sql = database.createStatement()) {
            var voter = new Client(server.url());
            voter.post(site + "/vote", "code", FACTS.get("open.code")).expect(200);
            sql.execute("delete from live_ballot where receipt = '"
                    + FACTS.getProperty("open.receipt").replace("-", "") + "'");
            sql.execute(WATCH);
            var cast = CompletableFuture.supplyAsync(
                    () -> voter.post(site + "/vote/" + FACTS.get("open.budget") + "/cast", "ranking", "2"));
            awaitWaiting(database, 1);
            sql.execute("update election set closes_at = now() where state = 'OPEN'");
            awaitWaiting(database, 2);
            sql.execute("select pg_advisory_unlock(0, 1)");

            String receipt = cast.get().expect(200).text("#receipt").replace("-", "");
            eventually(() -> Queries.column(database, "select id from election where state = 'OPEN'")
                    .isEmpty());
            assertThat(Queries.column(database, "select receipt from sealed_receipt"))
                    .contains(receipt);
            assertThat(Queries.column(database, "select budget_id from live_ballot"))
                    .isEmpty();
            assertThat(Queries.column(database, "select distinct settings from seen"))
                    .containsExactly("read committed on 0 0 0 on UTC");

            var staff = new Client(server.url());
            staff.post("/staff/sign-in", "email", FACTS.get("email"), "password", FACTS.get("password"));
            staff.post(FACTS.get("open.staff") + "/paper/complete").expect(200);
            String receipts = site + "/results/" + FACTS.get("open.budget") + "/files/receipts.txt";
            eventually(() -> voter.get(receipts).status() == 200);
            assertThat(server.errors().lines())
                    .containsExactly("Warning: the database has fsync off, so a crash can lose confirmed ballots.");
        }
        program.run("backup", Program.newPath("backup.zip"), "--data", data).success();
    }

    @ParameterizedTest
    @CsvSource({
        "latin, encoding LATIN1 template template0, jit = off, encoding is LATIN1",
        "frozen, '', default_transaction_read_only = on, is read-only",
        "unguarded, '', session_replication_role = replica, session_replication_role"
    })
    void whatCannotBeSetStopsTheStartInOneLine(String name, String options, String setting, String named)
            throws Exception {
        Path data = Program.newPath("data");

        assertThat(PROGRAM.withDatabase(postgres.create(name, options, setting))
                        .run("serve", "--data", data, "--port", 0)
                        .refusal())
                .contains(named);
        assertThat(data).doesNotExist();
    }

    @Test
    void aPoolerThatAllowsNoTransactionsIsNamedInOneLine() throws Exception {
        Login pooled = postgres.pooled(postgres.create("single", ""), "statement");

        assertThat(PROGRAM.withDatabase(pooled)
                        .run("serve", "--data", Program.newPath("data"), "--port", 0)
                        .refusal())
                .contains("pool by transaction or by session");
    }

    @Test
    void aDatabaseThatHoldsDataAlreadyGetsWarningsAndStillStarts() throws Exception {
        Login login = postgres.create(
                "older", "encoding SQL_ASCII template template0", "log_min_duration_statement = '1min'");

        try (Connection connection = login.connect()) {
            assertThat(Fitness.check(connection, /* isNew= */ false))
                    .anyMatch(warning -> warning.contains("encoding is SQL_ASCII"))
                    .anyMatch(warning -> warning.contains("log can hold ballots"));
        }
    }

    @Test
    void aFolderFromAnotherMajorVersionIsLeftAloneAndTheAdviceWorks() throws Exception {
        Path data = Program.newPath("old");
        try (var old = new SystemPostgres(data)) {
            PROGRAM.withDatabase(old.create("fairsplit", ""))
                    .run("restore", RELEASE.resolve("backup.zip"), "--data", data)
                    .success();
        }
        Map<Path, String> before = contents(data);
        Path backup = Program.newPath("backup.zip");
        Program withoutCache = PROGRAM.with("FAIRSPLIT_CACHE", "");

        assertThat(withoutCache.run("serve", "--data", data, "--port", 0).refusal())
                .contains(
                        "is from PostgreSQL",
                        "FAIRSPLIT_POSTGRES_BIN",
                        SystemPostgres.programs().toString());
        assertThat(withoutCache
                        .with("FAIRSPLIT_POSTGRES_BIN", data.toString())
                        .run("backup", backup, "--data", data)
                        .refusal())
                .contains("must name the folder with pg_ctl");
        assertThat(contents(data)).isEqualTo(before);

        Program advised =
                PROGRAM.with("FAIRSPLIT_POSTGRES_BIN", SystemPostgres.programs().toString());
        advised.run("backup", backup, "--data", data).success();
        Path moved = Program.newPath("new");
        advised.run("restore", backup, "--data", moved).success();
        try (RunningServer server = PROGRAM.start("serve", moved)) {
            assertThat(new Client(server.url())
                            .post(FACTS.get("open.site") + "/vote", "code", FACTS.get("open.code"))
                            .text())
                    .contains("You have voted");
        }
    }

    private static void awaitWaiting(Connection database, int count) {
        eventually(
                () -> Queries.column(database, "select pid from pg_locks where locktype = 'advisory' and not granted")
                                .size()
                        >= count);
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.collect(Collectors.toMap(
                    path -> path,
                    path -> path.toFile().length() + " " + path.toFile().lastModified()));
        }
    }
}
