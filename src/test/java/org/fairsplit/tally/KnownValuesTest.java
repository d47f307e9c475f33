package org.fairsplit.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairsplit.tally.Elections.count;
import static org.fairsplit.tally.Elections.countEveryWay;
import static org.fairsplit.tally.Elections.profile;
import static org.fairsplit.tally.Elections.shares;
import static org.fairsplit.tally.Elections.withMoney;
import static org.fairsplit.tally.Elections.withoutMoney;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnownValuesTest {
    private static final Contest THREE = withoutMoney(profile(3, "1: 0 1 2", "1: 1 0 2", "1: 0 2 1"));

    private static Outcome open(Contest contest, String rule) {
        return count(contest, rule, Funding.OPEN);
    }

    @Test
    void threeVoters() {
        double root = Math.sqrt(2);
        Outcome pf = open(THREE, "pf");
        assertThat(shares(pf)).containsExactly(new double[] {2 - root, root - 1, 0}, within(1e-9));
        assertThat(pf.guarantee().fairness()).isCloseTo(1 + root / 3, within(1e-9));
        assertThat(pf.projects())
                .extracting(Allocation::reason)
                .containsExactly(Reason.EQUAL_CLAIM, Reason.EQUAL_CLAIM, Reason.WEAK_CLAIM);
        Outcome unitSum = open(THREE, "utilitarian-unit-sum");
        assertThat(shares(unitSum)).containsExactly(new double[] {10.0 / 17, 7.0 / 17, 0}, within(1e-6));
        assertThat(unitSum.guarantee().distortionUnitSum()).isCloseTo(17.0 / 11, within(1e-6));
        assertThat(open(THREE, "utilitarian-unit-range").guarantee().distortionUnitRange())
                .isCloseTo(9.0 / 7, within(1e-6));
        Count count = Count.of(THREE, Rules.byId("pf"), Funding.OPEN, Progress.NONE);
        Guarantee given = Tally.describe(count, new Decision(new double[] {0.5, 0.25, 0.25}))
                .guarantee();
        assertThat(given.fairness()).isCloseTo(19.0 / 9, within(1e-12));
        assertThat(given.distortionUnitSum()).isCloseTo(44.0 / 23, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 25, 50, 60, 99})
    void twoProjectsFollowTheClosedForms(int percent) {
        Contest two = withoutMoney(profile(2, percent + ": 0 1", (100 - percent) + ": 1 0"));
        double p = percent / 100.0;
        assertThat(shares(open(two, "utilitarian-unit-sum"))[0])
                .isCloseTo((2 - p) * p / (1 + 2 * p * (1 - p)), within(1e-6));
        assertThat(shares(open(two, "utilitarian-unit-range"))[0]).isCloseTo(p, within(1e-6));
        assertThat(shares(open(two, "pf"))[0])
                .isCloseTo(Math.sqrt(p) / (Math.sqrt(p) + Math.sqrt(1 - p)), within(1e-9));
        double nash = shares(open(two, "nash-two"))[0];
        assertThat(Math.log(1 - nash) / Math.log(nash * (1 - nash))).isCloseTo(p, within(1e-12));
    }

    @Test
    void anEvenSplitOfTwoIsTheWorstCase() {
        Contest two = withoutMoney(profile(2, "1: 0 1", "1: 1 0"));
        assertThat(open(two, "utilitarian-unit-sum").guarantee().distortionUnitSum())
                .isCloseTo(1.5, within(1e-6));
        assertThat(open(two, "utilitarian-unit-range").guarantee().distortionUnitRange())
                .isCloseTo(4.0 / 3, within(1e-6));
        assertThat(Math.pow(shares(open(two, "nash-two"))[0], -0.5)).isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(open(two, "pf").guarantee().fairness()).isCloseTo(1.5, within(1e-9));
    }

    /** Each voter's leading choices, followed by all the others in order. */
    private static Contest completed(int projects, Stream<IntStream> leading) {
        Profile.Builder profile = Profile.builder(projects);
        leading.forEach(top -> profile.addRanking(
                IntStream.concat(top, IntStream.range(0, projects)).toArray(), 1));
        return withoutMoney(profile.build());
    }

    @Test
    void noRuleBeatsThePapersLowerBounds() {
        Contest tree = completed(
                15,
                IntStream.range(8, 16).mapToObj(leaf -> IntStream.range(0, 4).map(up -> (leaf >> up) - 1)));
        assertThat(open(tree, "pf").guarantee().fairness()).isCloseTo(3.367252, within(1e-6));
        assertThat(countEveryWay(tree))
                .hasSize(6)
                .allMatch(outcome -> outcome.guarantee().fairness() > 2);
        Contest groups = completed(20, IntStream.range(0, 16).mapToObj(voter -> IntStream.of(voter, 16 + voter / 4)));
        assertThat(countEveryWay(groups))
                .hasSize(6)
                .allMatch(outcome -> outcome.guarantee().distortionUnitRange() >= 2 - 1e-9);
    }

    @Test
    void harmonicSharesThePointsOfTiedAndMissingPlaces() {
        double[] expected = {1.0 / 8 + 0.18, 1.0 / 8 + 0.18, 1.0 / 8 + 0.07, 1.0 / 8 + 0.07};
        assertThat(shares(open(withoutMoney(profile(4, "1: 0=1")), "harmonic")))
                .containsExactly(expected, within(1e-12));
    }

    @Test
    void wholeRulesExplainEachLoser() {
        Profile ballots = profile(7, "9: 0", "9: 1", "5: 2", "1: 3", "2: 4", "3: 6");
        Outcome outcome = count(withMoney(ballots, 100, 60, 60, 40, 30, 101, 1, 41), "greedy", Funding.WHOLE);
        assertThat(outcome.projects())
                .extracting(project -> project.reason().id())
                .containsExactly(
                        "fully-funded",
                        "lost-tie",
                        "fully-funded",
                        "weak-claim",
                        "over-budget",
                        "no-support",
                        "weak-claim");
        assertThat(outcome.explanation().rounds())
                .containsExactly(
                        new Round(1, "p0", 9, 60, 40, List.of("p1"), List.of()),
                        new Round(2, "p2", 5, 40, 0, List.of(), List.of("p1")));
        assertThat(outcome.explanation().noChoiceVoters()).isEqualTo(15);
    }

    @Test
    void guaranteesAreRoundedUp() {
        assertThat(Guarantee.roundUp(1.7401)).contains(new BigDecimal("1.75"));
        assertThat(Guarantee.roundUp(1 + 1e-12)).contains(new BigDecimal("1.00"));
        assertThat(Guarantee.roundUp(Double.POSITIVE_INFINITY)).isEmpty();
    }
}
