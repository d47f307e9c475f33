package org.fairsplit.election.commands;

import java.math.BigDecimal;
import org.fairsplit.formats.Amounts;
import org.fairsplit.language.Denomination;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Commands give amounts in whole units of the currency, such as 12.50. They are stored as 1250. */
public final class StoredAmount {
    private StoredAmount() {}

    /** Zero, with a violation, for an amount that is missing, not positive, or not exact in the currency. */
    public static long of(@Nullable BigDecimal amount, Denomination money, String field, Validation validation) {
        if (amount == null || amount.signum() <= 0) {
            validation.reject(field, amount == null ? "amount.missing" : "amount.notPositive");
            return 0;
        }
        BigDecimal minor = amount.movePointRight(money.decimals()).stripTrailingZeros();
        if (minor.compareTo(BigDecimal.valueOf(Amounts.MAX_MINOR_UNITS)) > 0) {
            String most = Amounts.plain(Amounts.MAX_MINOR_UNITS, money.decimals());
            validation.reject(field, "amount.tooLarge", amount.toPlainString(), most);
        } else if (minor.scale() > 0) {
            validation.reject(field, "amount.tooPrecise", amount.toPlainString(), money.decimals());
        } else {
            return minor.longValueExact();
        }
        return 0;
    }

    public static @Nullable BigDecimal toAmount(@Nullable Long minorUnits, Denomination money) {
        return minorUnits == null ? null : BigDecimal.valueOf(minorUnits, money.decimals());
    }

    /** For an amount that may be zero. */
    public static long ofOrZero(BigDecimal amount, Denomination money, String field, Validation validation) {
        return amount.signum() == 0 ? 0 : of(amount, money, field, validation);
    }
}
