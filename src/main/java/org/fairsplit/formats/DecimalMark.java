package org.fairsplit.formats;

import org.fairsplit.tally.Message;

/** What separates whole units from their fraction. The other of the two may group thousands. */
public enum DecimalMark {
    POINT('.', "point"),
    COMMA(',', "comma");

    private final char symbol;
    private final String word;

    DecimalMark(char symbol, String word) {
        this.symbol = symbol;
        this.word = word;
    }

    /** Reads "point" or "comma", the values of an {@link AmbiguityException}'s choices, or the mark itself. */
    public static DecimalMark named(String name) {
        for (DecimalMark mark : values()) {
            if (mark.word.equalsIgnoreCase(name) || name.equals(String.valueOf(mark.symbol))) {
                return mark;
            }
        }
        throw new FormatException(Message.of("readOption.decimalMark", FormatException.quote(name)));
    }

    char symbol() {
        return symbol;
    }

    public String word() {
        return word;
    }

    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
