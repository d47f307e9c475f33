package org.fairsplit.formats;

import java.math.BigDecimal;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.money.MinorUnits;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Money as people type it, to and from whole minor units. The messages are written to stand beside a form field. */
public final class Amounts {
    /** Exact in a double, and the sum over the most projects allowed fits in a long. */
    public static final long MAX_MINOR_UNITS = 999_999_999_999_999L;

    private Amounts() {}

    /**
     * Reads {@code 1 234,50 zł}, {@code $1,234.50}, {@code 1'234.50} and the like exactly. With fewer than three
     * decimals, the separator of {@code 300,000} marks thousands.
     *
     * @param decimals the currency's number of decimals
     * @throws FormatException if the text is no amount, or is negative, too precise, too large or ambiguous
     */
    public static long parse(String text, int decimals) {
        return parse(text, decimals, null);
    }

    /** As {@link #parse(String, int)}; a known mark decides {@code 1,234}, and changes no text that is clear. */
    public static long parse(String text, int decimals, @Nullable DecimalMark known) {
        return MinorUnits.of(TypedNumber.of(text).valueAsTyped(decimals, known), decimals, text);
    }

    /**
     * As {@link #parse(String, int)}, and refuses the sign of another currency, since nothing is converted.
     *
     * @param currency an ISO 4217 code, or empty for money without one, which takes any sign
     */
    public static long parseIn(String currency, String text, int decimals) {
        String sign = TypedNumber.of(text).sign();
        if (!currency.isEmpty() && CurrencySigns.isSign(sign) && !CurrencySigns.fits(sign, currency)) {
            throw new FormatException(Message.of("typedAmount.otherCurrency", FormatException.quote(text), currency));
        }
        return parse(text, decimals);
    }

    /** Such as {@code 1234.50}: a point, no grouping and no symbol. */
    public static String plain(long minor, int decimals) {
        return BigDecimal.valueOf(minor, decimals).toPlainString();
    }

    /** As {@link #plain}, but never ambiguous to {@link #parse(String, int)}, as 1.250 dinars would be. */
    public static String editable(long minor, int decimals) {
        String plain = plain(minor, decimals);
        if (decimals != 3) {
            return plain;
        }
        String shortest =
                BigDecimal.valueOf(minor, decimals).stripTrailingZeros().toPlainString();
        return shortest.equals(plain) && TypedNumber.of(plain).isAmbiguous() ? plain + "0" : shortest;
    }
}
