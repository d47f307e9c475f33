package org.fairsplit.tally;

import java.math.BigDecimal;

/** The money to split, in minor units of a currency with this many decimals. */
public record Purse(long budget, int decimals) {
    public Purse {
        if (budget <= 0) {
            throw new IllegalArgumentException("The budget must be above zero.");
        }
        if (decimals < 0 || decimals > 3) {
            throw new IllegalArgumentException("A currency has 0 to 3 decimals, not " + decimals + ".");
        }
    }

    /** Minor units as plain decimal text, such as {@code 1234.50}. */
    public String format(long minorUnits) {
        return BigDecimal.valueOf(minorUnits, decimals).toPlainString();
    }
}
