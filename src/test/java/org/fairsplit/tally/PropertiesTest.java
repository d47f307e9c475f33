package org.fairsplit.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairsplit.tally.Elections.count;
import static org.fairsplit.tally.Elections.countEveryWay;
import static org.fairsplit.tally.Elections.profile;
import static org.fairsplit.tally.Elections.random;
import static org.fairsplit.tally.Elections.shares;
import static org.fairsplit.tally.Elections.withMoney;
import static org.fairsplit.tally.Elections.withoutMoney;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.fairsplit.formats.result.ResultJson;
import org.junit.jupiter.api.Test;

class PropertiesTest {
    private static void holdsEveryWay(Contest contest) {
        for (Outcome outcome : countEveryWay(contest)) {
            assertThat(ResultJson.read(ResultJson.write(outcome))).isEqualTo(outcome);
            assertThat(Verifier.faults(contest, outcome)).isEmpty();
            assertThat(outcome.projects().stream().mapToLong(Allocation::amount).sum() + outcome.unspent())
                    .isEqualTo(contest.purse().budget());
            for (Allocation project : outcome.projects()) {
                assertThat((double) project.amount())
                        .isCloseTo(project.share() * contest.purse().budget(), within(1.01));
            }
            for (WorstCase bound : outcome.explanation().worstCases()) {
                Guarantee measured = outcome.guarantee();
                if (bound.measure().equals("fairness")) {
                    assertThat(measured.fairness()).isLessThan(bound.factor() + 1e-8);
                } else if (bound.measure().equals("distortion")) {
                    assertThat(Math.max(measured.distortionUnitSum(), measured.distortionUnitRange()))
                            .isLessThan(bound.factor());
                }
            }
        }
    }

    @Test
    void randomElectionsAreCertifiedAndWithinThePapersBounds() {
        IntStream.range(0, 150).forEach(seed -> holdsEveryWay(random(seed, 14, 100)));
    }

    @Test
    void edgesAreCertified() {
        holdsEveryWay(withMoney(profile(1, "1: 0"), 100, 250));
        holdsEveryWay(withMoney(profile(4, "9: 2 0"), 100, 70, 10, 70, 10));
        holdsEveryWay(withMoney(profile(3, "1: 0 1", "2: 2"), 100, 10, 20, 70));
        holdsEveryWay(withMoney(profile(3, "1: 0 1", "2: 2 0"), 580_000_000_000L, 1, 0, 900_000_000_000_000L));
        holdsEveryWay(withMoney(profile(2, "1000000: 0 1", "1: 1 0"), 100_000, 100_000, 99_999));
    }

    private static Contest rewritten(Contest contest, boolean mirrored) {
        Profile ballots = contest.profile();
        int last = ballots.projects() - 1;
        Profile.Builder builder = Profile.builder(ballots.projects());
        for (int ballot = ballots.distinct() - 1; ballot >= 0; ballot--) {
            int[][] tiers = Arrays.stream(ballots.tiers(ballot))
                    .map(tier -> Arrays.stream(tier)
                            .map(a -> mirrored ? last - a : a)
                            .toArray())
                    .toArray(int[][]::new);
            builder.addTiers(tiers, 1).addTiers(tiers, ballots.copies(ballot) - 1);
        }
        List<Candidate> projects = IntStream.rangeClosed(0, last)
                .mapToObj(a -> contest.projects().get(mirrored ? last - a : a))
                .toList();
        return new Contest(projects, builder.build(), contest.purse(), contest.longestBallot());
    }

    @Test
    void theOrderOfBallotsChangesNothingAndThatOfProjectsNoShare() {
        for (int seed = 0; seed < 30; seed++) {
            Contest contest = random(seed, 10, 100);
            assertThat(countEveryWay(rewritten(contest, false))).isEqualTo(countEveryWay(contest));
            for (String rule : List.of("pf", "stable-lottery", "harmonic")) {
                Outcome mirrored = count(rewritten(contest, true), rule, Funding.CAPPED);
                for (Allocation project : count(contest, rule, Funding.CAPPED).projects()) {
                    assertThat(mirrored.project(project.id()).orElseThrow().share())
                            .isCloseTo(project.share(), within(1e-5));
                }
            }
        }
    }

    @Test
    void theThreadCountChangesNoByte() {
        Random random = new Random(1);
        Profile.Builder ballots = Profile.builder(20);
        IntStream.range(0, 50_000)
                .forEach(voter -> ballots.addRanking(random.ints(8, 0, 20).toArray(), 1));
        Contest contest = withoutMoney(ballots.build());
        Set<String> results = new HashSet<>();
        for (int threads : new int[] {1, 4}) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> ResultJson.write(count(contest, "pf", Funding.OPEN)))
                    .join());
            pool.shutdown();
        }
        assertThat(results).hasSize(1);
    }

    @Test
    void projectsInTheSamePositionGetTheSameShare() {
        Contest twins = withoutMoney(profile(5, "5: 0=1 2", "3: 2 0=1", "2: 3 4 2", "2: 4 3 2"));
        for (String rule :
                List.of("pf", "stable-lottery", "harmonic", "utilitarian-unit-sum", "utilitarian-unit-range")) {
            double[] x = shares(count(twins, rule, Funding.OPEN));
            assertThat(x[0]).as(rule).isCloseTo(x[1], within(1e-6));
            assertThat(x[3]).as(rule).isCloseTo(x[4], within(1e-6));
        }
    }
}
