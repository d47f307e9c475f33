package org.fairsplit.formats.money;

import java.util.regex.Pattern;
import org.fairsplit.formats.text.Folding;

/** Finds the words by which a heading or a title says that its amounts are in thousands or millions. */
public final class AmountUnits {
    private static final Pattern THOUSANDS = Pattern.compile(
            "k|k[a-z]{3}|000s?|thousands?|ths|tsd|teur|tys|tysiac(?:e|ach|y)?|mil|miles|milliers?|(?:ب?ال)?(?:الف|الاف)");
    private static final Pattern MILLIONS = Pattern.compile(
            "m|m[a-z]{3}|mn|mm|mio|mln|millions?|millones|milion(?:y|ach|ow)?|(?:ب?ال)?(?:مليون|ملايين)");
    private static final Pattern TIMES_THOUSAND =
            Pattern.compile("(?i)(?:[x×*(]|\\b(?:in|en|w))\\s*\\p{Sc}?\\s*1[ ,.']?000s?(?![ ,.']?\\d)");
    private static final Pattern OTHERS =
            Pattern.compile("cents|pence|centimos|centimes|groszach|hundreds|lakhs?|crores?|billions?|bn|mld");
    private static final Pattern AMOUNT = Pattern.compile("[1-9][\\d,.' ]*\\p{L}*");

    /** Stands for a unit that amounts cannot be converted from, such as cents. */
    public static final int OTHER = 2;

    private AmountUnits() {}

    /** 1,000, 1,000,000 or {@link #OTHER}, or 1 if the text names no unit. An amount such as "£2 million" names none. */
    public static int statedIn(String text) {
        if (TIMES_THOUSAND.matcher(text).find()) {
            return 1_000;
        }
        for (String word : Folding.words(AMOUNT.matcher(text).replaceAll(" ")).split(" ", -1)) {
            if (of(word) > 1) {
                return of(word);
            }
        }
        return 1;
    }

    public static boolean isUnit(String foldedWord) {
        return of(foldedWord) > 1 || foldedWord.matches("x?1000s?");
    }

    private static int of(String word) {
        // A letter before a currency code, as in kEUR, is a unit. In any other word of four letters it is not.
        if (word.matches("[km][a-z]{3}") && !word.matches(".(eur|usd|gbp|pln|chf|cad|aud|sek|nok|dkk|czk)")) {
            return 1;
        }
        return THOUSANDS.matcher(word).matches()
                ? 1_000
                : MILLIONS.matcher(word).matches()
                        ? 1_000_000
                        : OTHERS.matcher(word).matches() ? OTHER : 1;
    }
}
