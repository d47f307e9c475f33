package org.fairsplit.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.money.AmountUnits;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.text.Folding;

/**
 * A column's heading without what does not name its content: a remark, a currency, a unit, a tax or a language.
 *
 * @param key folded, and without spaces
 * @param language the code of the language that the heading names, or empty
 */
record Heading(String key, String language) {
    private static final int LONGEST = 200;
    private static final Pattern REMARK = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Pattern SYMBOL = Pattern.compile("\\p{Sc}");
    private static final Pattern LAST_WORD = Pattern.compile("(.+?)(?: (?:in|en|w|de|of))? (\\S+)");
    private static final Pattern CODE = Pattern.compile("(.+)[/._]([a-z]{2})(?:-[A-Z]{2})?");
    private static final Set<String> TAX = Set.of(
            "incl",
            "inc",
            "including",
            "excl",
            "ex",
            "excluding",
            "with",
            "without",
            "vat",
            "tax",
            "net",
            "gross",
            "iva",
            "con",
            "sin",
            "tva",
            "z",
            "bez");
    private static final Set<String> CODES = Set.of(Locale.getISOLanguages());
    private static final Map<String, List<String>> LANGUAGE_NAMES = Map.of(
            "en", CellText.foldAll("en, english, inglés, anglais, angielski, الإنجليزية"),
            "es", CellText.foldAll("es, spanish, español, castellano, espagnol, hiszpański, الإسبانية"),
            "fr", CellText.foldAll("fr, french, francés, français, francuski, الفرنسية"),
            "pl", CellText.foldAll("pl, polish, polaco, polonais, polski, البولندية"),
            "ar", CellText.foldAll("ar, arabic, árabe, arabe, arabski, العربية"));

    /** The whole heading in the form that is compared. */
    static String exact(String heading) {
        return heading.equals("#")
                ? heading
                : heading.length() > LONGEST ? "" : Folding.words(heading).replace(" ", "");
    }

    static Heading of(String heading) {
        if (heading.length() > LONGEST) {
            return new Heading("", "");
        }
        Matcher code = CODE.matcher(heading);
        if (code.matches()
                && CODES.contains(code.group(2))
                && !Set.of("id", "no").contains(code.group(2))) {
            return new Heading(exact(code.group(1)), code.group(2));
        }
        Matcher last = LAST_WORD.matcher(Folding.words(heading));
        if (last.matches()) {
            for (var language : LANGUAGE_NAMES.entrySet()) {
                if (language.getValue().contains(last.group(2))) {
                    return new Heading(last.group(1).replace(" ", ""), language.getKey());
                }
            }
        }
        return new Heading(withoutMoney(REMARK.matcher(heading).replaceAll("")), "");
    }

    /** "Koszt w tys. zł" is "koszt". */
    private static String withoutMoney(String heading) {
        // Folding drops symbols, which would leave "Cost in" of "Cost in €". So a symbol first becomes a currency code.
        String key = Folding.words(SYMBOL.matcher(heading).replaceAll(" eur "));
        Matcher last = LAST_WORD.matcher(key);
        while (last.matches()
                && (CurrencySigns.isSign(last.group(2))
                        || AmountUnits.isUnit(last.group(2))
                        || TAX.contains(last.group(2)))) {
            key = last.group(1);
            last = LAST_WORD.matcher(key);
        }
        return key.replace(" ", "");
    }

    /** The language-less heading first, then English, then the other languages of the ballot, then any. */
    int preference() {
        return language.isEmpty() ? 0 : language.equals("en") ? 1 : LANGUAGE_NAMES.containsKey(language) ? 2 : 3;
    }
}
