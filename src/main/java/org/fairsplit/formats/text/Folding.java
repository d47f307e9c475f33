package org.fairsplit.formats.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The one way in which typed text is compared, in every search and match. It forgives case, accents, special letters,
 * the digits of other scripts, punctuation and leading zeros. Folded text is for comparing, never for showing.
 */
public final class Folding {
    private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");
    private static final Pattern SPACE_BESIDE_LETTER = Pattern.compile("(?<!\\d) | (?!\\d)");
    private static final Map<Integer, String> LETTERS = new ConcurrentHashMap<>();

    private Folding() {}

    /** Plain lower-case words with single spaces, so that "Coût_total" becomes "cout total". Zeros stay. */
    public static String words(String text) {
        var words = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            String folded = character(text.codePointAt(i));
            if (!folded.equals(" ") || (!words.isEmpty() && words.charAt(words.length() - 1) != ' ')) {
                words.append(folded);
            }
        }
        return words.toString().strip();
    }

    /** Equal for two spellings of one name or number: "PB-01" and "pb 1", but not "1-23" and "12-3". */
    public static String key(String text) {
        return SPACE_BESIDE_LETTER.matcher(withoutLeadingZeros(words(text))).replaceAll("");
    }

    /** Whether two texts are spellings of one. Texts of symbols alone, such as emoji, have to be equal. */
    public static boolean same(String one, String other) {
        String key = key(one);
        return key.isEmpty() ? one.equals(other) : key.equals(key(other));
    }

    /** What a search looks in. Punctuation is dropped, so "O'Brien" holds both "obrien" and "brien". */
    public static String searchable(String text) {
        return SPACES.splitAsStream(text)
                .map(word -> words(word).replace(" ", ""))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** What a search looks for: each of these has to occur in the {@link #searchable} text. */
    public static List<String> searchTerms(String query) {
        return SPACES.splitAsStream(withoutLeadingZeros(words(query)))
                .filter(term -> !term.isEmpty())
                .toList();
    }

    public static String withoutLeadingZeros(String text) {
        return text.indexOf('0') < 0 ? text : LEADING_ZEROS.matcher(text).replaceAll("");
    }

    private static String character(int c) {
        // Only the first plane is remembered, which bounds the memory that a visitor's text can take.
        return c > Character.MAX_VALUE ? fold(c) : LETTERS.computeIfAbsent(c, Folding::fold);
    }

    private static String fold(int c) {
        var folded = new StringBuilder();
        UCharacter.foldCase(Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD), true)
                .codePoints()
                .forEach(part -> folded.append(part(part)));
        return folded.toString().isBlank() && !folded.isEmpty() ? " " : folded.toString();
    }

    private static String part(int c) {
        int type = Character.getType(c);
        if (Character.isDigit(c)) {
            return Integer.toString(Character.digit(c, 10));
        }
        if (type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK) {
            // In the scripts of India, South-East Asia and Japan a mark is part of the spelling.
            return (c >= 0x900 && c < 0x1AB0) || c == 0x3099 || c == 0x309A ? Character.toString(c) : "";
        }
        if (type == Character.FORMAT || c == 'ـ') {
            return "";
        }
        if (!Character.isLetter(c) || (c >= 0x2B9 && c <= 0x2BF)) {
            return " ";
        }
        return switch (c) {
            case 'ة' -> "ه";
            case 'ى', 'ی' -> "ي";
            case 'ک' -> "ك";
            case 'ٱ' -> "ا";
            default ->
                c > 0x7F && Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN
                        ? Latin.TO_ASCII
                                .transliterate(Character.toString(c))
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("\\P{L}", "")
                        : Character.toString(c);
        };
    }

    /** Its rules are slow to load, and only letters such as ł, ø and æ need them. */
    private static final class Latin {
        static final Transliterator TO_ASCII = Transliterator.getInstance("Latin-ASCII");
    }
}
