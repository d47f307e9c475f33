package org.fairsplit.tally.solver;

import java.util.Arrays;
import java.util.BitSet;

/** Chooses whole items of the greatest total value that fit. Sizes are exact, and values are rounded. */
public final class WholeKnapsack {
    /** Values are rounded to this many parts of their sum. */
    private static final int PARTS = 10_000;

    private WholeKnapsack() {}

    /** Of equally good choices it takes the smallest, then that of the earlier items. Whatever else still fits is added. */
    public static boolean[] choose(double[] values, long[] sizes, long room) {
        double sum = Knapsack.sum(values);
        int[] parts = Arrays.stream(values)
                .mapToInt(value -> sum > 0 ? (int) Math.round(value / sum * PARTS) : 0)
                .toArray();
        // For each total value, the most room that a choice with that value leaves; negative if none fits.
        long[] left = new long[Arrays.stream(parts).sum() + 1];
        Arrays.fill(left, -1);
        left[0] = room;
        BitSet[] takenAt = new BitSet[values.length];
        for (int item = 0; item < values.length; item++) {
            takenAt[item] = new BitSet();
            for (int value = left.length - 1; value >= parts[item]; value--) {
                if (left[value - parts[item]] - sizes[item] > left[value]) {
                    left[value] = left[value - parts[item]] - sizes[item];
                    takenAt[item].set(value);
                }
            }
        }
        int value = left.length - 1;
        while (left[value] < 0) {
            value--;
        }
        long spare = left[value];
        boolean[] chosen = new boolean[values.length];
        for (int item = values.length - 1; item >= 0; item--) {
            chosen[item] = takenAt[item].get(value);
            value -= chosen[item] ? parts[item] : 0;
        }
        for (int item = 0; item < values.length; item++) {
            if (!chosen[item] && sizes[item] <= spare) {
                chosen[item] = true;
                spare -= sizes[item];
            }
        }
        return chosen;
    }
}
