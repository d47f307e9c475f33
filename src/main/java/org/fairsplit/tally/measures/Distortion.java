package org.fairsplit.tally.measures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.engine.ParallelSums;

/**
 * The worst ratio of the best project's welfare to a split's. The worst utilities are constant on a prefix of each
 * ballot and zero below it, and for a trial ratio each voter's prefix can be chosen alone. A point below is a split
 * times that ratio.
 */
public final class Distortion {
    private final Profile profile;
    private final int m;
    private final double[] heights;

    public Distortion(Profile profile, Utilities utilities) {
        this.profile = profile;
        this.m = profile.projects();
        this.heights = new double[profile.longest()];
        Arrays.setAll(heights, last -> utilities.height(last + 1));
    }

    /** Dinkelbach's iteration, for all projects at once. */
    public double of(double[] x) {
        double ratio = 1;
        while (true) {
            double[] point = new double[m];
            for (int a = 0; a < m; a++) {
                point[a] = ratio * x[a];
            }
            double excess = worstExcess(point);
            ratio *= excess;
            if (excess <= 1 + 1e-13 || !Double.isFinite(ratio)) {
                return ratio;
            }
        }
    }

    /** The largest u(a) / u(point), at least 1, over each project a with the utilities that maximise the difference. */
    private double worstExcess(double[] point) {
        double[] sum = ParallelSums.overBallots(profile, 2 * m + 1, (into, from, to) -> {
            Prefixes prefixes = new Prefixes();
            for (int ballot = from; ballot < to; ballot++) {
                prefixes.choose(ballot, point);
                prefixes.addWelfare(ballot, into);
            }
        });
        double excess = 1;
        for (int a = 0; a < m; a++) {
            if (sum[a] > 0) {
                excess = Math.max(excess, sum[a] / (sum[m + a] + sum[2 * m]));
            }
        }
        return excess;
    }

    /**
     * For each project a, every project's total welfare under the utilities that maximise u(a) - u(point), scaled so
     * that a's own is 1. A project that no voter would then value is left out.
     */
    public Map<Integer, double[]> cuts(double[] point) {
        double[] sum = ParallelSums.overBallots(profile, m * m + 2 * m, (into, from, to) -> {
            Prefixes prefixes = new Prefixes();
            for (int ballot = from; ballot < to; ballot++) {
                prefixes.choose(ballot, point);
                prefixes.addCuts(ballot, into);
            }
        });
        Map<Integer, double[]> cuts = new LinkedHashMap<>();
        for (int a = 0; a < m; a++) {
            double own = sum[m * m + m + a];
            if (own > 0) {
                double[] cut = new double[m];
                for (int b = 0; b < m; b++) {
                    cut[b] = Math.max(0, sum[m * m + b] + sum[a * m + b]) / own;
                }
                cuts.put(a, cut);
            }
        }
        return cuts;
    }

    /** One voter's choices. A prefix is known by the position of its last project. */
    private final class Prefixes {
        private final double[] gains = new double[heights.length];
        private final int[] chosen = new int[heights.length];
        /** The prefix that the point serves worst: the choice against any project that it does not pay to value. */
        private int leanest;

        void choose(int ballot, double[] point) {
            int start = profile.start(ballot);
            int length = profile.end(ballot) - start;
            double mass = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < length; i++) {
                mass += point[profile.projectAt(start + i)];
                gains[i] = mass * heights[i];
                if (profile.endsTier(start + i) && gains[i] < least) {
                    least = gains[i];
                    leanest = i;
                }
            }
            int best = leanest;
            double margin = -least;
            for (int i = length - 1; i >= 0; i--) {
                if (profile.endsTier(start + i) && heights[i] - gains[i] >= margin) {
                    margin = heights[i] - gains[i];
                    best = i;
                }
                chosen[i] = best;
            }
        }

        /** Adds u(a) at a, the gain above the leanest prefix at m + a, and the leanest prefix's gain at 2m. */
        void addWelfare(int ballot, double[] sum) {
            int start = profile.start(ballot);
            double voters = (double) profile.copies(ballot);
            sum[2 * m] += voters * gains[leanest];
            for (int i = 0; i < profile.end(ballot) - start; i++) {
                if (chosen[i] >= i) {
                    int a = profile.projectAt(start + i);
                    sum[a] += voters * heights[chosen[i]];
                    sum[m + a] += voters * (gains[chosen[i]] - gains[leanest]);
                }
            }
        }

        /** Row m takes the leanest prefix, row a the difference from it, and row m + 1 each project's own welfare. */
        void addCuts(int ballot, double[] sum) {
            int start = profile.start(ballot);
            double voters = (double) profile.copies(ballot);
            addPrefix(start, leanest, voters, sum, m);
            for (int i = 0; i < profile.end(ballot) - start; i++) {
                int a = profile.projectAt(start + i);
                if (chosen[i] >= i) {
                    sum[m * m + m + a] += voters * heights[chosen[i]];
                }
                if (chosen[i] != leanest) {
                    addPrefix(start, chosen[i], voters, sum, a);
                    addPrefix(start, leanest, -voters, sum, a);
                }
            }
        }

        private void addPrefix(int start, int last, double voters, double[] sum, int row) {
            double each = voters * heights[last];
            for (int entry = start; entry <= start + last; entry++) {
                sum[row * m + profile.projectAt(entry)] += each;
            }
        }
    }
}
