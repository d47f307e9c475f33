package org.fairsplit.tally.rules.fair;

import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.PrefixGame;
import org.fairsplit.tally.solver.Knapsack;

/** The game whose value is the fairness factor. */
final class FairnessGame extends PrefixGame {
    FairnessGame(Count count) {
        super(count);
    }

    @Override
    protected void decay(double s, double[] into) {
        // A set of projects that cost nothing has no mass, and no weight can be put on it either.
        double inverse = s > 0 ? 1 / s : 0;
        into[0] = inverse;
        into[1] = -inverse * inverse;
        into[2] = 2 * inverse * inverse * inverse;
    }

    @Override
    protected double safeFall(double s) {
        return s / 2;
    }

    /** By Cauchy-Schwarz, no feasible split does better than g^2 / best(d). */
    @Override
    public double floor(Slopes slopes, double[] x, double[] z, double[] caps) {
        double weighted = Knapsack.worth(slopes.claims(), z);
        return weighted == 0 ? 0 : weighted * weighted / Knapsack.best(slopes.pulls(), caps, 1);
    }
}
