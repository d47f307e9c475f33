package org.fairsplit.tally.measures;

/** The two ways in which the paper scales each voter's utilities. */
public enum Utilities {
    /** They add up to 1. */
    UNIT_SUM,
    /** The largest is 1. */
    UNIT_RANGE;

    /** What each project is worth to a voter who values this many equally and the others not at all. */
    public double height(int projects) {
        return this == UNIT_SUM ? 1.0 / projects : 1;
    }
}
