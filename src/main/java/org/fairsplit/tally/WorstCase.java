package org.fairsplit.tally;

/**
 * A bound that holds for a rule on any ballots of this shape.
 *
 * @param measure {@code fairness}, {@code distortion} or {@code nashDistortion}
 * @param fromPaper whether it is the paper's theorem; the bound by ballot length is not
 */
public record WorstCase(String measure, double factor, boolean fromPaper) {}
