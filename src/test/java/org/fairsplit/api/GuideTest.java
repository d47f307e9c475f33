package org.fairsplit.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class GuideTest {
    @Inject
    Fixtures fixtures;

    @Test
    void theGuidesCurlExampleRunsFromCreationToThePublishedResult(@TempDir Path folder) throws Exception {
        Matcher example =
                Pattern.compile("```bash\n(.*?)```", Pattern.DOTALL).matcher(Files.readString(Path.of("docs/api.md")));
        assertThat(example.find()).isTrue();
        Path output = folder.resolve("output");
        var bash = new ProcessBuilder("bash", "-c", example.group(1))
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        bash.environment()
                .putAll(Map.of(
                        "FAIRSPLIT",
                        "http://127.0.0.1:" + RestAssured.port,
                        "TOKEN",
                        fixtures.apiToken(fixtures.organiser()),
                        "no_proxy",
                        "127.0.0.1"));
        Process run = bash.start();
        try {
            assertThat(run.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            run.destroy();
        }
        List<String> lines = Files.readAllLines(output);
        assertThat(run.exitValue()).as(String.join("\n", lines)).isZero();
        assertThat(lines).containsSubsequence("open", "published");
        JsonPath result = JsonPath.from(lines.get(lines.size() - 1));
        assertThat(result.getInt("ballots")).isEqualTo(1);
        assertThat(result.getMap("projects.collectEntries { [it.name, it.amount] }"))
                .isEqualTo(Map.of("Playground", "30000.00", "Street trees", "19999.50", "Skate park", "0.00"));
        assertThat(result.getMap(""))
                .containsKeys(
                        "rule",
                        "funding",
                        "blankBallots",
                        "decimals",
                        "budget",
                        "unspent",
                        "guarantee",
                        "explanation",
                        "ballotsSha256",
                        "version");
    }

    @Test
    void aResultReachesStaffWhenCountedAndThePublicWhenPublished() {
        Election election = fixtures.draft("publishAtOnce", false);
        String code = fixtures.codes(election, 1).get(0);
        fixtures.open(election);
        Fixtures.vote(election, code, "3-1");
        var script = new Script(fixtures.apiToken(fixtures.organiser()));
        var anyone = new Script(null);
        String budget = "/budgets/" + election.budgets().get(0).id();
        String own = "/elections/" + election.id();
        String open = "/public/elections/" + election.slug() + budget;
        script.call(404, "GET", own + budget + "/result", null);
        fixtures.close(election);
        fixtures.awaitState(election, State.COUNTED);
        assertThat(script.get(own + budget + "/result").getInt("ballots")).isEqualTo(1);
        List.of("/result", "/files", "/files/ballots.pb").forEach(path -> anyone.call(404, "GET", open + path, null));
        script.call(200, "POST", own + "/publish", null);
        assertThat(anyone.get(open + "/files").getList("name")).contains("ballots.pb", "receipts.txt");
        assertThat(anyone.send("GET", open + "/files/ballots.pb", null)
                        .expect(200)
                        .response()
                        .asString())
                .contains("3,1");
    }
}
