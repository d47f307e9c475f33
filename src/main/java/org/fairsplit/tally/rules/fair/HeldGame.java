package org.fairsplit.tally.rules.fair;

import java.util.Arrays;
import org.fairsplit.tally.solver.Game;
import org.fairsplit.tally.solver.Knapsack;

/**
 * The fairness game when some projects are held at their minimum or above. The solver splits only the rest of the
 * budget: its point u stands for the split x = holds + rest * u.
 */
final class HeldGame implements Game {
    private final FairnessGame game;
    private final double[] holds;
    private final double rest;

    HeldGame(FairnessGame game, double[] holds, double rest) {
        this.game = game;
        this.holds = holds;
        this.rest = rest;
    }

    double[] split(double[] u) {
        double[] x = new double[u.length];
        Arrays.setAll(x, a -> holds[a] + rest * u[a]);
        return x;
    }

    @Override
    public Slopes slopes(double[] u, double[] z, boolean secondOrder) {
        Slopes slopes = game.slopes(split(u), z, secondOrder);
        scale(slopes.pulls(), rest);
        Arrays.stream(slopes.hessian()).forEach(row -> scale(row, rest * rest));
        Arrays.stream(slopes.jacobian()).forEach(row -> scale(row, rest));
        return slopes;
    }

    @Override
    public double safeStep(double[] u, double[] direction) {
        return game.safeStep(split(u), scale(direction.clone(), rest));
    }

    @Override
    public double floor(Slopes slopes, double[] u, double[] z, double[] caps) {
        double weighted = Knapsack.worth(slopes.claims(), z);
        return weighted
                * weighted
                / (Knapsack.worth(slopes.pulls(), holds) / rest + Knapsack.best(slopes.pulls(), caps, 1));
    }

    private static double[] scale(double[] values, double factor) {
        Arrays.setAll(values, a -> values[a] * factor);
        return values;
    }
}
