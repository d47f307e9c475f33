package org.fairsplit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.platform.Tokens;
import org.fairsplit.testing.Client;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Data stored by each release opens whole in this one. A release's folder has a backup of made-up data, and what that
 * release said about it. Neither may ever be edited.
 */
class UpgradeIT {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void publishedResultsStayTheSameAndOpenVotesGoOn(Path release) throws Exception {
        var facts = new Properties();
        try (Reader reader = Files.newBufferedReader(release.resolve("facts.properties"))) {
            facts.load(reader);
        }
        Path data = Program.newPath("data");
        Program.packaged()
                .run("restore", release.resolve("backup.zip").toAbsolutePath(), "--data", data)
                .success();

        try (RunningServer server = Program.packaged().start("serve", data)) {
            var staff = new Client(server.url());
            staff.post("/staff/sign-in", "email", facts.get("email"), "password", facts.get("password"))
                    .expect(200);
            assertThat(withPrefix(facts, "sha256."))
                    .isNotEmpty()
                    .allSatisfy((path, sha256) -> assertThat(HexFormat.of()
                                    .formatHex(Tokens.sha256(staff.get(path)
                                            .expect(200)
                                            .response()
                                            .asByteArray())))
                            .as(path)
                            .isEqualTo(sha256));
            assertThat(withPrefix(facts, "text."))
                    .isNotEmpty()
                    .allSatisfy((path, text) -> assertThat(
                                    staff.get(path).expect(200).text())
                            .as(path)
                            .contains(text));
            finishOpenVote(server, staff, facts);
        }
    }

    /** An old code still works and still names the same ballot, and the old online and paper ballots are counted. */
    private static void finishOpenVote(RunningServer server, Client staff, Properties facts) {
        String site = facts.getProperty("open.site");
        String budget = facts.getProperty("open.budget");
        var voter = new Client(server.url());
        assertThat(voter.post(site + "/vote", "code", facts.get("open.code")).text())
                .contains("You have voted");
        assertThat(voter.post(site + "/vote/" + budget + "/cast", "ranking", "2")
                        .text("#receipt"))
                .isEqualTo(facts.get("open.receipt"));

        String pages = facts.getProperty("open.staff");
        assertThat(staff.get(pages).text(".restored")).contains("Ask everyone who voted between");
        staff.post(pages + "/steps/close", "reason", "The test is done.").expect(200);
        RunningServer.eventually(() -> staff.post(pages + "/paper/complete").status() == 200);
        String files = site + "/results/" + budget + "/files/";
        RunningServer.eventually(() -> voter.get(files + "receipts.txt").status() == 200);
        assertThat(voter.get(files + "receipts.txt").response().asString().lines())
                .hasSize(Integer.parseInt(facts.getProperty("open.ballots")))
                .contains(facts.getProperty("open.receipt"));
    }

    private static Map<String, String> withPrefix(Properties facts, String prefix) {
        return facts.stringPropertyNames().stream()
                .filter(name -> name.startsWith(prefix))
                .collect(Collectors.toMap(name -> name.substring(prefix.length()), facts::getProperty));
    }
}
