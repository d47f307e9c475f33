package org.fairsplit.formats;

import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** Makes a purse, or says why an amount cannot be one. */
final class Budgets {
    private Budgets() {}

    /** The budget of the options, or null if they have none. */
    static @Nullable Purse given(ReadOptions options, int decimals) {
        String budget = options.budget();
        return budget == null ? null : parse(budget, decimals, options.decimalMark(), "The budget");
    }

    static Purse parse(String text, int decimals, @Nullable DecimalMark mark, String place) {
        long amount;
        try {
            amount = Amounts.parse(text, decimals, mark);
        } catch (FormatException e) {
            throw e.at(place);
        }
        return purse(amount, decimals, place);
    }

    static Purse purse(long amount, int decimals, String place) {
        if (amount == 0) {
            throw new FormatException(place + ": there is nothing to split. Give an amount above 0.");
        }
        return new Purse(amount, decimals);
    }
}
