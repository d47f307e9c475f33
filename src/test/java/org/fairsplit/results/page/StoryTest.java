package org.fairsplit.results.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.results.page.Counts.contest;
import static org.fairsplit.results.page.Counts.facts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Elections;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Progress;
import org.fairsplit.tally.Reason;
import org.junit.jupiter.api.Test;

/** A project's three sentences and its picture. */
class StoryTest {
    @Test
    void aProjectThatFellShortIsToldByHowMuchAndWhereTheMoneyWent() {
        // The fair split gives p2 the share of its one voter in ten, which is a fifth of what it costs.
        Facts facts = facts(
                contest(
                        List.of(50L, 50L, 50L),
                        Profile.builder(3)
                                .addRanking(new int[] {0}, 5)
                                .addRanking(new int[] {1}, 4)
                                .addRanking(new int[] {2}, 1)
                                .build()),
                "pf",
                Funding.WHOLE);
        Allocation loser = facts.outcome.projects().get(2);

        assertThat(new Story(facts, loser).sentences(null))
                .satisfiesExactly(
                        support -> assertThat(support).startsWith("1 of the 10 voters chose it (10%)"),
                        event -> assertThat(event).endsWith("its part came to €10, but it needed €50."),
                        ending -> assertThat(ending).endsWith("most of all to “p1”."));
        StoryChart chart = StoryChart.of(facts, Fate.of(facts.outcome, loser));
        assertThat(chart.target()).isEqualTo(new StoryChart.Bar("It needed", "€50", 100, "target"));
        assertThat(chart.bars()).containsExactly(new StoryChart.Bar("Its part in count 1", "€10", 20, "below"));
    }

    @Test
    void underARuleWithRoundsThePictureIsTheMoneyRunningOut() {
        Facts facts = facts(
                contest(
                        List.of(40L, 35L, 30L),
                        Profile.builder(3)
                                .addRanking(new int[] {0}, 5)
                                .addRanking(new int[] {1}, 4)
                                .addRanking(new int[] {2}, 1)
                                .build()),
                "greedy",
                Funding.WHOLE);
        Allocation loser = facts.outcome.projects().get(2);

        assertThat(String.join(" ", new Story(facts, loser).sentences(null)))
                .contains("others won the first 2 rounds", "only €25 was left, and it costs €30");
        assertThat(StoryChart.of(facts, Fate.of(facts.outcome, loser)).bars())
                .map(bar -> bar.label() + " " + bar.value() + " " + bar.kind())
                .containsExactly(
                        "At the start €100 enough", "After round 1: p0 €60 enough", "After round 2: p1 €25 below");
    }

    @Test
    void anAlternativeThatLostInTheEndIsNotCalledKept() {
        Contest contest = contest(
                        List.of(10L, 100L, 100L),
                        Profile.builder(3)
                                .addRanking(new int[] {0}, 5)
                                .addRanking(new int[] {1}, 20)
                                .addRanking(new int[] {2}, 75)
                                .build())
                .withConditions(new Conditions(0, List.of(List.of("p0", "p1")), 0));
        Facts facts = facts(contest, "pf", Funding.WHOLE);

        assertThat(facts.outcome.projects()).extracting(Allocation::funded).containsExactly(false, false, true);
        assertThat(String.join(" ", new Story(facts, facts.outcome.projects().get(0)).sentences(null)))
                .contains("kept at first", "later dropped out as well");
    }

    @Test
    void everyProjectUnderEveryRuleHasAStoryAndAPictureThatAgreeWithItsAmount() {
        Set<Reason> seen = new HashSet<>();
        for (int seed = 0; seed < 100; seed++) {
            Contest plain = Elections.random(seed, 9, 40);
            Contest contest = seed % 3 == 0 ? plain : Elections.withRandomConditions(plain, seed);
            var words =
                    new ResultWording(Texts.in(List.of(Language.values()).get(seed % 5)), new Denomination("EUR", 2));
            for (Funding funding : Funding.values()) {
                for (Outcome outcome :
                        Comparison.of(contest, funding, Progress.NONE).outcomes()) {
                    Facts facts = facts(contest, outcome, words);
                    outcome.projects().forEach(project -> check(facts, project));
                    outcome.projects().forEach(project -> seen.add(project.reason()));
                    double width = SplitView.of(facts).tiles().stream()
                            .mapToDouble(SplitView.Tile::width)
                            .sum();
                    assertThat(width).as("the money's picture, seed " + seed).isBetween(99.5, 100.5);
                }
            }
        }
        assertThat(seen)
                .contains(
                        Reason.BELOW_MINIMUM,
                        Reason.PASSED_OVER,
                        Reason.EXCLUDED,
                        Reason.BELOW_THRESHOLD,
                        Reason.AFTER_STOP,
                        Reason.SUPPORTERS_SHORT,
                        Reason.WEAK_CLAIM,
                        Reason.DID_NOT_FIT,
                        Reason.OVER_BUDGET,
                        Reason.NO_SUPPORT);
    }

    private static void check(Facts facts, Allocation project) {
        String what = facts.outcome.rule() + " " + project;
        List<String> sentences = new Story(facts, project).sentences(null);
        StoryChart chart = StoryChart.of(facts, Fate.of(facts.outcome, project));

        assertThat(sentences).as(what).hasSize(3).doesNotHaveDuplicates().allMatch(sentence -> sentence.endsWith("."));
        assertThat(sentences + " " + chart).as(what).doesNotContainPattern("\\{\\d|NaN|Infinity|-€");
        assertThat(chart == null).as(what).isEqualTo(project.supporters() == 0);
        if (project.funded()) {
            assertThat(sentences.get(1)).as(what).contains(facts.line(project).amount());
        }
        if (chart != null) {
            assertThat(chart.bars()).as(what).isNotEmpty().allMatch(bar -> bar.width() >= 0 && bar.width() <= 100);
        }
        if (Set.of(Reason.BELOW_MINIMUM, Reason.DID_NOT_FIT, Reason.BELOW_THRESHOLD)
                        .contains(project.reason())
                && chart != null) {
            assertThat(chart.bars().get(chart.bars().size() - 1).kind())
                    .as(what)
                    .isEqualTo("below");
        }
    }
}
