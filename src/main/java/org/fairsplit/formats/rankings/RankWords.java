package org.fairsplit.formats.rankings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.text.Folding;

/** Reads places in a ranking from headings and cells, in English, Spanish, French, Polish and Arabic. */
final class RankWords {
    static final int NONE = -1;
    static final int UNRANKED = 0;

    private static final int LONGEST = 300;
    private static final Set<String> CHOICE = Set.copyOf(CellText.foldAll(
            "choice, rank, ranking, preference, pick, priority, place, option, opción, preferencia, elección, puesto, lugar, prioridad,"
                    + " favourite, favorite, favorito, favorita, favori, préféré, ulubiony, classement, clasificación, position, choix, préférence, vœu, voeu, rang, priorité, wybór, miejsce, preferencja, priorytet,"
                    + " الخيار, الاختيار, خيار, اختيار, الأولوية, المرتبة"));
    private static final List<List<String>> ORDINALS = Stream.of(
                    "first, primera, primer, primero, premier, première, pierwszy, pierwsze, pierwsza, الأول, الأولى",
                    "second, segunda, segundo, deuxième, seconde, drugi, drugie, druga, الثاني, الثانية",
                    "third, tercera, tercer, tercero, troisième, trzeci, trzecie, trzecia, الثالث, الثالثة",
                    "fourth, cuarta, cuarto, quatrième, czwarty, czwarte, czwarta, الرابع, الرابعة",
                    "fifth, quinta, quinto, cinquième, piąty, piąte, piąta, الخامس, الخامسة",
                    "sixth, sexta, sexto, sixième, szósty, szóste, szósta, السادس, السادسة",
                    "seventh, séptima, séptimo, septième, siódmy, siódme, siódma, السابع, السابعة",
                    "eighth, octava, octavo, huitième, ósmy, ósme, ósma, الثامن, الثامنة",
                    "ninth, novena, noveno, neuvième, dziewiąty, dziewiąte, dziewiąta, التاسع, التاسعة",
                    "tenth, décima, décimo, dixième, dziesiąty, dziesiąte, dziesiąta, العاشر, العاشرة")
            .map(CellText::foldAll)
            .toList();
    private static final Set<String> NOTHING = Set.copyOf(
            CellText.foldAll(
                    "n/a, na, none, blank, no answer, no opinion, no preference, no vote, abstain, sin opinión, sans opinion, sans avis, nie mam zdania, not ranked, unranked, ninguno, ninguna, aucun, aucune, brak, لا شيء"));
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,4})(st|nd|rd|th|er|re|ere|e|eme|a|o|ra|ro|da|do)?");
    private static final Pattern PLAIN = Pattern.compile("#?(\\d{1,4})(?:[.,](?:0{0,2}|0{4,}))?");
    private static final Pattern LABELLED =
            Pattern.compile("(\\d{1,4})(?:st|nd|rd|th)?(?: choice)? ?[-–(=:] ?(\\p{L}\\D{2,60})");
    private static final Set<String> BEST = Set.copyOf(
            CellText.foldAll(
                    "best, most, top, highest, excellent, mejor, más, meilleur, plus, najlepszy, najbardziej, najważniejszy, الأفضل"));
    private static final Set<String> WORST = Set.copyOf(CellText.foldAll(
            "worst, least, last, lowest, poor, not, peor, menos, pire, moins, najgorszy, najmniej, الأسوأ, الأقل"));
    private static final Pattern EXPONENT = Pattern.compile("\\d(?:[.,]\\d{1,20})?[eE]\\+?0?[0-3]");
    private static final Pattern GLUED = Pattern.compile("(?<=\\p{L}{3})(?=\\d)");

    private RankWords() {}

    /** The place that a heading such as "1st choice" or "Choix 2" stands for, or {@link #NONE}. */
    static int ofHeading(String heading) {
        if (heading.length() > LONGEST || ColumnHeadings.asksForReasons(heading)) {
            return NONE;
        }
        List<String> words = words(ColumnHeadings.bracketed(heading).subject());
        if (words.size() == 1) {
            return words.get(0).chars().allMatch(Character::isDigit) ? NONE : ordinal(words.get(0));
        }
        // "Q2. Your 1st choice" and "1. Choice 3": a written ordinal is surest, then the number after the word.
        int place = NONE;
        for (int i = 0; i < words.size(); i++) {
            if (CHOICE.contains(words.get(i))) {
                int before = i > 0 ? ordinal(words.get(i - 1)) : NONE;
                int after = i + 1 < words.size() ? ordinal(words.get(i + 1)) : NONE;
                boolean written = before > 0 && !words.get(i - 1).chars().allMatch(Character::isDigit);
                int found = written || after <= 0 ? before : after;
                place = found > 0 ? found : place;
            }
        }
        return place;
    }

    /** True of "Your 1st choice", and false of "2" and of a longer text that mentions a place. */
    static boolean isOnlyAPlace(String heading) {
        return ofHeading(heading) > 0 && words(heading).size() <= 4;
    }

    /** "Favourite project" and "Top choice" are the first place where other headings give the later ones. */
    static boolean isFavourite(String heading) {
        return heading.length() <= LONGEST
                && !ColumnHeadings.asksForReasons(heading)
                && !meansWorst(heading)
                && words(heading).stream().anyMatch(word -> CHOICE.contains(word) || BEST.contains(word));
    }

    /** Whether a cell's label puts the best at the high end, as "5 (best)" and "1 - least important" do. */
    static boolean countsUpwards(String cell) {
        Matcher labelled = LABELLED.matcher(cell);
        if (!labelled.matches()) {
            return false;
        }
        List<String> label = words(labelled.group(2));
        return Integer.parseInt(labelled.group(1)) == 1
                ? meansWorst(labelled.group(2))
                : label.stream().anyMatch(BEST::contains)
                        && label.stream().allMatch(word -> ordinal(word) == NONE)
                        && !meansWorst(labelled.group(2));
    }

    private static boolean meansWorst(String text) {
        return words(text).stream().anyMatch(WORST::contains);
    }

    /** The rank in a cell such as "2", "2nd", "1 (best)" or "Second choice"; otherwise {@link #UNRANKED} or {@link #NONE}. */
    static int ofCell(String cell) {
        Matcher plain = PLAIN.matcher(cell);
        if (plain.matches()) {
            return Integer.parseInt(plain.group(1));
        }
        if (meansNothing(cell)) {
            return UNRANKED;
        }
        if (EXPONENT.matcher(cell).matches()) {
            BigDecimal rank = new BigDecimal(cell.replace(',', '.')).stripTrailingZeros();
            return rank.scale() <= 0 ? rank.intValue() : NONE;
        }
        if (cell.length() > LONGEST || !Character.isLetterOrDigit(cell.charAt(0))) {
            return NONE;
        }
        Matcher labelled = LABELLED.matcher(cell);
        if (labelled.matches()) {
            return Integer.parseInt(labelled.group(1));
        }
        List<String> words =
                words(cell).stream().filter(word -> !CHOICE.contains(word)).toList();
        return words.size() == 1 ? ordinal(words.get(0)) : NONE;
    }

    static boolean meansNothing(String cell) {
        return cell.chars().allMatch(c -> Character.getType(c) == Character.DASH_PUNCTUATION)
                || (!cell.startsWith("#") && cell.length() < 30 && NOTHING.contains(Folding.words(cell)));
    }

    private static List<String> words(String text) {
        return List.of(GLUED.matcher(Folding.words(text)).replaceAll(" ").split(" "));
    }

    private static int ordinal(String word) {
        Matcher number = NUMBER.matcher(word);
        if (number.matches()) {
            return Integer.parseInt(number.group(1));
        }
        for (int i = 0; i < ORDINALS.size(); i++) {
            if (ORDINALS.get(i).contains(word)) {
                return i + 1;
            }
        }
        return NONE;
    }
}
