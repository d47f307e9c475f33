package org.fairsplit.formats.table;

import java.util.Locale;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.tally.Message;

/** The errors for a file that passes one of the {@link Limits}. */
public final class OverLimit {
    private OverLimit() {}

    /** @deprecated Give {@link FormatException} a {@link Message}, which can be translated. */
    @Deprecated
    public static FormatException exceeded(String subject, long limit, String unit, String fix) {
        return new FormatException(Message.verbatim(String.format(
                Locale.ROOT, "%s has more than %,d %s, which is the limit. %s", subject, limit, unit, fix)));
    }

    static FormatException tooManyBytes() {
        return new FormatException(Message.of("fileLimit.bytes", Limits.BYTES >> 20));
    }

    public static FormatException tooManyRows() {
        return new FormatException(Message.of("fileLimit.rows", Limits.ROWS));
    }
}
