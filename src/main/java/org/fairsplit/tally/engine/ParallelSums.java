package org.fairsplit.tally.engine;

import java.util.stream.IntStream;
import org.fairsplit.tally.Profile;

/**
 * Adds up numbers on several cores. The result is the same on any number of cores, because the work is divided into
 * groups by its size alone, and the groups' sums are added in a fixed order.
 */
public final class ParallelSums {
    private static final int BALLOTS_PER_PART = 1 << 15;
    private static final int LARGE_SUM = 1 << 20;

    private ParallelSums() {}

    @FunctionalInterface
    public interface Part {
        void addTo(double[] sum, int part);
    }

    @FunctionalInterface
    public interface Ballots {
        void addTo(double[] sum, int from, int to);
    }

    public static double[] sum(int parts, int length, Part work) {
        int groups = Math.min(parts, length > LARGE_SUM ? 2 : 4);
        double[][] sums = new double[Math.max(1, groups)][length];
        IntStream all = IntStream.range(0, groups);
        (groups > 1 ? all.parallel() : all).forEach(group -> {
            for (int part = group; part < parts; part += groups) {
                work.addTo(sums[group], part);
            }
        });
        double[] total = sums[0];
        for (int group = 1; group < groups; group++) {
            for (int i = 0; i < length; i++) {
                total[i] += sums[group][i];
            }
        }
        return total;
    }

    public static double[] overBallots(Profile profile, int length, Ballots work) {
        int ballots = profile.distinct();
        int parts = (ballots + BALLOTS_PER_PART - 1) / BALLOTS_PER_PART;
        return sum(
                parts,
                length,
                (sum, part) ->
                        work.addTo(sum, part * BALLOTS_PER_PART, Math.min(ballots, (part + 1) * BALLOTS_PER_PART)));
    }
}
