package org.fairsplit.formats;

import org.fairsplit.formats.table.Remedy;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Input that cannot be read. The message is written for whoever supplied it: the place, the value and the fix. */
public class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;

    private final transient Message problem;

    public FormatException(Message problem) {
        this(problem, null);
    }

    public FormatException(Message problem, @Nullable Throwable cause) {
        super(cause);
        this.problem = problem;
    }

    /** @deprecated Give a {@link Message}, which can be translated. */
    @Deprecated
    public FormatException(String message) {
        this(Message.verbatim(message));
    }

    /** @deprecated Give a {@link Message}, which can be translated. */
    @Deprecated
    public FormatException(String message, Throwable cause) {
        this(Message.verbatim(message), cause);
    }

    /** The same problem with a place, such as "Line 7", before its message. */
    public FormatException at(Message place) {
        return new FormatException(Message.of("plain.at", place, problem), this);
    }

    /** For a place that needs no translating, such as a file's name. */
    public FormatException at(String place) {
        return at(Message.verbatim(place));
    }

    /** What a page says: the place, the problem and its remedy, which names no option of the command line. */
    public Message problem() {
        return problem;
    }

    /** In English, with the command line's options where a page would name a field. */
    @Override
    public String getMessage() {
        return Remedy.withFlags(problem);
    }

    /** A user's value as messages show it: quoted, short, and without characters that would steer a terminal. */
    public static String quote(String value) {
        StringBuilder shown = new StringBuilder("\"");
        value.codePoints()
                .limit(LONGEST_QUOTE)
                .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        boolean cut = value.codePointCount(0, value.length()) > LONGEST_QUOTE;
        return shown.append(cut ? "...\"" : "\"").toString();
    }
}
