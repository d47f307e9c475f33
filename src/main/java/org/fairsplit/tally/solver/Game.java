package org.fairsplit.tally.solver;

/** A saddle problem: x minimises and z maximises the sum of z[a] * claim[a](x), where each claim is convex in x. */
public interface Game {
    /**
     * @param pulls minus the gradient in x of the weighted claims
     * @param hessian of the weighted claims in x; empty unless asked for
     * @param jacobian of each claim (row) in x (column); empty unless asked for
     */
    record Slopes(double[] claims, double[] pulls, double[][] hessian, double[][] jacobian) {}

    Slopes slopes(double[] x, double[] z, boolean secondOrder);

    /** The longest step along the direction, at most 1, over which the slopes at x can be trusted. */
    double safeStep(double[] x, double[] direction);

    /** A value that z proves no feasible x can go below. */
    double floor(Slopes slopes, double[] x, double[] z, double[] caps);
}
