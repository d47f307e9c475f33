package org.fairsplit.tally.solver;

/** The minimiser's split and the maximiser's weights. */
public record Saddle(double[] x, double[] z) {}
