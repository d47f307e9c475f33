package org.fairsplit.tally;

import java.util.List;

/**
 * What a council requires of a result, whatever the rule. Minimums belong to each {@link Candidate}.
 *
 * @param threshold a project with fewer supporters, or fewer points on points ballots, gets nothing; zero for none
 * @param exclusive groups of project ids; at most one project of each group is funded
 * @param roundTo part funding is in multiples of this many minor units; zero for none
 */
public record Conditions(long threshold, List<List<String>> exclusive, long roundTo) {
    public static final Conditions NONE = new Conditions(0, List.of(), 0);

    /** Guarantees are measured before rounding, so the budget must hold at least this many rounding units. */
    public static final int FEWEST_ROUNDING_UNITS = 1000;

    public Conditions {
        if (threshold < 0 || roundTo < 0) {
            throw new IllegalArgumentException("A threshold or a rounding unit cannot be negative.");
        }
        exclusive = exclusive.stream().<List<String>>map(List::copyOf).toList();
    }

    public Conditions withThreshold(long least) {
        return new Conditions(least, exclusive, roundTo);
    }

    public Conditions withExclusive(List<List<String>> groups) {
        return new Conditions(threshold, groups, roundTo);
    }

    public Conditions withRoundTo(long unit) {
        return new Conditions(threshold, exclusive, unit);
    }
}
