package org.fairsplit.tally;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.platform.Tokens;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A published result verifies only while its rule computes what it did, and is worth that only if no other result does. */
class ReleasedResultsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The hashes are of release 1.1.0's results. If one fails, undo the change, or make it a rule with a new id. */
    @ParameterizedTest
    @CsvSource({
        "pf, 2ec6d108a2f71342",
        "stable-lottery, 668055b77a7cda80",
        "stable-committee, 129ab431ca20dedb",
        "harmonic, 27626bc4c92671fc",
        "utilitarian-unit-sum, 50914ac7bff3ea9b",
        "utilitarian-unit-range, ba258aa659233038",
        "nash-two, f880d460e6200ab5",
        "strongest-claim, b13b561c4c00eb3f",
        "equal-shares, 66741401f1cb6e76",
        "greedy, 4a56ece838f57485",
        "greedy-stop, 76dc3e48a9c4850b",
    })
    void everyFigureIsAsItWasReleased(String rule, String hash) {
        assertThat(hashOfResults(rule)).isEqualTo(hash);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pf",
                "stable-lottery",
                "stable-committee",
                "harmonic",
                "strongest-claim",
                "equal-shares",
                "greedy"
            })
    void aResultWithAnyFigureChangedFailsItsVerification(String rule) throws IOException {
        List<String> passed = new ArrayList<>();
        for (Counted counted : counts(rule, 3)) {
            assertThat(Verifier.faults(counted.contest, counted.outcome)).isEmpty();
            JsonNode result = JSON.readTree(ResultJson.write(counted.outcome));
            changeEachFigure(result, path -> {
                if (verifies(counted.contest, result)) {
                    passed.add(path);
                }
            });
        }
        assertThat(passed).isEmpty();
    }

    private record Counted(Contest contest, Outcome outcome) {}

    static String hashOfResults(String rule) {
        String results = counts(rule, 24).stream()
                .map(counted -> ResultJson.write(counted.outcome))
                .collect(Collectors.joining("\n"));
        return HexFormat.of().formatHex(Tokens.sha256(results.getBytes(UTF_8)), 0, 8);
    }

    /** Under every funding, and every other contest with the conditions that the rule takes. */
    private static List<Counted> counts(String id, int seeds) {
        Rule rule = Rules.byId(id);
        List<Counted> counts = new ArrayList<>();
        for (int seed = 0; seed < seeds; seed++) {
            Contest contest = id.equals("nash-two")
                    ? Elections.withMoney(Elections.profile(2, (seed + 1) + ": 0 1", "9: 1 0"), 100_000, 70_000, 60_000)
                    : Elections.random(seed + 1, 9, 60);
            if (seed % 2 == 1) {
                contest = Elections.withRandomConditions(contest, seed);
                contest = id.equals("pf") ? contest : contest.withProjects(project -> project.withMinimum(null));
                contest = rule.takesAlternatives()
                        ? contest
                        : contest.withConditions(contest.conditions().withExclusive(List.of()));
            }
            for (Funding funding : Funding.values()) {
                Contest counted =
                        funding == Funding.OPEN ? contest.withProjects(project -> project.withMinimum(null)) : contest;
                if (rule.supports(funding)) {
                    counts.add(new Counted(counted, Elections.count(counted, id, funding)));
                }
            }
        }
        return counts;
    }

    /** Changes one number at a time, and puts it back. A certificate is left alone, since another may prove the same. */
    private static void changeEachFigure(JsonNode node, Consumer<String> whileChanged) {
        if (!(node instanceof ObjectNode object)) {
            node.forEach(item -> changeEachFigure(item, whileChanged));
            return;
        }
        for (String key : object.properties().stream().map(Map.Entry::getKey).toList()) {
            JsonNode value = object.get(key);
            if (value.isNumber()) {
                object.set(
                        key,
                        value.isIntegralNumber()
                                ? object.numberNode(value.asLong() + 1)
                                : object.numberNode(value.asDouble() * 1.1 + 0.1));
                whileChanged.accept(key);
                object.set(key, value);
            } else if (!key.equals("certificate")) {
                changeEachFigure(value, inner -> whileChanged.accept(key + "." + inner));
            }
        }
    }

    private static boolean verifies(Contest contest, JsonNode result) {
        try {
            return Verifier.faults(contest, ResultJson.read(result.toString())).isEmpty();
        } catch (FormatException unreadable) {
            return false;
        }
    }
}
