package org.fairsplit.tally.solver;

import java.util.Arrays;

/**
 * Gaussian elimination with partial pivoting. Most of a count is spent here, so the inner loop takes four rows at once
 * in a form that the compiler vectorises, and no operation's order depends on the machine.
 */
final class DenseLu {
    private final double[][] rows;
    private final int[] columns;

    /** Factors the matrix in place. If it is singular, solutions are not finite. */
    DenseLu(double[][] matrix) {
        rows = matrix;
        columns = new int[matrix.length];
        Arrays.setAll(columns, column -> column);
        for (int i = 0; i < rows.length; i++) {
            int k = 0;
            for (; k + 4 <= i; k += 4) {
                eliminateFour(rows[i], k);
            }
            for (; k < i; k++) {
                eliminate(rows[i], k, rows.length);
            }
            pivot(i);
        }
    }

    double[] solve(double[] right) {
        int n = rows.length;
        double[] y = right.clone();
        for (int i = 0; i < n; i++) {
            y[i] -= dot(rows[i], y, 0, i);
        }
        double[] solution = new double[n];
        for (int i = n - 1; i >= 0; i--) {
            y[i] = (y[i] - dot(rows[i], y, i + 1, n)) / rows[i][i];
            solution[columns[i]] = y[i];
        }
        return solution;
    }

    private static double dot(double[] row, double[] y, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += row[j] * y[j];
        }
        return sum;
    }

    private void eliminate(double[] row, int k, int end) {
        double[] pivotRow = rows[k];
        double factor = row[k] / pivotRow[k];
        row[k] = factor;
        for (int j = k + 1; j < end; j++) {
            row[j] -= factor * pivotRow[j];
        }
    }

    private void eliminateFour(double[] row, int k) {
        double[] p = rows[k];
        double[] q = rows[k + 1];
        double[] r = rows[k + 2];
        double[] s = rows[k + 3];
        double a = row[k] / p[k];
        double b = (row[k + 1] - a * p[k + 1]) / q[k + 1];
        double c = (row[k + 2] - a * p[k + 2] - b * q[k + 2]) / r[k + 2];
        double d = (row[k + 3] - a * p[k + 3] - b * q[k + 3] - c * r[k + 3]) / s[k + 3];
        row[k] = a;
        row[k + 1] = b;
        row[k + 2] = c;
        row[k + 3] = d;
        subtractFour(row, k + 4, a, p, b, q, c, r, d, s);
    }

    static void subtractFour(
            double[] row,
            int from,
            double a,
            double[] p,
            double b,
            double[] q,
            double c,
            double[] r,
            double d,
            double[] s) {
        for (int j = from; j < row.length; j++) {
            row[j] -= (a * p[j] + b * q[j]) + (c * r[j] + d * s[j]);
        }
    }

    /** Brings the row's largest remaining entry to the diagonal by swapping two columns. */
    private void pivot(int i) {
        double[] row = rows[i];
        int largest = i;
        for (int j = i + 1; j < row.length; j++) {
            if (Math.abs(row[j]) > Math.abs(row[largest])) {
                largest = j;
            }
        }
        if (largest != i) {
            for (double[] any : rows) {
                double value = any[i];
                any[i] = any[largest];
                any[largest] = value;
            }
            int column = columns[i];
            columns[i] = columns[largest];
            columns[largest] = column;
        }
    }
}
