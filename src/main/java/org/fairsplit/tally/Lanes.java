package org.fairsplit.tally;

import java.util.stream.IntStream;

/**
 * Adds up work on several cores with the same bits out on any number of them: the work is dealt to a number of lanes
 * that depends only on its size, and the lanes' sums are added in order.
 */
final class Lanes {
    private static final int BALLOTS_PER_PART = 1 << 15;
    private static final int LARGE_SUM = 1 << 20;

    private Lanes() {}

    @FunctionalInterface
    interface Part {
        void addTo(double[] sum, int part);
    }

    @FunctionalInterface
    interface Ballots {
        void addTo(double[] sum, int from, int to);
    }

    static double[] sum(int parts, int length, Part work) {
        int lanes = Math.min(parts, length > LARGE_SUM ? 2 : 4);
        double[][] sums = new double[Math.max(1, lanes)][length];
        IntStream all = IntStream.range(0, lanes);
        (lanes > 1 ? all.parallel() : all).forEach(lane -> {
            for (int part = lane; part < parts; part += lanes) {
                work.addTo(sums[lane], part);
            }
        });
        double[] total = sums[0];
        for (int lane = 1; lane < lanes; lane++) {
            for (int i = 0; i < length; i++) {
                total[i] += sums[lane][i];
            }
        }
        return total;
    }

    static double[] overBallots(Profile profile, int length, Ballots work) {
        int ballots = profile.distinct();
        int parts = (ballots + BALLOTS_PER_PART - 1) / BALLOTS_PER_PART;
        return sum(
                parts,
                length,
                (sum, part) ->
                        work.addTo(sum, part * BALLOTS_PER_PART, Math.min(ballots, (part + 1) * BALLOTS_PER_PART)));
    }
}
