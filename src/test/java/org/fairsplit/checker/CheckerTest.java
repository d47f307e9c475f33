package org.fairsplit.checker;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Rules;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the checker passes and what it fails. It runs in Chromium, from the downloaded file. */
@QuarkusTest
class CheckerTest {
    private static OfflineFile checker;
    private static List<Published> everyRule;

    @BeforeEach
    void openOnce() throws IOException {
        if (checker == null) {
            checker = OfflineFile.open("en");
            everyRule = new ArrayList<>(Published.byEveryRule(MadeUpVotes.town()));
            everyRule.add(Published.of(MadeUpVotes.twoProjects(), Rules.byId("nash-two"), Funding.OPEN));
            everyRule.add(Published.of(MadeUpVotes.twoProjects(), Rules.byId("nash-two"), Funding.CAPPED));
        }
    }

    @AfterAll
    static void close() {
        if (checker != null) {
            checker.close();
            checker = null;
        }
    }

    @Test
    void passesEveryRuleUnderEveryFunding() {
        assertThat(everyRule.stream().map(Published::ruleAndFunding))
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(Funding.values())
                        .flatMap(
                                funding -> Rules.validFor(funding).stream().map(rule -> rule.id() + " " + funding.id()))
                        .toList());
        everyRule.forEach(this::passes);
    }

    @Test
    void passesEveryKindOfBallotAndCondition() {
        List<Published> all = IntStream.range(0, 40)
                .mapToObj(MadeUpVotes::random)
                .flatMap(contest -> Published.byEveryRule(contest).stream())
                .toList();
        all.forEach(this::passes);
        assertThat(String.join("", all.stream().map(Published::result).toList()))
                .contains("minimum\":", "threshold\":", "exclusive", "roundTo", "byPoints", "held\":", "witnesses")
                .contains("\"returned\"", "\"leftover\"", "\"no-room\"", "\"dropped\"");
        assertThat(String.join("", all.stream().map(Published::ballots).toList()))
                .contains(";ordinal", ";approval", ";scoring", "TYPE: soi", "TYPE: toi");
    }

    /** Release 1.0.0 wrote these files for a made-up vote with points. Each rule's ballots differed only in naming it. */
    @Test
    void passesTheResultsOfTheFirstRelease() throws IOException {
        String ballots = Files.readString(Path.of("src/test/resources/checker/ballots-1.0.0.pb"));
        List<String> results = Files.readAllLines(Path.of("src/test/resources/checker/results-1.0.0.jsonl"));
        assertThat(results).hasSize(15);
        for (String result : results) {
            String counted = new Published(ballots, result).ruleAndFunding().replace(" ", " and ");
            passes(new Published(ballots.replace("pf and capped", counted), result));
        }
    }

    @Test
    void withoutBallotsNothingMayBeSpent() {
        Contest town = MadeUpVotes.town();
        Profile blank = Profile.builder(5).addTiers(new int[0][], 2).build();
        Published empty = Published.of(
                new Contest(town.projects(), blank, town.purse(), 3)
                        .withMinimumPercent(BigDecimal.TEN)
                        .withConditions(new Conditions(2, List.of(List.of("1", "2")), 10)),
                Rules.byId("pf"),
                Funding.CAPPED);
        passes(empty);
        fails(empty, json -> project(json, 0).put("amount", "0.01"), "money differs amount");
        fails(new Published(everyRule.get(0).ballots(), empty.result()).withHashMended(), "setting differs ballots");
    }

    @Test
    void failsACentThatIsMoved() {
        for (Published files : everyRule) {
            fails(files, CheckerTest::moveACent, "money differs amount");
            fails(files, json -> json.put("unspent", plus(json.get("unspent"), "0.01")), "money differs unspent");
        }
    }

    @Test
    void failsAChangedBallotEvenIfTheHashIsMended() {
        for (Published files : everyRule) {
            Published changed = files.withBallots("\n1;1,2\n", "\n1;2,1\n");
            fails(changed, "hash differs ballotsSha256");
            assertThat(checker.faults(changed.withHashMended()))
                    .as(files.ruleAndFunding())
                    .contains("facts differs supportersByRank")
                    .noneMatch(fault -> fault.startsWith("hash"));
            fails(files.withBallots("\n1;1,2\n", "\n").withHashMended(), "setting differs ballots");
        }
    }

    @Test
    void failsEachGuaranteeThatIsChangedOrDeleted() {
        for (Published files : everyRule) {
            for (var figure : files.json().get("guarantee").properties()) {
                String key = figure.getKey();
                double better = figure.getValue().asDouble(2) - 1e-6;
                fails(
                        files,
                        json -> json.withObject("/guarantee").put(key, better),
                        "guarantees differs guarantee." + key);
                fails(files, json -> json.withObject("/guarantee").remove(key), "guarantees missing guarantee." + key);
            }
            fails(files, json -> json.withObject("/explanation/groups/0").put("factor", 0.9), "guarantees differs");
        }
    }

    @Test
    void failsEachPartOfACertificateThatIsChangedOrDeleted() {
        List<Published> proved = everyRule.stream()
                .filter(files -> files.json().has("certificate"))
                .toList();
        assertThat(proved).hasSize(11);
        for (Published files : proved) {
            fails(files, json -> json.remove("certificate"), "certificate missing certificate");
            for (var part : files.json().get("certificate").properties()) {
                String key = part.getKey();
                fails(files, json -> json.withObject("/certificate").remove(key), "certificate");
                fails(files, json -> damage(json.withObject("/certificate"), key), "certificate");
            }
        }
    }

    /** The money, guarantees and facts are all true of the other rule's split, so only the count's own check can tell. */
    @Test
    void failsAnotherRulesSplitUnderItsName() {
        for (Published files : everyRule) {
            ObjectNode own = files.json();
            String rule = own.get("rule").asText();
            Funding funding = Funding.fromId(own.get("funding").asText());
            Contest contest = rule.equals("nash-two") ? MadeUpVotes.twoProjects() : MadeUpVotes.town();
            ObjectNode other = Published.byEveryRule(contest).stream()
                    .map(Published::json)
                    .filter(json -> json.get("funding").asText().equals(funding.id()))
                    .filter(json -> !amounts(json).equals(amounts(own)))
                    .findFirst()
                    .orElseThrow();
            Published forged = files.withResult(
                    json -> List.of("projects", "unspent", "guarantee").forEach(key -> json.set(key, other.get(key))));
            assertThat(checker.faults(forged))
                    .as(files.ruleAndFunding())
                    .anyMatch(fault -> fault.matches("(certificate|recount) \\w+ (share|amount|fairness)"))
                    .noneMatch(fault -> fault.startsWith("money"));
        }
    }

    @Test
    void failsAProofThatIsHonestAboutAWorseAnswer() {
        Published committee = Published.of(MadeUpVotes.town(), Rules.byId("stable-committee"), Funding.OPEN);
        fails(
                committee,
                json -> json.withObject("/certificate")
                        .put("instability", 2 * 12 / 21.0)
                        .putArray("committee")
                        .add("4")
                        .add("5"),
                "certificate above certificate.instability");
        Published utilitarian = Published.of(MadeUpVotes.town(), Rules.byId("utilitarian-unit-sum"), Funding.OPEN);
        fails(
                utilitarian,
                json -> json.withObject("/certificate").put("floor", 1).remove("witnesses"),
                "certificate above distortion");
        Published lottery = Published.of(MadeUpVotes.town(), Rules.byId("stable-lottery"), Funding.OPEN);
        fails(
                lottery,
                json -> json.withObject("/certificate")
                        .putObject("drawWeights")
                        .put("1", 0.5)
                        .put("2", 0.5),
                "certificate above certificate.instability");
    }

    @Test
    void failsAMissingKeyAndAResultThatIgnoresItsFile() {
        Published files = Published.of(MadeUpVotes.town(), Rules.byId("pf"), Funding.CAPPED);
        for (var entry : files.json().properties()) {
            if (!List.of("formatVersion", "version").contains(entry.getKey())) {
                assertThat(checker.faults(files.withResult(json -> json.remove(entry.getKey()))))
                        .as(entry.getKey())
                        .anyMatch(fault -> fault.endsWith(" missing " + entry.getKey()));
            }
        }
        fails(files.withBallots("rule pf", "rule harmonic").withHashMended(), "setting differs rule");
        fails(files.withBallots("\n1;600", "\n1;601").withHashMended(), "setting differs cost");
        String end = "\nPROJECTS";
        fails(files.withBallots(end, " #9: Conditions: threshold=10" + end).withHashMended(), "money above share");
        fails(files.withBallots(end, " #9: Conditions: exclusive=1,2" + end).withHashMended(), "money alternative");
        fails(files.withBallots(end, " #9: Conditions: roundTo=1.00" + end).withHashMended(), "money differs amount");
        Contest withMinimums = MadeUpVotes.town().withMinimumPercent(BigDecimal.valueOf(90));
        String strict =
                Published.of(withMinimums, Rules.byId("pf"), Funding.CAPPED).ballots();
        fails(new Published(strict, files.result()).withHashMended(), "money below share");
        fails(files, json -> json.withObject("/explanation").put("noChoiceVoters", 1), "facts differs");
        fails(files, json -> project(json, 0).put("claim", 0.5), "facts differs claim");
        fails(files, json -> project(json, 0).put("share", "half"), "money unusable share");
    }

    @Test
    void repeatsADraw() {
        Published files = Published.of(MadeUpVotes.town(), Rules.byId("harmonic"), Funding.OPEN);
        String hash = Published.sha256(files.ballots());
        // Seeds of these lengths take the hashed text across the edge of a block.
        for (int length = 48; length < 66; length++) {
            String draw = PublicDraw.of(ResultJson.read(files.result()), hash, "ż" + "4".repeat(length))
                    .json("Dice");
            assertThat(checker.faults(files, draw)).isEmpty();
            assertThat(checker.faults(files, draw.replace("\"winner\":\"", "\"winner\":\"9")))
                    .containsExactly("draw differs winner");
            assertThat(checker.faults(files, draw.replace("ż", "z"))).contains("draw differs digest");
        }
    }

    private void passes(Published files) {
        assertThat(checker.faults(files)).as(files.toString()).isEmpty();
    }

    private void fails(Published files, Consumer<ObjectNode> change, String fault) {
        fails(files.withResult(change), fault);
    }

    private void fails(Published files, String fault) {
        assertThat(checker.faults(files))
                .as(fault + " in " + files.result())
                .anyMatch(found -> found.startsWith(fault));
    }

    private static ObjectNode project(ObjectNode json, int position) {
        return json.withObject("/projects/" + position);
    }

    private static List<String> amounts(ObjectNode json) {
        return json.get("projects").findValuesAsText("amount");
    }

    private static void moveACent(ObjectNode json) {
        int from = project(json, 0).get("funded").asBoolean() ? 0 : 1;
        project(json, from).put("amount", plus(project(json, from).get("amount"), "-0.01"));
        project(json, 1 - from).put("amount", plus(project(json, 1 - from).get("amount"), "0.01"));
    }

    private static String plus(JsonNode amount, String change) {
        return new BigDecimal(amount.asText()).add(new BigDecimal(change)).toPlainString();
    }

    /** Changes a figure a little, puts all weight on one project, or empties a list. */
    private static void damage(ObjectNode certificate, String key) {
        JsonNode part = certificate.get(key);
        if (part.isNumber()) {
            certificate.put(key, part.asDouble() + 1e-6);
        } else if (part.isObject()) {
            certificate.putObject(key).put("5", 1);
        } else {
            certificate.putArray(key);
        }
    }
}
