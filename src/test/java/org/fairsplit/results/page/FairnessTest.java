package org.fairsplit.results.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.results.page.Counts.contest;
import static org.fairsplit.results.page.Counts.facts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Elections;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Guarantee;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Progress;
import org.junit.jupiter.api.Test;

/** The short sentence on fairness must be true of the ballots. */
class FairnessTest {
    private static final Contest SEVENTY_AND_THIRTY = contest(
            List.of(60L, 40L, 20L),
            Profile.builder(3)
                    .addRanking(new int[] {0, 1}, 70)
                    .addRanking(new int[] {2}, 30)
                    .build());

    @Test
    void aResultThatServesEveryGroupSaysSoWithTheFacts() {
        Fairness fairness = Fairness.of(facts(SEVENTY_AND_THIRTY, "strongest-claim", Funding.WHOLE));

        assertThat(fairness.sentence()).startsWith("Nobody came away with nothing");
        assertThat(fairness.facts()).extracting(Labelled::value).containsExactly("€1", "30%", "100%");
    }

    @Test
    void aResultThatShutsAGroupOutPromisesLess() {
        // The thirty have €30 between them, chose only a project of €20, and get nothing.
        Fairness fairness = Fairness.of(facts(SEVENTY_AND_THIRTY, "greedy", Funding.WHOLE));

        assertThat(fairness.sentence()).contains("at most 1.50 times its cost");
        assertThat(fairness.facts().get(2).label()).endsWith("(70 of 100)");
    }

    @Test
    void aGroupThatIsTooSmallForItsProjectIsToldSo() {
        Contest contest = contest(
                List.of(70L, 40L),
                Profile.builder(2)
                        .addRanking(new int[] {0}, 7)
                        .addRanking(new int[] {1}, 3)
                        .build());

        assertThat(Fairness.of(facts(contest, "pf", Funding.WHOLE)).sentence())
                .endsWith("enough of those voters to pay its full cost with their shares.");
    }

    @Test
    void withoutMinimumsItIsAboutFirstChoicesAndIsRoundedDown() {
        // The first project gets 2 − √2 of the budget, which is €59, and two voters put it first.
        Contest three = Counts.THREE_VOTERS;

        assertThat(Fairness.of(facts(three, "pf", Funding.OPEN)).sentence())
                .isEqualTo("Each project gets at least €29 for every voter who put it first.");
    }

    @Test
    void withTiesItIsTheCoreForGroupsOfAnySize() {
        Contest tied = contest(
                List.of(90L, 90L, 90L),
                Profile.builder(3)
                        .addTiers(new int[][] {{0, 1}}, 9)
                        .addRanking(new int[] {2}, 1)
                        .build());
        Facts facts = facts(tied, "harmonic", Funding.OPEN);

        assertThat(Fairness.of(facts).sentence())
                .contains("more than "
                        + Guarantee.roundUp(facts.outcome.guarantee().core()).orElseThrow() + " times");
    }

    @Test
    void aFreeProjectBelowTheThresholdDoesNotVoidThePromise() {
        Contest contest = contest(
                        List.of(70L, 0L, 60L),
                        Profile.builder(3)
                                .addRanking(new int[] {0}, 6)
                                .addRanking(new int[] {0, 1}, 1)
                                .addRanking(new int[] {2}, 3)
                                .build())
                .withConditions(new Conditions(2, List.of(), 0));

        assertThat(Fairness.of(facts(contest, "greedy", Funding.WHOLE)).sentence())
                .contains("no project had enough");
    }

    @Test
    void noGroupThatGotNothingCouldPayMoreThanTheSentenceAllows() {
        int shutOut = 0;
        for (int seed = 0; seed < 150; seed++) {
            Contest plain = Elections.random(seed, 9, 40);
            Contest contest = seed % 2 == 0 ? plain : Elections.withRandomConditions(plain, seed);
            for (Funding funding : List.of(Funding.WHOLE, Funding.CAPPED)) {
                for (Outcome outcome :
                        Comparison.of(contest, funding, Progress.NONE).outcomes()) {
                    if (Facts.hasMinimums(outcome)) {
                        double actual = mostCovered(contest.profile(), outcome);
                        assertThat(Fairness.mostCoveredByTheEmptyHanded(outcome))
                                .as("seed " + seed + ", " + outcome.rule())
                                .isGreaterThanOrEqualTo(actual * (1 - 1e-9));
                        shutOut += actual >= 1 ? 1 : 0;
                    }
                }
            }
        }
        assertThat(shutOut)
                .as("results where the plain sentence would be false")
                .isGreaterThan(20);
    }

    /** Counted from the ballots themselves. */
    private static double mostCovered(Profile profile, Outcome outcome) {
        long[] emptyHanded = new long[profile.projects()];
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            int[] chosen = Arrays.stream(profile.tiers(ballot))
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            if (Arrays.stream(chosen)
                    .noneMatch(project -> outcome.projects().get(project).funded())) {
                for (int project : chosen) {
                    emptyHanded[project] += profile.copies(ballot);
                }
            }
        }
        return IntStream.range(0, emptyHanded.length)
                .filter(project -> emptyHanded[project] > 0)
                .mapToDouble(project -> (double) emptyHanded[project]
                        / outcome.ballots()
                        * outcome.purse().budget()
                        / outcome.projects().get(project).cost())
                .max()
                .orElse(0);
    }
}
