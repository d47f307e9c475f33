package org.fairsplit.tally.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;

/** What the two stable rules share: the committee's size, the chances of a seat, and the split that follows. */
final class Seats {
    private Seats() {}

    static int size(int projects) {
        return (int) Math.round(Math.sqrt(projects));
    }

    static Decision decision(Count count, double[] chances) {
        int k = size(count.projects);
        double[] split = new double[count.projects];
        Arrays.setAll(split, a -> chances[a] / (2 * k) + 1.0 / (2 * count.projects));
        Decision decision = Decision.withinCaps(count, split);
        decision.seatChances = chances;
        decision.committeeSize = k;
        return decision;
    }

    /**
     * Each project's exact chance of a seat when k draws from y are topped up to k projects uniformly at random. A
     * project misses out if all k draws fall on others, d different ones, and the top-up then passes it by, which has
     * the chance (m - k) / (m - d).
     */
    static double[] chances(double[] y, int k) {
        double[] chances = new double[y.length];
        if (k == y.length) {
            Arrays.fill(chances, 1);
            return chances;
        }
        double[][] ways = new double[k + 1][k + 1];
        ways[0][0] = 1;
        leaveEachOut(y, 0, y.length, ways, chances);
        // Rounding differs along the recursion, and must not tell projects with the same weight apart.
        Map<Double, Double> byWeight = new HashMap<>();
        Arrays.setAll(chances, a -> byWeight.computeIfAbsent(y[a], weight -> chances[a]));
        return chances;
    }

    /** {@code ways[j][d]} is the chance that j draws hit just d projects, all outside the range, divided by j!. */
    private static void leaveEachOut(double[] y, int from, int to, double[][] ways, double[] chances) {
        int k = ways.length - 1;
        if (to - from == 1) {
            double missed = 0;
            for (int d = 0; d <= k; d++) {
                missed += ways[k][d] * (y.length - k) / (y.length - d);
            }
            for (int j = 2; j <= k; j++) {
                missed *= j;
            }
            chances[from] = Math.max(0, 1 - missed);
            return;
        }
        int middle = (from + to) >>> 1;
        leaveEachOut(y, from, middle, including(ways, y, middle, to), chances);
        leaveEachOut(y, middle, to, including(ways, y, from, middle), chances);
    }

    private static double[][] including(double[][] before, double[] y, int from, int to) {
        double[][] ways = Arrays.stream(before).map(double[]::clone).toArray(double[][]::new);
        for (int a = from; a < to; a++) {
            for (int draws = ways.length - 1; draws > 0 && y[a] > 0; draws--) {
                double term = 1;
                for (int hits = 1; hits <= draws; hits++) {
                    term *= y[a] / hits;
                    for (int d = 0; d <= draws - hits; d++) {
                        ways[draws][d + 1] += term * ways[draws - hits][d];
                    }
                }
            }
        }
        return ways;
    }
}
