package org.fairsplit.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairsplit.tally.Elections.count;
import static org.fairsplit.tally.Elections.random;
import static org.fairsplit.tally.Elections.withRandomConditions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairsplit.formats.result.ResultJson;
import org.junit.jupiter.api.Test;

/** Minimums and conditions on seeded elections with awkward ballots, costs and budgets. */
class ConditionPropertiesTest {
    @Test
    void proportionalFairnessMeetsEveryCondition() {
        Set<Step.Kind> seen = new HashSet<>();
        for (int seed = 0; seed < 250; seed++) {
            Contest contest = withRandomConditions(random(seed, 14, 100), seed);
            for (Funding funding : Funding.values()) {
                Outcome outcome = count(contest, "pf", funding);
                holds(contest, outcome);
                leavesNothingThatItCouldSpend(contest, outcome);
                outcome.explanation().steps().forEach(step -> seen.add(step.kind()));
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Step.Kind.values());
    }

    @Test
    void theOtherRulesMeetTheConditionsThatTheyTake() {
        for (int seed = 0; seed < 80; seed++) {
            otherRulesHold(withRandomConditions(random(seed, 10, 60), seed));
        }
    }

    @Test
    void theOrderOfBallotsChangesNoByte() {
        for (int seed = 0; seed < 40; seed++) {
            Contest contest = withRandomConditions(random(seed, 12, 100), seed);
            Profile ballots = contest.profile();
            List<Integer> order = new ArrayList<>(
                    IntStream.range(0, ballots.distinct()).boxed().toList());
            Collections.shuffle(order, new Random(seed));
            Profile.Builder shuffled = Profile.builder(ballots.projects());
            order.forEach(ballot -> shuffled.addTiers(ballots.tiers(ballot), 1));
            order.forEach(ballot -> shuffled.addTiers(ballots.tiers(ballot), ballots.copies(ballot) - 1));
            Contest again = new Contest(contest.projects(), shuffled.build(), contest.purse(), contest.longestBallot())
                    .withConditions(contest.conditions());
            for (Funding funding : List.of(Funding.CAPPED, Funding.WHOLE)) {
                assertThat(ResultJson.write(count(again, "pf", funding)))
                        .isEqualTo(ResultJson.write(count(contest, "pf", funding)));
            }
        }
    }

    @Test
    void minimumsOfZeroChangeNothingAndFullOnesAreWholeFunding() {
        for (int seed = 0; seed < 40; seed++) {
            Contest contest = random(seed, 12, 100);
            assertThat(count(contest.withMinimumPercent(BigDecimal.ZERO), "pf", Funding.CAPPED))
                    .isEqualTo(count(contest, "pf", Funding.CAPPED));
            assertThat(amounts(count(contest.withMinimumPercent(BigDecimal.valueOf(100)), "pf", Funding.CAPPED)))
                    .isEqualTo(amounts(count(contest, "pf", Funding.WHOLE)));
        }
    }

    private static List<Long> amounts(Outcome outcome) {
        return outcome.projects().stream().map(Allocation::amount).toList();
    }

    static void otherRulesHold(Contest withAll) {
        for (Funding funding : Funding.values()) {
            for (Rule rule : Rules.validFor(funding)) {
                Contest contest = withAll.withProjects(project -> project.withMinimum(null))
                        .withConditions(
                                rule.takesAlternatives()
                                        ? withAll.conditions()
                                        : withAll.conditions().withExclusive(List.of()));
                if (!rule.id().equals("nash-two")) {
                    holds(contest, count(contest, rule.id(), funding));
                }
            }
        }
    }

    static void holds(Contest contest, Outcome outcome) {
        assertThat(ResultJson.read(ResultJson.write(outcome))).isEqualTo(outcome);
        assertThat(Verifier.faults(contest, outcome)).isEmpty();
        long budget = contest.purse().budget();
        assertThat(outcome.unspent())
                .isNotNegative()
                .isEqualTo(budget
                        - amounts(outcome).stream().mapToLong(Long::longValue).sum());
        long unit = Math.max(1, outcome.conditions().roundTo());
        for (Allocation project : outcome.projects()) {
            long amount = project.amount();
            assertThat((double) amount).isCloseTo(project.share() * budget, within(unit + 0.01));
            if (project.funded()) {
                assertThat(project.supporters())
                        .isGreaterThanOrEqualTo(contest.conditions().threshold());
                assertThat(amount)
                        .isBetween(
                                least(outcome, project), outcome.funding() == Funding.OPEN ? budget : project.cost());
                assertThat(amount % unit == 0 || amount == project.cost() || amount == least(outcome, project))
                        .isTrue();
            }
        }
        for (List<String> group : contest.conditions().exclusive()) {
            assertThat(group.stream()
                            .filter(id -> outcome.project(id).orElseThrow().funded()))
                    .hasSizeLessThan(2);
        }
    }

    static void leavesNothingThatItCouldSpend(Contest contest, Outcome outcome) {
        long spare = outcome.unspent() - outcome.conditions().roundTo();
        for (Allocation project : outcome.projects()) {
            boolean ruledOut =
                    project.supporters() < Math.max(1, contest.conditions().threshold())
                            || contest.conditions().exclusive().stream()
                                    .filter(group -> group.contains(project.id()))
                                    .flatMap(List::stream)
                                    .anyMatch(id -> !id.equals(project.id())
                                            && outcome.project(id).orElseThrow().funded());
            if (spare > 0 && !ruledOut && project.amount() < project.cost()) {
                assertThat(project.funded()).isFalse();
                assertThat(least(outcome, project)).isGreaterThan(spare);
            }
        }
    }

    private static long least(Outcome outcome, Allocation project) {
        return outcome.funding() == Funding.WHOLE ? project.cost() : Objects.requireNonNullElse(project.minimum(), 0L);
    }
}
