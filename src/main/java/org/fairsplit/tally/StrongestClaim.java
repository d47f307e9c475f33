package org.fairsplit.tally;

import java.util.Comparator;

/** Funds the project with the highest R+ that fits, again and again. The cheaper wins a tie, then the earlier. */
final class StrongestClaim extends WholeRule {
    StrongestClaim() {
        super(
                "strongest-claim",
                "Strongest claim",
                "Funds whole projects one at a time, always the one with most support for its cost among the voters"
                        + " who have got least so far.");
    }

    @Override
    Decision decide(Count count) {
        return fundByStrength(
                count,
                shares -> Claims.ifFunded(count, shares),
                Comparator.<Integer>comparingLong(count::cost).thenComparing(Comparator.naturalOrder()));
    }
}
