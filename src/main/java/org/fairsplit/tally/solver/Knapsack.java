package org.fairsplit.tally.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Filling a budget with divisible items that each have a cap. */
public final class Knapsack {
    private Knapsack() {}

    /** The largest sum of z[a] * values[a] with z within the caps and at most {@code size} in all. */
    public static double best(double[] values, double[] caps, double size) {
        double total = 0;
        double left = size;
        for (int a : descending(values)) {
            double take = Math.min(caps[a], left);
            if (take > 0) {
                total += take * values[a];
                left -= take;
            }
        }
        return total;
    }

    /** The value of the last item that {@link #best} takes for a size of 1. */
    public static double marginalValue(double[] values, double[] caps) {
        double last = 0;
        double left = 1;
        for (int a : descending(values)) {
            if (caps[a] > 0 && values[a] > 0 && left > 1e-14) {
                last = values[a];
                left -= caps[a];
            }
        }
        return last;
    }

    public static double worth(double[] values, double[] amounts) {
        double total = 0;
        for (int a = 0; a < values.length; a++) {
            total += amounts[a] * values[a];
        }
        return total;
    }

    /** min(cap, t * weight) for each item, with t as large as a total of 1 allows. */
    public static double[] spread(double[] weights, double[] caps) {
        double[] pressure = new double[weights.length];
        Arrays.setAll(pressure, a -> weights[a] > 0 ? weights[a] / caps[a] : 0);
        int[] order = descending(pressure);
        double[] weightFrom = new double[order.length + 1];
        for (int i = order.length - 1; i >= 0; i--) {
            weightFrom[i] = weightFrom[i + 1] + Math.max(0, weights[order[i]]);
        }
        double[] shares = new double[weights.length];
        double left = 1;
        int full = 0;
        while (weightFrom[full] > 0 && left * (weights[order[full]] / weightFrom[full]) >= caps[order[full]]) {
            shares[order[full]] = caps[order[full]];
            left -= caps[order[full++]];
        }
        for (int i = full; weightFrom[i] > 0; i++) {
            shares[order[i]] = Math.min(caps[order[i]], left * (weights[order[i]] / weightFrom[full]));
        }
        return shares;
    }

    /** Whether the shares are within their caps and add up to at most 1, but for rounding. */
    public static boolean feasible(double[] shares, double[] caps) {
        return IntStream.range(0, shares.length).allMatch(a -> shares[a] >= 0 && shares[a] <= caps[a] + 1e-12)
                && sum(shares) <= 1 + 1e-9;
    }

    public static boolean distribution(double[] shares) {
        return Arrays.stream(shares).allMatch(share -> share >= 0) && Math.abs(sum(shares) - 1) <= 1e-9;
    }

    /** In order; a stream's sum compensates for rounding in a way that differs between Java versions. */
    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    private static int[] descending(double[] values) {
        Integer[] order = new Integer[values.length];
        Arrays.setAll(order, a -> a);
        Arrays.sort(order, (a, b) -> Double.compare(values[b], values[a]));
        int[] indexes = new int[values.length];
        Arrays.setAll(indexes, i -> order[i]);
        return indexes;
    }
}
