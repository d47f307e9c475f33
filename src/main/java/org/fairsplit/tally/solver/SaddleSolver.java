package org.fairsplit.tally.solver;

import java.util.Arrays;
import java.util.List;

/**
 * A primal-dual interior point method for a {@link Game} in which both sides split 1 within caps. It stops on
 * the gap between what x achieves and what z proves, so a numerical fault cannot pass as an answer.
 */
public final class SaddleSolver {
    private static final double TARGET_GAP = 1e-12;
    /** With a larger gap than this, the solver starts again with more cautious steps. */
    static final double ACCEPTED_GAP = 1e-10;
    /** Keeps rounding errors from moving the shares along directions in which nothing else does. */
    private static final double DAMPING = 1e-10;

    /**
     * @param leastShrink the least factor by which a step may lower the barrier
     * @param gapFraction the barrier stays above this part of the true gap, since the claims are not linear
     * @param boundary how much of the way to a limit a step may go
     */
    private record Pace(boolean predict, double leastShrink, double gapFraction, double boundary, int steps) {}

    private static final List<Pace> PACES = List.of(
            new Pace(true, 1e-3, 0.01, 0.995, 60),
            new Pace(false, 0.2, 0.1, 0.9, 200),
            new Pace(false, 0.6, 0.5, 0.5, 600));

    private final Game game;
    private final Side splits;
    private final Side weights;
    private final Runnable onStep;
    private final double[][] matrix;
    private Saddle best;
    private double bestGap = Double.POSITIVE_INFINITY;

    /** One player's caps. The player knows only the active items, whose cap is above zero. */
    private static final class Side {
        final double[] caps;
        final int[] active;

        Side(double[] caps) {
            this.caps = caps;
            this.active = Vectors.aboveZero(caps);
        }

        Player start(double[] guess) {
            // The budget already holds a share to 1. A second limit in the same place would only be degenerate.
            double[] limits =
                    Arrays.stream(gather(caps)).map(cap -> cap < 1 ? cap : 2).toArray();
            double inside = (1 + 1 / Knapsack.sum(limits)) / 2;
            return new Player(
                    Knapsack.spread(
                            gather(guess),
                            Arrays.stream(limits).map(cap -> cap * inside).toArray()),
                    limits);
        }

        double[] gather(double[] all) {
            return Vectors.gather(all, active);
        }

        double[] scatter(double[] some) {
            return Vectors.scatter(some, active, caps.length);
        }
    }

    private SaddleSolver(Game game, Saddle caps, Runnable onStep) {
        this.game = game;
        this.splits = new Side(caps.x());
        this.weights = new Side(caps.z());
        this.onStep = onStep;
        this.matrix = new double[unknowns() + 2][unknowns() + 2];
        this.best = caps;
    }

    /**
     * Returns the best pair found, which the caller must certify.
     *
     * @param caps must add up to more than 1
     * @param guess weights above zero wherever the cap is
     */
    public static Saddle solve(Game game, double[] caps, double[] guess, Runnable onStep) {
        return solve(game, new Saddle(caps, caps), guess, onStep);
    }

    /** The same, where each side has caps of its own. The game's floor is given the caps of x. */
    public static Saddle solve(Game game, Saddle caps, double[] guess, Runnable onStep) {
        SaddleSolver solver = new SaddleSolver(game, caps, onStep);
        for (int i = 0; i < PACES.size() && solver.bestGap > ACCEPTED_GAP; i++) {
            solver.run(PACES.get(i), guess);
        }
        return Polish.apply(game, caps, solver.best, solver.bestGap);
    }

    private int unknowns() {
        return splits.active.length + weights.active.length;
    }

    private void run(Pace pace, double[] guess) {
        Player low = splits.start(guess);
        Player high = weights.start(guess);
        int sinceProgress = 0;
        for (int step = 0; step < pace.steps(); step++) {
            onStep.run();
            double[] x = splits.scatter(low.share);
            double[] z = weights.scatter(high.share);
            Game.Slopes slopes = game.slopes(x, z, true);
            double value = Knapsack.best(slopes.claims(), weights.caps, 1);
            double gap = Math.abs(value - game.floor(slopes, x, z, splits.caps));
            sinceProgress = gap / value < bestGap / 2 ? 0 : sinceProgress + 1;
            if (gap / value < bestGap) {
                bestGap = gap / value;
                best = new Saddle(x, z);
            }
            if (bestGap <= TARGET_GAP || (bestGap <= ACCEPTED_GAP && sinceProgress >= 3)) {
                return;
            }
            if (step == 0) {
                low.price(gap / unknowns(), splits.gather(slopes.pulls()));
                high.price(gap / unknowns(), weights.gather(slopes.claims()));
            }
            if (!newtonStep(pace, low, high, slopes, value, gap)) {
                return;
            }
        }
    }

    /** Mehrotra's predictor and corrector. Returns false if the arithmetic has broken down. */
    private boolean newtonStep(Pace pace, Player low, Player high, Game.Slopes slopes, double value, double gap) {
        DenseLu system = factor(low, high, slopes, DAMPING * value);
        Moves predicted = new Moves(Player.Move.none(low.share.length), Player.Move.none(high.share.length));
        double barrier = predicted.barrierAfter(low, high, 0);
        double shrink = pace.leastShrink();
        if (pace.predict()) {
            Moves bold = direction(system, low, high, slopes, 0, predicted);
            double reach = Math.min(1, bold.reach(low, high));
            double ratio = bold.barrierAfter(low, high, reach) / barrier;
            shrink = Math.max(shrink, ratio * ratio * ratio);
            predicted = reach > 0.1 ? bold : predicted;
        }
        double target = Math.max(shrink * barrier, Math.min(barrier, pace.gapFraction() * gap / (2 * unknowns())));
        Moves moves = direction(system, low, high, slopes, target, predicted);
        double step = Math.min(
                pace.boundary() * moves.reach(low, high),
                game.safeStep(
                        splits.scatter(low.share), splits.scatter(moves.low().share())));
        if (!(step > 0)) {
            return false;
        }
        low.advance(moves.low(), step);
        high.advance(moves.high(), step);
        return true;
    }

    private record Moves(Player.Move low, Player.Move high) {
        double reach(Player x, Player z) {
            return Math.min(x.reach(low), z.reach(high));
        }

        double barrierAfter(Player x, Player z, double step) {
            return (x.barrierAfter(low, step) + z.barrierAfter(high, step)) / 2;
        }
    }

    private Moves direction(
            DenseLu system, Player low, Player high, Game.Slopes slopes, double barrier, Moves predicted) {
        int second = splits.active.length + 1;
        double[] right = new double[unknowns() + 2];
        low.residuals(splits.gather(slopes.pulls()), barrier, predicted.low(), right, 0);
        high.residuals(weights.gather(slopes.claims()), barrier, predicted.high(), right, second);
        double[] solution = system.solve(right);
        return new Moves(
                low.move(solution, 0, barrier, predicted.low()),
                high.move(solution, second, barrier, predicted.high()));
    }

    /** The unknowns are the change in x, its budget's price, the change in z, and its budget's price. */
    private DenseLu factor(Player low, Player high, Game.Slopes slopes, double damping) {
        int[] active = splits.active;
        int size = active.length;
        int second = size + 1;
        int last = matrix.length - 1;
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
        for (int i = 0; i < size; i++) {
            double[] hessian = slopes.hessian()[active[i]];
            for (int j = 0; j < size; j++) {
                matrix[i][j] = hessian[active[j]];
            }
            matrix[i][i] += low.stiffness(i) + damping;
            matrix[i][size] = 1;
            matrix[size][i] = 1;
        }
        for (int i = 0; i < weights.active.length; i++) {
            double[] jacobian = slopes.jacobian()[weights.active[i]];
            for (int j = 0; j < size; j++) {
                matrix[j][second + i] = jacobian[active[j]];
                matrix[second + i][j] = -jacobian[active[j]];
            }
            matrix[second + i][second + i] = high.stiffness(i) + damping;
            matrix[second + i][last] = 1;
            matrix[last][second + i] = 1;
        }
        return new DenseLu(matrix);
    }
}
