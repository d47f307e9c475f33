package org.fairsplit.results.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.results.page.Counts.contest;
import static org.fairsplit.results.page.Counts.facts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Elections;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Progress;
import org.fairsplit.tally.Reason;
import org.junit.jupiter.api.Test;

/** What the page says about an outcome, for every rule and on many small elections. */
class SentencesTest {
    private static final ResultWording WORDS = Counts.ENGLISH;

    @Test
    void everyOutcomeIsExplainedInWholeSentences() {
        var random = new Random(11);
        Set<Reason> seen = new HashSet<>();
        for (int round = 0; round < 40; round++) {
            Contest contest = randomContest(random);
            for (Funding funding : Funding.values()) {
                Comparison all = Comparison.of(contest, funding, Progress.NONE);
                for (Outcome compared : all.outcomes()) {
                    Facts facts = facts(contest, compared.rule(), funding);
                    List<Object> said = new ArrayList<>(List.of(
                            GuaranteeView.of(facts.outcome, WORDS),
                            ProofView.of(facts),
                            MethodView.of(facts),
                            SplitView.of(facts),
                            ComparisonView.of(facts, all)));
                    for (Allocation project : facts.outcome.projects()) {
                        Why why = Why.of(new Story(facts, project), Map.of());
                        assertThat(why.reasons().isEmpty())
                                .as(project.toString())
                                .isEqualTo(project.reason() == Reason.NO_SUPPORT);
                        said.add(why);
                        seen.add(project.reason());
                    }
                    assertThat(said.toString()).doesNotContainPattern("\\{\\d|NaN|Infinity|-€|No limit times");
                }
            }
        }
        assertThat(seen)
                .contains(
                        Reason.EQUAL_CLAIM,
                        Reason.WEAK_CLAIM,
                        Reason.DID_NOT_FIT,
                        Reason.LOST_TIE,
                        Reason.OVER_BUDGET,
                        Reason.SUPPORTERS_SHORT,
                        Reason.BY_FORMULA);
    }

    @Test
    void minimumsAndConditionsAreExplainedInEveryLanguage() {
        Set<Reason> seen = new HashSet<>();
        for (int seed = 0; seed < 150; seed++) {
            Contest contest = Elections.withRandomConditions(Elections.random(seed, 9, 40), seed);
            var words = new ResultWording(
                    Texts.in(List.of(Language.values()).get(seed % Language.values().length)),
                    new Denomination("EUR", 2));
            for (Funding funding : Funding.values()) {
                Comparison all = Comparison.of(contest, funding, Progress.NONE);
                for (Outcome compared : all.outcomes()) {
                    Facts facts = facts(contest, compared.rule(), compared.funding(), words);
                    List<Object> said = new ArrayList<>(List.of(
                            GuaranteeView.of(facts.outcome, words),
                            ProofView.of(facts),
                            MethodView.of(facts),
                            ComparisonView.of(facts, all)));
                    for (Allocation project : facts.outcome.projects()) {
                        List<String> reasons =
                                Why.of(new Story(facts, project), Map.of()).reasons();
                        assertThat(reasons.isEmpty())
                                .as(project.toString())
                                .isEqualTo(project.reason() == Reason.NO_SUPPORT);
                        said.add(reasons);
                        seen.add(project.reason());
                    }
                    assertThat(said.toString()).doesNotContainPattern("\\{\\d|NaN|Infinity|-€");
                }
            }
        }
        assertThat(seen)
                .contains(
                        Reason.BELOW_MINIMUM,
                        Reason.PASSED_OVER,
                        Reason.HELD_AT_MINIMUM,
                        Reason.BELOW_THRESHOLD,
                        Reason.EXCLUDED,
                        Reason.AFTER_STOP);
    }

    @Test
    void aSmallGroupThatIsPassedOverIsToldSoWithBothNumbers() {
        Contest contest = contest(
                List.of(100L, 2L),
                Profile.builder(2)
                        .addRanking(new int[] {0}, 97)
                        .addRanking(new int[] {1}, 3)
                        .build());
        Facts facts = facts(contest, "pf", Funding.WHOLE);
        assertThat(MethodView.of(facts).passedOver())
                .singleElement()
                .asString()
                .contains("chosen by 3 voters", "chosen by 97");
        assertThat(String.join(
                        " ",
                        Why.of(new Story(facts, facts.outcome.projects().get(0)), Map.of())
                                .reasons()))
                .contains("gave it €98", "€2 short of the €100", "a weight of 0.97 against 0.03");
        assertThat(String.join(
                        " ",
                        Why.of(new Story(facts, facts.outcome.projects().get(1)), Map.of())
                                .reasons()))
                .contains("passed over", "3, against 97", "(€2 more)", "second chance");
        assertThat(GuaranteeView.of(facts.outcome, WORDS).scale()).doesNotContain("No split");
    }

    @Test
    void aGuaranteeIsRoundedUpAndOnlyOpenFundingCitesTheTheorem() {
        Contest three = Counts.THREE_VOTERS;
        Facts open = facts(three, "pf", Funding.OPEN);
        // The factor is 1 + √2/3 = 1.4714.
        assertThat(GuaranteeView.of(open.outcome, WORDS).promise())
                .contains("€33,", "more than 1.48 times", "1.48 on average");
        assertThat(ProofView.of(open).worstCase().get(0)).contains("at most 5.59", "The paper proves");
        assertThat(ProofView.of(facts(three, "pf", Funding.CAPPED)).worstCase())
                .singleElement()
                .asString()
                .contains("do not apply");
    }

    @Test
    void aLoserIsToldWhenTheMoneyRanOutAndWhereTheRuleDoesWorse() {
        Contest contest = contest(
                List.of(70L, 40L),
                Profile.builder(2)
                        .addRanking(new int[] {0}, 6)
                        .addRanking(new int[] {1}, 4)
                        .build());
        Facts facts = facts(contest, "strongest-claim", Funding.WHOLE);
        assertThat(String.join(
                        " ",
                        Why.of(new Story(facts, facts.outcome.projects().get(0)), Map.of())
                                .reasons()))
                .contains("ahead of it in round 1", "only €60 was left", "€70", "won with a claim of 1.00", "was 0.86");
        assertThat(GuaranteeView.of(facts.outcome, WORDS).promise())
                .contains("1.86 times", "together with their best one of those projects");
        assertThat(ComparisonView.of(facts, Comparison.of(contest, Funding.WHOLE, Progress.NONE))
                        .measures())
                .extracting(ComparisonView.Chart::verdict)
                .anyMatch(verdict -> verdict.contains("This result has 60%. The best is 40%"));
    }

    @Test
    void aLoserIsComparedWithTheWinnerInTheSameRoundAndWithAGroupThatCouldPayForIt() {
        // All ten voters want both. The dearer has a claim of 1/0.7 in round 1, and 1/1.1 once the other is funded.
        Contest contest = contest(
                List.of(70L, 40L),
                Profile.builder(2).addRanking(new int[] {1, 0}, 10).build());
        Facts facts = facts(contest, "strongest-claim", Funding.WHOLE);
        assertThat(Why.of(new Story(facts, facts.outcome.projects().get(0)), Map.of())
                        .reasons())
                .anyMatch(
                        sentence -> sentence.contains("claim of 2.50") && sentence.contains("in that round was 1.43"));
        assertThat(GuaranteeView.of(facts.outcome, WORDS).promise()).contains("any 10 voters", "€100");
    }

    @Test
    void theTableOfRulesMarksTheBestWhoeverHasItAndNamesWhatWouldChange() {
        Contest contest = contest(
                List.of(70L, 40L),
                Profile.builder(2)
                        .addRanking(new int[] {0}, 6)
                        .addRanking(new int[] {1}, 4)
                        .build());
        Map<String, ComparisonView.Row> rows = ComparisonView.of(
                        facts(contest, "strongest-claim", Funding.WHOLE),
                        Comparison.of(contest, Funding.WHOLE, Progress.NONE))
                .rows()
                .stream()
                .collect(Collectors.toMap(ComparisonView.Row::rule, row -> row));

        ComparisonView.Row used = rows.get("Strongest claim");
        ComparisonView.Row greedy = rows.get("Most points first");
        assertThat(used.cells())
                .filteredOn(ComparisonView.Cell::best)
                .extracting(ComparisonView.Cell::measure)
                .containsExactly("Fairness factor");
        assertThat(greedy.cells())
                .filteredOn(ComparisonView.Cell::best)
                .extracting(ComparisonView.Cell::value)
                .containsExactly("42%", "40%", "€30");
        assertThat(used.changes()).isEmpty();
        assertThat(greedy.changes())
                .map(change -> change.label() + " "
                        + change.projects().get(0).project().reference())
                .containsExactly("Would now be funded: 1 p0", "Would no longer be funded: 1 p1");
    }

    @Test
    void anInfiniteFigurePromisesNothing() {
        Outcome fair = facts(
                        contest(
                                List.of(70L, 40L),
                                Profile.builder(2).addRanking(new int[] {0}, 1).build()),
                        "pf",
                        Funding.CAPPED)
                .outcome;
        Outcome unbounded =
                ResultJson.read(ResultJson.write(fair).replaceFirst("\"fairness\":[^,]+", "\"fairness\":null"));
        assertThat(GuaranteeView.of(unbounded, WORDS).promise())
                .startsWith("This result comes with no fairness guarantee");
        assertThat(GuaranteeView.of(unbounded, WORDS).factor().value()).isEqualTo("No limit");
    }

    @Test
    void aFewVotersAreNeverRoundedToNobody() {
        assertThat(Stream.of(0.0, 0.0002, 0.25, 0.9998, 1.0).map(WORDS::percent))
                .containsExactly("0%", "under 0.1%", "25%", "over 99.9%", "100%");
    }

    private static Contest randomContest(Random random) {
        int projects = 2 + random.nextInt(5);
        Profile.Builder ballots = Profile.builder(projects);
        for (int kind = random.nextInt(6); kind >= 0; kind--) {
            ballots.addRanking(random.ints(1 + random.nextInt(4), 0, projects).toArray(), 1 + random.nextInt(3));
        }
        return contest(
                random.longs(projects, 0, 12).map(tens -> 10 * tens).boxed().toList(), ballots.build());
    }
}
