package org.fairsplit.tally;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A project on the ballot. Money is in minor units of the currency.
 *
 * @param cost null if it has none
 * @param minimum the smallest useful amount under capped funding, or null if any amount is of use
 */
public record Candidate(
        String id,
        String name,
        @Nullable Long cost,
        @Nullable Long minimum) {
    public Candidate {
        if (cost != null && cost < 0) {
            throw new IllegalArgumentException("Project " + id + " has a negative cost.");
        }
        if (minimum != null && minimum < 0) {
            throw new IllegalArgumentException("Project " + id + " has a negative minimum.");
        }
    }

    public Candidate(String id, String name, @Nullable Long cost) {
        this(id, name, cost, null);
    }

    public Candidate withMinimum(@Nullable Long amount) {
        return new Candidate(id, name, cost, amount);
    }

    /** This part of a cost as a minimum, rounded up to a minor unit. */
    public static long percentOf(long cost, BigDecimal percent) {
        return BigDecimal.valueOf(cost)
                .multiply(percent)
                .movePointLeft(2)
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
    }
}
