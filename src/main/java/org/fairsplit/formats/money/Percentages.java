package org.fairsplit.formats.money;

import java.math.BigDecimal;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** A minimum given as a part of the cost, such as {@code 50%}. */
public final class Percentages {
    private Percentages() {}

    /**
     * Null if the text has no per cent sign.
     *
     * @throws FormatException if it has one, and is not a percentage from 0 to 100
     */
    public static @Nullable BigDecimal find(String text) {
        if (!text.contains("%")) {
            return null;
        }
        String plain = text.replaceAll("\\h", "").replace(',', '.');
        if (plain.matches("\\d{1,3}(\\.\\d{1,6})?%")) {
            BigDecimal percent = new BigDecimal(plain.replace("%", ""));
            if (percent.compareTo(BigDecimal.valueOf(100)) <= 0) {
                return percent;
            }
        }
        throw new FormatException(Message.of("typedAmount.notAPercentage", FormatException.quote(text)));
    }
}
