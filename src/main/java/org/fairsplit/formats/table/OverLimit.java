package org.fairsplit.formats.table;

import java.util.Locale;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;

/** The errors for a file that passes one of the {@link Limits}. */
public final class OverLimit {
    private OverLimit() {}

    public static FormatException exceeded(String subject, long limit, String unit, String fix) {
        return new FormatException(String.format(
                Locale.ROOT, "%s has more than %,d %s, which is the limit. %s", subject, limit, unit, fix));
    }

    static FormatException tooManyBytes() {
        return exceeded("The file", Limits.BYTES >> 20, "MB", "Remove the columns that are not needed.");
    }

    public static FormatException tooManyRows() {
        return exceeded("The file", Limits.ROWS, "rows", "Check that it is the right file.");
    }
}
