package org.fairsplit.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.tally.Elections.countEveryWay;
import static org.fairsplit.tally.Elections.withMoney;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Tries every group of four voters, every worst-case utility, and a grid of ways to spend the group's money. */
class CoreSearchTest {
    private static final int VOTERS = 4;

    @Test
    void noGroupGainsMoreThanTheStatedFigure() {
        double closest = 0;
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Profile.Builder builder = Profile.builder(3);
            int[][] rankings = new int[VOTERS][];
            Arrays.setAll(rankings, voter -> random.ints(3, 0, 3).distinct().toArray());
            Arrays.stream(rankings).forEach(ranking -> builder.addRanking(ranking, 1));
            long[] costs = random.longs(3, 2, 11).toArray();
            Contest contest = withMoney(builder.build(), 12, costs);
            List<Outcome> outcomes = new ArrayList<>(countEveryWay(contest));
            for (int variant = 0; variant < 4; variant++) {
                Contest withMinimums = contest.withProjects(
                                project -> project.withMinimum(random.nextLong(project.cost() + 1)))
                        .withConditions(new Conditions(
                                variant == 2 ? 3 : 0, variant == 3 ? List.of(List.of("p0", "p1")) : List.of(), 0));
                outcomes.add(Elections.count(withMinimums, "pf", Funding.CAPPED));
            }
            for (Outcome outcome : outcomes) {
                for (int group = 1; group < 1 << VOTERS; group++) {
                    int size = Integer.bitCount(group);
                    double stated = outcome.explanation().groups().stream()
                            .filter(bound -> bound.voters() <= size)
                            .mapToDouble(GroupGuarantee::factor)
                            .min()
                            .orElseThrow();
                    double gain = bestGain(outcome, rankings, costs, group);
                    assertThat(gain).isLessThanOrEqualTo(stated + 1e-9);
                    closest = Math.max(closest, gain > 1.01 ? gain / stated : 0);
                }
            }
        }
        assertThat(closest).as("the search comes near a bound").isGreaterThan(0.9);
    }

    private static double bestGain(Outcome outcome, int[][] rankings, long[] costs, int group) {
        double best = 0;
        for (int code = 0; code < 13 * 13 * 13; code++) {
            int[] z = {code % 13, code / 13 % 13, code / 169};
            boolean feasible = z[0] + z[1] + z[2] <= 3 * Integer.bitCount(group);
            for (int a = 0; a < 3; a++) {
                feasible &= outcome.funding() == Funding.OPEN
                        || (outcome.funding() == Funding.CAPPED
                                ? z[a] <= costs[a] && (z[a] == 0 || z[a] >= minimum(outcome, a))
                                : z[a] == 0 || z[a] == costs[a]);
            }
            double least = feasible ? Double.POSITIVE_INFINITY : 0;
            for (int voter = 0; voter < VOTERS && feasible; voter++) {
                least = (group >> voter & 1) == 0 ? least : Math.min(least, gain(outcome, rankings[voter], z));
            }
            best = Math.max(best, least);
        }
        return best;
    }

    private static long minimum(Outcome outcome, int project) {
        return Objects.requireNonNullElse(outcome.projects().get(project).minimum(), 0L);
    }

    private static double gain(Outcome outcome, int[] ranking, int[] z) {
        double now = 0;
        double then = 0;
        double bestOne = 0;
        double gain = 0;
        for (int a : ranking) {
            now += outcome.projects().get(a).share();
            then += z[a] / 12.0;
            if (outcome.funding() == Funding.WHOLE) {
                bestOne = Math.max(bestOne, z[a] / 12.0);
            } else if (z[a] > 0 && outcome.projects().get(a).share() == 0) {
                bestOne = Math.max(bestOne, minimum(outcome, a) / 12.0);
            }
            gain = then == 0 ? gain : Math.max(gain, then / (now + bestOne));
        }
        return gain;
    }
}
