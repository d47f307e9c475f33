package org.fairsplit.tally.solver;

import java.util.stream.IntStream;

/** Moves values between a vector over all items and one over some of them. */
public final class Vectors {
    private Vectors() {}

    public static double[] gather(double[] all, int[] indexes) {
        double[] some = new double[indexes.length];
        for (int i = 0; i < indexes.length; i++) {
            some[i] = all[indexes[i]];
        }
        return some;
    }

    /** The other items get zero. */
    public static double[] scatter(double[] some, int[] indexes, int length) {
        double[] all = new double[length];
        for (int i = 0; i < indexes.length; i++) {
            all[indexes[i]] = some[i];
        }
        return all;
    }

    public static int[] aboveZero(double[] values) {
        return IntStream.range(0, values.length).filter(a -> values[a] > 0).toArray();
    }
}
