package org.fairsplit.formats.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.tally.Message;

/** The forms in which cells are kept and compared. */
public final class CellText {
    /** Unicode's own bound for one letter. Composing a longer run takes quadratic time. */
    private static final int MOST_ACCENTS = 30;

    private CellText() {}

    /** Trimmed and composed, with ordinary spaces and line ends, and no control characters. */
    public static String clean(String raw) {
        int plain = 0;
        while (plain < raw.length() && raw.charAt(plain) >= ' ' && raw.charAt(plain) < 0x7F) {
            plain++;
        }
        if (plain == raw.length()) {
            return raw.trim();
        }
        StringBuilder text = new StringBuilder(raw.length());
        int accents = 0;
        for (int c : raw.replace("\r\n", "\n").replace('\r', '\n').codePoints().toArray()) {
            if (Character.isISOControl(c) ? c != '\n' && c != '\t' : c == '\uFEFF' || c == '\u200B') {
                continue;
            }
            accents = isAccent(c) ? accents + 1 : 0;
            if (Character.isSpaceChar(c)) {
                text.append(' ');
            } else if (accents <= MOST_ACCENTS) {
                text.appendCodePoint(c);
            }
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC).strip();
    }

    private static boolean isAccent(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    /** The folded forms of phrases separated by commas. */
    public static List<String> foldAll(String phrases) {
        return Arrays.stream(phrases.split(",")).map(Folding::words).toList();
    }

    public static String oneLine(String text) {
        return clean(text).replace('\n', ' ');
    }

    /** The first few values, quoted, for a message. */
    public static Message firstFew(List<String> values) {
        String shown = values.stream().limit(8).map(FormatException::quote).collect(Collectors.joining(", "));
        return values.size() > 8 ? Message.of("place.andMore", shown, values.size() - 8) : Message.verbatim(shown);
    }

    /** @deprecated Use {@link #firstFew}, which can be translated. */
    @Deprecated
    public static String some(List<String> values) {
        return firstFew(values).english();
    }
}
