package org.fairsplit.tally.solver;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Tidies an interior point, which never quite reaches a limit: a share next to zero or to its cap goes there, and
 * shares that differ only by rounding become equal. The tidy pair is kept only if its certificate is as good.
 */
final class Polish {
    private static final double[] DISTANCES = {1e-5, 1e-7, 1e-9, 1e-11, 0};

    private Polish() {}

    static Saddle apply(Game game, Saddle caps, Saddle rough, double gap) {
        for (double distance : DISTANCES) {
            double[] x = tidy(rough.x(), caps.x(), distance);
            double[] z = tidy(rough.z(), caps.z(), distance);
            if (game.safeStep(rough.x(), difference(x, rough.x())) == 1
                    && Knapsack.feasible(x, caps.x())
                    && Knapsack.feasible(z, caps.z())
                    && Math.abs(Knapsack.sum(x) - 1) < 1e-13) {
                Game.Slopes slopes = game.slopes(x, z, false);
                double value = Knapsack.best(slopes.claims(), caps.z(), 1);
                double tidyGap = Math.abs(value - game.floor(slopes, x, z, caps.x())) / value;
                if (tidyGap <= Math.max(2 * gap, SaddleSolver.ACCEPTED_GAP)) {
                    return new Saddle(x, z);
                }
            }
        }
        return rough;
    }

    private static double[] tidy(double[] rough, double[] caps, double distance) {
        double[] shares = levelled(rough, caps, Math.min(distance, 1e-7));
        boolean[] free = new boolean[shares.length];
        double fixed = 0;
        double loose = 0;
        for (int a = 0; a < shares.length; a++) {
            double near = Math.min(distance, caps[a] / 100);
            free[a] = shares[a] > near && caps[a] - shares[a] > near;
            if (free[a]) {
                loose += shares[a];
            } else {
                shares[a] = shares[a] > near ? caps[a] : 0;
                fixed += shares[a];
            }
        }
        for (int a = 0; a < shares.length; a++) {
            if (free[a]) {
                shares[a] = Math.min(caps[a], shares[a] / loose * (1 - fixed));
            }
        }
        return shares;
    }

    /** Gives each run of nearly equal shares their mean. */
    private static double[] levelled(double[] rough, double[] caps, double closeness) {
        Integer[] order = new Integer[rough.length];
        Arrays.setAll(order, a -> a);
        Arrays.sort(order, Comparator.comparingDouble(a -> rough[a]));
        double[] shares = new double[rough.length];
        int from = 0;
        while (from < order.length) {
            int to = from;
            double sum = 0;
            while (to < order.length && rough[order[to]] <= rough[order[from]] * (1 + closeness)) {
                sum += rough[order[to++]];
            }
            if (to == from) {
                return rough.clone();
            }
            for (int i = from; i < to; i++) {
                shares[order[i]] = Math.min(caps[order[i]], sum / (to - from));
            }
            from = to;
        }
        return shares;
    }

    private static double[] difference(double[] one, double[] other) {
        double[] difference = new double[one.length];
        Arrays.setAll(difference, a -> one[a] - other[a]);
        return difference;
    }
}
