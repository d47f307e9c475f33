package org.fairsplit.tally;

/** Hears from a count as it goes, on the caller's thread. Throwing from it abandons the count. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (rule, step) -> {};

    /** A step is an iteration or a round; how many there will be is not known beforehand. */
    void step(String rule, int step);
}
