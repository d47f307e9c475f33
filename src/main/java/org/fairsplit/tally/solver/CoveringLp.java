package org.fairsplit.tally.solver;

import java.util.Arrays;

/**
 * Minimises the sum of y over y >= 0 with row.y >= 1 for every row, where no entry is negative. An interior point
 * suits cutting planes better than the simplex method: it can stop early, and it treats equal columns equally.
 */
public final class CoveringLp {
    private static final int MOST_STEPS = 80;

    /**
     * @param point covers every row
     * @param weights one for each row, which prove that no cover adds up to less than {@code floor}
     */
    public record Solution(double[] point, double[] weights, double floor) {}

    private final double[][] rows;
    private final int columns;
    /** The point, then each row's surplus. */
    private final double[] primal;
    /** Each column's slack, then the rows' weights, so that an index pairs with the same one of the primal. */
    private final double[] dual;

    private CoveringLp(double[][] rows) {
        this.rows = rows;
        this.columns = rows[0].length;
        this.primal = new double[columns + rows.length];
        this.dual = new double[columns + rows.length];
        double leanest = Arrays.stream(rows).mapToDouble(Knapsack::sum).min().orElseThrow();
        Arrays.fill(primal, 0, columns, 2 / leanest);
        double[] covered = times(primal);
        for (int i = 0; i < rows.length; i++) {
            primal[columns + i] = covered[i] - 1;
            dual[columns + i] = 1 / primal[columns + i];
        }
        double[] load = transposeTimes(dual);
        double scale = 0.5 / Arrays.stream(load).max().orElseThrow();
        Arrays.setAll(dual, j -> j < columns ? 1 - scale * load[j] : scale * dual[j]);
    }

    /** Stops once the point's sum is within this relative gap of the floor, or can get no closer. */
    public static Solution solve(double[][] rows, double gap) {
        CoveringLp programme = new CoveringLp(rows);
        Solution best = programme.solution();
        for (int step = 0; step < MOST_STEPS && gapOf(best) > gap && programme.step(); step++) {
            Solution next = programme.solution();
            best = gapOf(next) < gapOf(best) ? next : best;
        }
        return best;
    }

    private static double gapOf(Solution solution) {
        return Knapsack.sum(solution.point()) / solution.floor() - 1;
    }

    private Solution solution() {
        double shortfall = Math.min(1, Arrays.stream(times(primal)).min().orElseThrow());
        double[] point =
                Arrays.stream(primal, 0, columns).map(y -> y / shortfall).toArray();
        double[] weights = Arrays.copyOfRange(dual, columns, dual.length);
        double heaviest = Arrays.stream(transposeTimes(dual)).max().orElseThrow();
        return new Solution(point, weights, Knapsack.sum(weights) / heaviest);
    }

    /** Mehrotra's predictor and corrector. Returns false if the arithmetic has broken down. */
    private boolean step() {
        DenseLu system = new DenseLu(normalMatrix());
        int size = primal.length;
        double[] products = new double[size];
        double[][] bold = direction(system, products);
        double primalStep = Math.min(1, reach(primal, bold[0]));
        double dualStep = Math.min(1, reach(dual, bold[1]));
        double now = Knapsack.worth(primal, dual);
        double then = 0;
        for (int j = 0; j < size; j++) {
            then += (primal[j] + primalStep * bold[0][j]) * (dual[j] + dualStep * bold[1][j]);
        }
        double ratio = then / now;
        double barrier = Math.max(0.05, ratio * ratio) * now / size;
        Arrays.setAll(products, j -> barrier - bold[0][j] * bold[1][j]);
        double[][] move = direction(system, products);
        primalStep = Math.min(1, 0.95 * reach(primal, move[0]));
        dualStep = Math.min(1, 0.95 * reach(dual, move[1]));
        if (!(primalStep > 0 && dualStep > 0)) {
            return false;
        }
        for (int j = 0; j < size; j++) {
            primal[j] += primalStep * move[0][j];
            dual[j] += dualStep * move[1][j];
        }
        return true;
    }

    /** The primal and dual moves that aim each pair's product at the given value. */
    private double[][] direction(DenseLu system, double[] products) {
        double[] covered = times(primal);
        double[] pushes = new double[primal.length];
        for (int i = 0, j = columns; i < rows.length; i++, j++) {
            pushes[j] = (products[j] - dual[j] * (covered[i] - 1 - primal[j])) / primal[j];
        }
        double[] right = transposeTimes(pushes);
        Arrays.setAll(right, j -> right[j] - 1 + products[j] / primal[j]);
        double[] primalMove = Arrays.copyOf(system.solve(right), primal.length);
        double[] coverMove = times(primalMove);
        for (int i = 0, j = columns; i < rows.length; i++, j++) {
            primalMove[j] = coverMove[i] + (covered[i] - 1 - primal[j]);
        }
        double[] dualMove = new double[dual.length];
        Arrays.setAll(dualMove, j -> (products[j] - dual[j] * primalMove[j]) / primal[j] - dual[j]);
        return new double[][] {primalMove, dualMove};
    }

    private double[][] normalMatrix() {
        double[][] matrix = new double[columns][columns];
        double[] zero = new double[columns];
        for (int i = 0; i < rows.length; i += 4) {
            double[][] four = new double[4][];
            double[] weight = new double[4];
            for (int k = 0; k < 4; k++) {
                boolean present = i + k < rows.length;
                four[k] = present ? rows[i + k] : zero;
                weight[k] = present ? -dual[columns + i + k] / primal[columns + i + k] : 0;
            }
            for (int a = 0; a < columns; a++) {
                DenseLu.subtractFour(
                        matrix[a],
                        a,
                        weight[0] * four[0][a],
                        four[0],
                        weight[1] * four[1][a],
                        four[1],
                        weight[2] * four[2][a],
                        four[2],
                        weight[3] * four[3][a],
                        four[3]);
            }
        }
        for (int a = 0; a < columns; a++) {
            // The last digits of the diagonal keep equal columns from making the matrix singular.
            matrix[a][a] = matrix[a][a] * (1 + 1e-14) + dual[a] / primal[a];
            for (int b = 0; b < a; b++) {
                matrix[a][b] = matrix[b][a];
            }
        }
        return matrix;
    }

    private static double reach(double[] values, double[] move) {
        double fastest = 0;
        for (int j = 0; j < values.length; j++) {
            fastest = Math.max(fastest, -move[j] / values[j]);
        }
        return 1 / fastest;
    }

    /** The rows times the first part of a primal vector. */
    private double[] times(double[] vector) {
        double[] product = new double[rows.length];
        Arrays.setAll(product, i -> Knapsack.worth(rows[i], vector));
        return product;
    }

    /** The columns times the second part of a dual vector. */
    private double[] transposeTimes(double[] vector) {
        double[] product = new double[columns];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double weight = vector[columns + i];
            for (int j = 0; j < columns; j++) {
                product[j] += weight * row[j];
            }
        }
        return product;
    }
}
