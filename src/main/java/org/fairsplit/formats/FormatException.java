package org.fairsplit.formats;

/** Input that cannot be read. The message is written for whoever supplied it: the place, the value and the fix. */
public class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;

    public FormatException(String message) {
        super(message);
    }

    public FormatException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same problem with a place, such as "Line 7", before its message. */
    public FormatException at(String place) {
        return new FormatException(place + ": " + getMessage(), this);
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
