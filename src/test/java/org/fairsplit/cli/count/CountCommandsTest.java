package org.fairsplit.cli.count;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fairsplit.cli.Main;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.result.ComparisonJson;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountCommandsTest {
    @TempDir
    Path folder;

    private String ballots;

    private record Run(int status, String out, String err) {}

    @BeforeEach
    void writeBallots() throws IOException {
        String text = """
                META
                key;value
                budget;1000
                vote_type;ordinal
                PROJECTS
                project_id;cost;name
                a;700;Park
                b;600;Library
                c;300;Bench
                VOTES
                voter_id;vote
                1;a,b
                2;a,c
                3;b,a
                4;c
                5;a,b,c
                """;
        ballots = Files.writeString(folder.resolve("town.pb"), text).toString();
    }

    private static Run run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.commandLine(args)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
        return new Run(status, out.toString(), err.toString());
    }

    private Run verify(String json) throws IOException {
        return run(
                "verify",
                ballots,
                Files.writeString(folder.resolve("result.json"), json).toString());
    }

    @Test
    void aBadFileDoesNotStopTheOthers() {
        Run run = run("tally", "missing.pb", ballots);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("missing.pb: ").hasLineCount(1);
        assertThat(run.out()).contains("capped funding: 5 ballots", "Library", "Fairness");
    }

    @Test
    void refusalsSayWhatWouldWork() {
        assertThat(run("tally", "--rule", "harmonic", "--funding", "whole", ballots)
                        .err())
                .contains("strongest-claim, equal-shares");
        assertThat(run("tally", "--rule", "plurality", ballots).err()).contains("stable-lottery");
        assertThat(run("tally", "--funding", "half", ballots).err()).contains("open, capped or whole");
        assertThat(run("tally", "--rule", "nash-two", ballots).err()).contains("exactly two projects");
    }

    @Test
    void comparesEveryRule() {
        assertThat(run("compare", ballots).out()).contains("harmonic", "Welfare", "Skipped nash-two");
        Contest contest = ElectionFiles.read(Path.of(ballots)).contest();
        assertThat(ComparisonJson.read(run("compare", "--json", ballots).out()))
                .isEqualTo(Comparison.of(contest, Funding.CAPPED, Progress.NONE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"pf", "stable-lottery", "stable-committee", "harmonic", "utilitarian-unit-sum", "equal-shares"})
    void verifyCatchesAChangeToAnyFigure(String rule) throws IOException {
        String funding = rule.equals("equal-shares") ? "whole" : "capped";
        JsonNode result = new ObjectMapper()
                .readTree(run("tally", "--json", "--rule", rule, "--funding", funding, ballots)
                        .out());
        assertThat(verify(result.toPrettyString()).status()).isZero();
        for (String path : List.of(
                "/projects/0",
                "/guarantee",
                "/certificate",
                "/certificate/weights",
                "/certificate/drawWeights",
                "/certificate/openShares",
                "/explanation")) {
            for (Map.Entry<String, JsonNode> entry : result.at(path).properties()) {
                JsonNode changed = result.deepCopy();
                if (entry.getValue().isDouble()) {
                    ((ObjectNode) changed.at(path))
                            .put(entry.getKey(), Math.abs(entry.getValue().doubleValue() - 0.01));
                } else if (entry.getKey().equals("amount")) {
                    ((ObjectNode) changed.at(path)).put("amount", "1.23");
                } else {
                    continue;
                }
                assertThat(verify(changed.toString()).status())
                        .as(path + "/" + entry.getKey())
                        .isEqualTo(1);
            }
        }
    }

    @Test
    void verifyCatchesAnotherRulesSplitAWrongHashAndBrokenJson() throws IOException {
        String harmonic = run("tally", "--json", "--rule", "harmonic", ballots).out();
        assertThat(verify(harmonic.replace("harmonic", "pf")).status()).isEqualTo(1);
        assertThat(verify(run("tally", "--json", ballots).out().replace("\"pf\"", "\"harmonic\""))
                        .status())
                .isEqualTo(1);
        assertThat(verify("{\"ballotsSha256\":\"00\"," + harmonic.substring(1)).out())
                .contains("does not hold", "SHA-256");
        assertThat(verify(harmonic.substring(0, 90)).status()).isEqualTo(2);
    }
}
