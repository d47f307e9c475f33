package org.fairsplit.cli.count;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.cli.Main;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.ElectionMetadata;
import org.fairsplit.formats.result.Provenance;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.platform.Tokens;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Elections;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Minimums, conditions and the draw on the command line. */
class ConditionCommandsTest {
    /** By points the order is a (11), b (6), c (5), d (1). By places it is b, c, a, d. */
    private static final String POINTS = """
            META
            key;value
            budget;1000
            vote_type;cumulative
            rule;greedy-no-skip
            min_project_score_threshold;2
            PROJECTS
            project_id;cost;name
            a;700;Park
            b;600;Library
            c;290;Bench
            d;10;Sign
            VOTES
            voter_id;vote;points
            1;a;10
            2;b,c;2,1
            3;b,c;2,1
            4;b,a,d;2,1,1
            5;c;3
            """;

    @TempDir
    Path folder;

    private Path ballots;

    private record Run(int status, String out, String err) {
        List<String> winners() {
            return ResultJson.read(out).projects().stream()
                    .filter(Allocation::funded)
                    .map(Allocation::id)
                    .toList();
        }
    }

    @BeforeEach
    void writeBallots() throws IOException {
        ballots = Files.writeString(folder.resolve("town.pb"), POINTS);
    }

    private Run run(String command, String... rest) {
        String[] args = Stream.of(command.split(" "), new String[] {ballots.toString()}, rest)
                .flatMap(Stream::of)
                .toArray(String[]::new);
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.commandLine(args)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(args);
        return new Run(status, out.toString(), err.toString());
    }

    private Run verify(String command, String json) throws IOException {
        return run(
                command, Files.writeString(folder.resolve("result.json"), json).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --funding whole --rule greedy                 | a c d
            --funding whole --rule greedy --threshold 2   | a c
            --funding whole --rule greedy --exclusive a,c | a d
            --funding whole --rule greedy-stop            | a
            --rule as-held                                | a
            --funding whole --rule pf                     | b c d
            --funding whole --rule pf --threshold 7       | a
            --rule harmonic --threshold 6                 | a b
            --minimum 100%                                | b c d
            """)
    void fundsTheseProjectsAndVerifiesWithoutTheOptions(String options, String winners) throws IOException {
        Run run = run("tally --json " + options);
        assertThat(run.winners()).containsExactly(winners.split(" "));
        assertThat(verify("verify", run.out()).out()).startsWith("The result holds");
        assertThat(run("tally " + options).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --minimum 50                          | such as 50%
            --minimum 101%                        | from 0% to 100%
            --minimum 50% --funding whole         | minimum is its cost
            --minimum 50% --funding open          | needs capped funding
            --minimum 50% --rule harmonic         | cannot keep to minimums
            --exclusive a,b --rule harmonic       | cannot choose between alternatives
            --exclusive a,z                       | no project has that id
            --exclusive a,a                       | two or more different
            --round-to 2                          | more than a thousandth
            --threshold -1                        | cannot be negative
            --rule as-held --funding capped       | whole funding
            --rule as-held --threshold 3          | held with a threshold of 2
            """)
    void contradictionsAreRefusedWithTheReason(String options, String reason) {
        Run run = run("tally " + options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
    }

    @Test
    void aScriptThatNamesNoRuleKeepsItsDefaultAndHearsOfTheRecommendation() {
        Run whole = run("tally --json --funding whole");
        assertThat(ResultJson.read(whole.out()).rule()).isEqualTo("strongest-claim");
        assertThat(whole.err()).contains("--rule pf");
        assertThat(run("tally --json").out()).doesNotContain("minimum", "roundTo", "steps");
    }

    @Test
    void aProjectsOwnMinimumComesFirstAndCannotExceedItsCost() throws IOException {
        String withColumn = POINTS.replace("cost;name", "cost;name;minimum")
                .replace("Park", "Park;650")
                .replace("Bench", "Bench;10%");
        Files.writeString(ballots, withColumn);
        assertThat(ResultJson.read(run("tally --json --minimum 50%").out()).projects())
                .extracting(Allocation::minimum)
                .containsExactly(65_000L, 30_000L, 2_900L, 500L);
        Files.writeString(ballots, withColumn.replace("650", "701"));
        assertThat(run("tally").err()).contains("701.00, which is more than its cost");
    }

    @Test
    void aSheetOfProjectsCanGiveMinimums() throws IOException {
        ballots = Files.writeString(
                folder.resolve("form.csv"), "1st choice,2nd choice\nPark,Library\nLibrary,Sign\nPark,Sign\n");
        Path projects = Files.writeString(
                folder.resolve("projects.csv"), "Name,Cost,Minimum cost\nPark,700,650\nLibrary,600,25%\nSign,10,\n");
        Run run = run("tally --json --budget 1000", "--projects", projects.toString());
        assertThat(ResultJson.read(run.out()).projects())
                .extracting(Allocation::minimum)
                .containsExactly(65_000L, 15_000L, null);
    }

    @Test
    void aGreedyResultOfTheFirstReleaseStillVerifies() throws IOException {
        Contest byPlaces = ElectionFiles.read(ballots).contest().withPoints(List.of());
        String old = ResultJson.write(Elections.count(byPlaces, "greedy", Funding.WHOLE));
        assertThat(new Run(0, old, "").winners()).containsExactly("b", "c", "d");
        assertThat(verify("verify", old).out()).contains("The result holds", "as release 1.0.0 did");
    }

    @Test
    void publishedBallotsCarryTheirConditionsAndAResultCannotChangeThem() throws IOException {
        Contest plain = ElectionFiles.read(ballots).contest();
        Contest contest = plain.withMinimumPercent(BigDecimal.valueOf(50))
                .withConditions(new Conditions(2, List.of(List.of("a", "b")), 100));
        var about = new ElectionMetadata(
                "", "", "", "", LocalDate.EPOCH, LocalDate.EPOCH, null, 1, "pf", "capped", List.of());
        try (OutputStream out = Files.newOutputStream(ballots)) {
            ElectionFiles.write(contest, about, out);
        }
        assertThat(ElectionFiles.read(ballots).contest()).isEqualTo(contest);
        var published = Provenance.published(HexFormat.of().formatHex(Tokens.sha256(Files.readAllBytes(ballots))), "1");
        String result = ResultJson.write(Elections.count(contest, "pf", Funding.CAPPED), published);
        assertThat(verify("verify", result).out())
                .contains("The result holds", "at most one of a, b", "replayed with the solver");
        assertThat(verify("verify", ResultJson.write(Elections.count(plain, "pf", Funding.CAPPED), published))
                        .status())
                .isEqualTo(1);
        assertThat(verify("verify", result.replaceFirst("\"count\":1", "\"count\":2"))
                        .out())
                .contains("steps[0].count");
        assertThat(verify("verify", result.replaceFirst("(\"lastCount\":\\{\"\\w\":)[^,}]+", "$10.1"))
                        .out())
                .contains("not fully funded");
    }

    @Test
    void theDrawFollowsThePublishedFormula() throws IOException {
        String result = run("tally --json --funding open").out();
        Outcome outcome = ResultJson.read(result);
        String hash = HexFormat.of().formatHex(Tokens.sha256(Files.readAllBytes(ballots)));
        Map<String, Integer> wins = new HashMap<>();
        IntStream.range(0, 4000)
                .forEach(seed ->
                        wins.merge(PublicDraw.of(outcome, hash, "" + seed).winner(), 1, Integer::sum));
        assertThat(outcome.projects())
                .allMatch(project -> Math.abs(wins.getOrDefault(project.id(), 0) / 4000.0 - project.share()) < 0.03);
        String digest = HexFormat.of().formatHex(Tokens.sha256((hash + "\nżółw-6").getBytes(UTF_8)));
        double point = Long.parseLong(digest.substring(0, 12), 16) / Math.pow(2, 48);
        int winner = 0;
        for (double sum = outcome.projects().get(0).share(); sum <= point; ) {
            sum += outcome.projects().get(++winner).share();
        }
        assertThat(verify("verify --seed żółw-6", result).out())
                .contains(
                        digest,
                        "The winner is " + outcome.projects().get(winner).id() + " ");
        assertThat(verify("verify --seed 1", run("tally --json").out()).err())
                .contains("needs a result with open funding");
    }
}
