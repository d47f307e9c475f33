package org.fairsplit.formats.money;

import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.DecimalMark;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** Reads the amount to be split, which must be above zero. */
public final class Budgets {
    private Budgets() {}

    /** The budget of the options, or null if they have none. */
    public static @Nullable Purse given(ReadOptions options, int decimals) {
        String budget = options.budget();
        return budget == null ? null : parse(budget, decimals, options.decimalMark(), Message.of("place.budget"));
    }

    public static Purse parse(String text, int decimals, @Nullable DecimalMark mark, Message place) {
        long amount;
        try {
            amount = Amounts.parse(text, decimals, mark);
        } catch (FormatException e) {
            throw e.at(place);
        }
        return purse(amount, decimals, place);
    }

    public static Purse purse(long amount, int decimals, Message place) {
        if (amount == 0) {
            throw new FormatException(Message.of("typedAmount.nothingToSplit", place));
        }
        return new Purse(amount, decimals);
    }

    /** @deprecated Give the place as a {@link Message}, which can be translated. */
    @Deprecated
    public static Purse parse(String text, int decimals, @Nullable DecimalMark mark, String place) {
        return parse(text, decimals, mark, Message.verbatim(place));
    }

    /** @deprecated Give the place as a {@link Message}, which can be translated. */
    @Deprecated
    public static Purse purse(long amount, int decimals, String place) {
        return purse(amount, decimals, Message.verbatim(place));
    }
}
