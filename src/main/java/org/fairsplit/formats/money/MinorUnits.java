package org.fairsplit.formats.money;

import static org.fairsplit.formats.FormatException.quote;

import java.math.BigDecimal;
import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Message;

/** Turns a value into whole minor units, or says why it is not an amount of the currency. */
public final class MinorUnits {
    private MinorUnits() {}

    public static long of(BigDecimal value, int decimals, String typed) {
        if (value.signum() < 0) {
            throw negative(typed);
        }
        BigDecimal minor = value.scaleByPowerOfTen(decimals);
        if (minor.compareTo(BigDecimal.valueOf(Amounts.MAX_MINOR_UNITS)) > 0) {
            throw new FormatException(
                    Message.of("typedAmount.tooLarge", quote(typed), Amounts.plain(Amounts.MAX_MINOR_UNITS, decimals)));
        }
        if (minor.stripTrailingZeros().scale() > 0) {
            throw new FormatException(Message.of("typedAmount.tooPrecise", quote(typed), decimals));
        }
        return minor.longValueExact();
    }

    static FormatException negative(String typed) {
        return new FormatException(Message.of("typedAmount.negative", quote(typed)));
    }
}
