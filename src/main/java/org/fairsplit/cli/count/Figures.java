package org.fairsplit.cli.count;

import java.math.BigDecimal;
import java.util.Locale;
import org.fairsplit.tally.Guarantee;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** Numbers as the reports show them, the same in every locale. */
final class Figures {
    private Figures() {}

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    static String money(@Nullable Purse purse, @Nullable Long minorUnits) {
        if (purse == null || minorUnits == null) {
            return "";
        }
        return String.format(
                Locale.ROOT, "%,." + purse.decimals() + "f", BigDecimal.valueOf(minorUnits, purse.decimals()));
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }

    static String decimal(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.3f", value) : "infinite";
    }

    static String guarantee(@Nullable Double figure) {
        return figure == null
                ? ""
                : Guarantee.roundUp(figure).map(BigDecimal::toPlainString).orElse("infinite");
    }
}
