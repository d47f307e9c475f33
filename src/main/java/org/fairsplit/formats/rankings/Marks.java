package org.fairsplit.formats.rankings;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.text.Folding;
import org.jspecify.annotations.Nullable;

/** Reads a tick or points from a cell under a project. Like a rank, each is a number, 0, or {@link RankWords#NONE}. */
final class Marks {
    static final Pattern CHECK = Pattern.compile("[✓✔☑✅√]\\x{FE0F}?");
    static final Pattern CROSS = Pattern.compile("[xX×☒]");

    private static final Set<String> YES = Set.copyOf(
            CellText.foldAll("yes, y, true, checked, selected, ticked, sí, verdadero, oui, vrai, tak, prawda, نعم"));
    private static final Set<String> NO = Set.copyOf(
            CellText.foldAll("no, n, false, unchecked, not selected, unticked, falso, non, faux, nie, fałsz, لا"));

    /** Three zeros are left out, since 1.000 may be a thousand. */
    private static final Pattern POINTS =
            Pattern.compile("(?i)(\\p{Nd}{1,4})(?:[.,](?:0{0,2}|0{4,}))?(?: ?(?:points?|pts?|puntos?|pkt))?");

    private Marks() {}

    static int points(String cell) {
        Matcher number = POINTS.matcher(cell);
        if (number.matches()) {
            return Integer.parseInt(number.group(1));
        }
        return RankWords.meansNothing(cell) ? 0 : RankWords.NONE;
    }

    /** @param subject the column's project, whose name some form tools write in place of a tick */
    static int tick(String cell, String subject, @Nullable ProjectIndex projects) {
        if (CROSS.matcher(cell).matches() || CHECK.matcher(cell).matches() || isName(cell, subject, projects)) {
            return 1;
        }
        int number = points(cell);
        if (number != RankWords.NONE) {
            return number > 1 ? RankWords.NONE : number;
        }
        // "#N/A" and "no?" have the words of an answer, and are none.
        String word = cell.length() < 20 && cell.matches("[\\p{L}\\p{M} ]+") ? Folding.words(cell) : "";
        return YES.contains(word) ? 1 : NO.contains(word) || cell.equals("☐") ? 0 : RankWords.NONE;
    }

    /** Never a number, which under the project with that id would as well be a rank. */
    static boolean isName(String cell, String subject, @Nullable ProjectIndex projects) {
        if (cell.chars().noneMatch(Character::isLetter)) {
            return false;
        }
        return projects == null
                ? Folding.same(cell, subject)
                : projects.find(cell) >= 0 && projects.find(cell) == projects.find(subject);
    }
}
