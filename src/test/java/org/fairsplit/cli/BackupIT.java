package org.fairsplit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.assertj.core.api.SoftAssertions;
import org.fairsplit.cli.storage.Login;
import org.fairsplit.cli.storage.Queries;
import org.fairsplit.testing.Client;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Backs up a demo during its vote, and restores it in several ways. */
class BackupIT {
    private static final Program PROGRAM = Program.packaged();

    /** Adds to two tables in one transaction, so that any one moment has as many of each. */
    private static final String WRITE_PAIR = """
            with drawn as (insert into picture values (gen_random_uuid(), 'pair', '\\x00ff0a5c', '') returning id)
            insert into audit_entry (actor, action, detail, reason, announced)
            select 'pair', 'pair', E'tab\\t line\\n back\\\\ Łódź 投票', id, false from drawn returning id""";

    private static final String COUNTS =
            "select concat_ws(' ', ballots, ballots_sha256, json) from result order by budget_id";
    private static final String RECEIPTS = "select receipt from sealed_receipt order by 1";

    private static RunningServer server;
    private static String entry;
    private static List<String> codes;
    private static String firstReceipt;
    private static Path backup;

    @BeforeAll
    static void backUpWhileWriting() throws Exception {
        server = PROGRAM.start("demo", Program.newPath("data"));
        entry = server.output().replaceFirst("(?s).*Vote at http://[^/]+(\\S+).*", "$1");
        codes = server.output()
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("\\w{4}-\\w{4}-\\w{4}"))
                .toList();
        firstReceipt = vote(server, codes.get(0), "1-2");
        vote(server, codes.get(1), "3-4");
        server.query(WRITE_PAIR);
        var done = new AtomicBoolean();
        var writer = new FutureTask<>(() -> {
            try (Connection connection = server.login().connect()) {
                for (int i = 0; i < 100_000 && !done.get(); i++) {
                    Queries.column(connection, WRITE_PAIR);
                }
                return true;
            }
        });
        new Thread(writer).start();
        backup = Program.newPath("backup.zip");
        try {
            PROGRAM.run("backup", backup, "--data", server.data()).success();
        } finally {
            done.set(true);
            writer.get();
        }
        finishTheVote(server, server.login());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aBackupTakenDuringAVoteIsOneMomentAndGivesTheSameCount() throws Exception {
        // The password would be mangled if Quarkus read it as an expression.
        Login external = server.newDatabase("moment", "p${x}$$\\$ '\\");
        Program moved = PROGRAM.withDatabase(external);
        Path data = Program.newPath("data");
        moved.run("restore", backup, "--data", data).success();

        assertThat(query(external, "select reason from audit_entry where actor = 'pair' order by 1"))
                .isNotEmpty()
                .isEqualTo(query(external, "select id from picture where media_type = 'pair' order by 1"));
        assertThat(query(external, WRITE_PAIR)).as("sequences go on").hasSize(1);
        assertThatThrownBy(() -> query(external, "delete from audit_entry returning id"))
                .hasMessageContaining("never change");
        try (RunningServer restored = moved.start("serve", data)) {
            assertThat(query(external, "select state from election")).contains("OPEN");
            finishTheVote(restored, external);
        }
        assertThat(query(external, COUNTS)).hasSize(6).isEqualTo(server.query(COUNTS));
        assertThat(query(external, RECEIPTS))
                .contains(firstReceipt.replace("-", ""))
                .isEqualTo(server.query(RECEIPTS));
    }

    @Test
    void aRestoredVoteSaysWhatMayBeMissingAndAStopDuringItsSealIsQuiet() throws Exception {
        Login external = server.newDatabase("told", "told");
        Program moved = PROGRAM.withDatabase(external);
        Path data = Program.newPath("data");
        String printed = moved.run("restore", backup, "--data", data).success();
        String site = entry.replaceFirst("/vote$", "");
        var softly = new SoftAssertions();

        try (RunningServer restored = moved.start("serve", data)) {
            softly.assertThat(printed).contains(site, "vote again");
            softly.assertThat(query(external, "select detail from audit_entry where action = 'restored'"))
                    .isNotEmpty()
                    .allMatch(printed::contains);
            var visitor = new Client(restored.url());
            softly.assertThat(visitor.get(site).text(".notice")).contains("restored from a backup of");
            softly.assertThat(visitor.get(site + "/log").text()).contains("restored from a backup of");
            softly.assertThat(visitor.get(site + "/log?lang=pl").text()).contains("z kopii zapasowej");

            try (Connection obstacle = external.connect();
                    Statement sql = obstacle.createStatement()) {
                obstacle.setAutoCommit(false);
                sql.execute("lock sealed_receipt");
                query(external, "update election set closes_at = now() where state = 'OPEN' returning id");
                String waiting = "select pid from pg_locks where not granted";
                RunningServer.eventually(() -> !query(external, waiting).isEmpty());
                restored.askToStop();
                RunningServer.eventually(() -> catchThrowable(() -> restored.get("/q/health/live")) != null);
                // A server that does not wait for its seal takes itself apart meanwhile.
                Thread.sleep(1000);
            }
            restored.stop();
            softly.assertThat(restored.errors()).isEmpty();
        }
        softly.assertThat(query(external, "select slug from election where state = 'OPEN'"))
                .isEmpty();
        softly.assertThat(query(external, "select failure from count_attempt where failure is not null"))
                .isEmpty();
        softly.assertAll();
    }

    @Test
    void everyRowAndRuleComesBackInANewDataFolder() throws Exception {
        Path quiet = Program.newPath("quiet.zip");
        Path again = Program.newPath("again.zip");
        Path data = Program.newPath("data");
        PROGRAM.run("backup", quiet, "--data", server.data()).success();
        PROGRAM.run("restore", quiet, "--data", data).success();
        PROGRAM.run("backup", again, "--data", data).success();
        Login copy = server.newDatabase("again", "again");
        PROGRAM.withDatabase(copy)
                .run("restore", again, "--data", Program.newPath("data"))
                .success();

        assertThat(contents(copy)).isEqualTo(contents(server.login()));
        assertThat(data.resolve("secret")).hasSameTextualContentAs(server.data().resolve("secret"));
    }

    @Test
    void aBackupOfAnOlderSchemaRestoresAndThenMigrates() throws Exception {
        Login old = server.newDatabase("older", "older");
        flyway(old).target("1").load().migrate();
        Path file = Program.newPath("old.zip");
        PROGRAM.withDatabase(old).run("backup", file, "--data", server.data()).success();
        Login restored = server.newDatabase("upgraded", "upgraded");
        PROGRAM.withDatabase(restored)
                .run("restore", file, "--data", Program.newPath("data"))
                .success();

        assertThat(flyway(restored).load().migrate().migrationsExecuted).isPositive();
        assertThat(contents(restored).get("rules"))
                .isEqualTo(contents(server.login()).get("rules"));
    }

    @Test
    void aDatabaseFromANewerVersionIsRefusedUntouched() throws Exception {
        Login newer = server.newDatabase("newer", "newer");
        flyway(newer).target("1").load().migrate();
        query(
                newer,
                "insert into flyway_schema_history values (2, '999', '', 'SQL', 'V999__x.sql', 0, '', now(), 0, true) returning 1");
        Map<String, List<String>> before = contents(newer);
        Path data = Program.newPath("data");

        assertThat(PROGRAM.withDatabase(newer)
                        .run("serve", "--data", data, "--port", 0)
                        .refusal())
                .contains("newer version");
        assertThat(contents(newer)).isEqualTo(before);
        assertThat(data).doesNotExist();
    }

    @Test
    void theFileIsPrivateAndNothingIsOverwritten() throws Exception {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
        assertThat(PROGRAM.run("backup", backup, "--data", server.data()).refusal())
                .contains("never overwrites");
        assertThat(PROGRAM.withDatabase(server.login())
                        .run("restore", backup, "--data", server.data())
                        .refusal())
                .contains("never overwrites");
    }

    @Test
    void aBackupWithTheWrongSecretIsRefused() throws Exception {
        Path file = Program.newPath("useless.zip");
        assertThat(PROGRAM.with("FAIRSPLIT_SECRET", "x".repeat(32))
                        .run("backup", file, "--data", server.data())
                        .refusal())
                .contains("secret is not the one");
        assertThat(file).doesNotExist();
    }

    @Test
    void aDamagedOrNewerBackupIsRefusedBeforeAnythingIsMade() throws Exception {
        byte[] bytes = Files.readAllBytes(backup);
        int secretEntry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("\0\0secret");
        bytes[secretEntry + 40] ^= 1;
        Path damaged = Files.write(Program.newPath("damaged.zip"), bytes);
        Path newer = edited("manifest.json", text -> text.replace("V1__", "V999__"));
        Path data = Program.newPath("data");

        assertThat(PROGRAM.run("restore", damaged, "--data", data).refusal()).contains("damaged");
        assertThat(PROGRAM.run("restore", newer, "--data", data).refusal()).contains("newer version");
        assertThat(data).doesNotExist();
    }

    @Test
    void aRestoreThatFailsHalfWayLeavesTheDatabaseEmpty() throws Exception {
        Login target = server.newDatabase("halfway", "halfway");
        Path incomplete = edited("tables/picture", text -> text.substring(text.indexOf('\n') + 1));
        assertThat(PROGRAM.withDatabase(target)
                        .run("restore", incomplete, "--data", Program.newPath("data"))
                        .refusal())
                .contains("picture", "Nothing was restored");
        assertThat(tables(target)).isEmpty();
    }

    /** One voter changes their mind, the deadline comes, and everything is counted and compared: then nothing writes. */
    private static void finishTheVote(RunningServer site, Login database) throws SQLException {
        assertThat(vote(site, codes.get(0), "5-6-7")).isEqualTo(firstReceipt);
        query(
                database,
                "update election set closes_at = now(), revision = revision + 1 where state = 'OPEN' returning id");
        RunningServer.eventually(() -> query(database, """
                select id from budget where id not in (select budget_id from result_comparison)
                union all select budget_id from count_attempt""").isEmpty());
    }

    /** Returns the receipt. */
    private static String vote(RunningServer site, String code, String ranking) {
        var voter = new Client(site.url());
        Client.Answer entered = voter.post(entry, "code", code).expect(200);
        String ballot = entered.path().equals(entry)
                ? entered.html().select("main a[href^='" + entry + "/']").attr("href")
                : entered.path();
        String receipt =
                voter.post(ballot + "/cast", "ranking", ranking).expect(200).text("#receipt");
        assertThat(receipt).isNotEmpty();
        return receipt;
    }

    private static Path edited(String entry, UnaryOperator<String> change) throws Exception {
        Path copy = Files.copy(backup, Program.newPath("edited.zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry))));
        }
        return copy;
    }

    /** A digest of each table's rows, and every constraint, trigger and sequence. */
    private static Map<String, List<String>> contents(Login database) throws SQLException {
        Map<String, List<String>> contents = new TreeMap<>();
        for (String table : tables(database)) {
            String digest = "select count(*) || md5(coalesce(string_agg(t::text, '' order by t::text), '')) from ";
            contents.put("table " + table, query(database, digest + table + " t"));
        }
        String rules = """
                select conname || pg_get_constraintdef(oid) from pg_constraint
                where connamespace = 'public'::regnamespace
                union all select tgname || tgenabled::text from pg_trigger where not tgisinternal order by 1""";
        contents.put("rules", query(database, rules));
        contents.put(
                "sequences", query(database, "select concat(sequencename, last_value) from pg_sequences order by 1"));
        return contents;
    }

    private static List<String> tables(Login database) throws SQLException {
        return query(database, "select tablename from pg_tables where schemaname = 'public'");
    }

    private static List<String> query(Login database, String sql) throws SQLException {
        try (Connection connection = database.connect()) {
            return Queries.column(connection, sql);
        }
    }

    private static FluentConfiguration flyway(Login database) {
        return Flyway.configure().dataSource(database.url(), database.user(), database.password());
    }
}
