package org.fairsplit.formats.rankings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.text.Folding;
import org.jspecify.annotations.Nullable;

/** What the heading of a form's column says. */
final class ColumnHeadings {
    private static final int LONGEST = 600;
    private static final Set<String> ABOUT_THE_VOTER = Set.copyOf(
            CellText.foldAll(
                    "#, id, no, nr, number, row, index, ballot, ballot id, ballot no, ballot number, voter, voter id, respondent, respondent id,"
                            + " response, response id, timestamp, date, time, start, end, start time, completion time, last modified time,"
                            + " start date, end date, submitted, submission date, submitdate, lastpage, last page, status, progress, finished,"
                            + " response type, name, email, e-mail, email address, age, gender, sex, district, ward, polling station, batch, comment,"
                            + " comments, notes, marca temporal, fecha, nombre, edad, votante, comentarios, horodateur, nom, commentaires,"
                            + " id de la réponse, dernière page, sygnatura czasowa, data, lp, wiek, uwagi, طابع زمني, الاسم, العمر, الرقم"));
    private static final Pattern ASKS_FOR_REASONS =
            Pattern.compile("\\b(?:why|explain|reasons?|comments?|por que|pourquoi|dlaczego|uzasadnienie|لماذا)\\b");
    private static final Pattern ASKS_FOR_AN_ORDER = Pattern.compile(
            "\\b(?:rank(?:s|ed|ing)?|order|sort|prioriti[sz]e|ordena|ordene|orden|clasifi\\w+|classe[rz]|classement|ordre"
                    + "|uszereguj|kolejnos\\w+|رتب|ترتيب)\\b");
    private static final Pattern ASKS_FOR_POINTS = Pattern.compile(
            "\\b(?:rate|rating|scores?|points|stars|puntua\\w*|puntos|valora\\w*|notez|ocen\\w*|punkt\\w*|قيم)\\b");
    private static final Pattern NAMES_POINTS =
            Pattern.compile("\\b(?:points|pts|puntos|punkt(?:y|ow)|pkt|نقاط|النقاط)\\b");
    private static final Pattern POINTS_AFTER = Pattern.compile("(?i)(.*[^ (]) \\(?(points|pts|puntos|punkty|pkt)\\)?");
    private static final Pattern ASKS_FOR_TICKS = Pattern.compile(
            "\\b(?:any order|no (?:particular )?order|in order to|tick|all that apply|cualquier orden|dowolnej kolejnosci|n importe quel ordre)\\b");
    private static final Pattern WORST_FIRST = Pattern.compile(
            "\\b(?:(?:least|worst|lowest) (?:\\w+ )?(?:to|first)|de (?:menos|menor|peor) a|du moins|od najmniej|1 (?:is |being |for )?(?:the |your )?(?:least|worst|lowest)"
                    + "|(?:[2-9]|10) (?:is |being |for )?(?:the |your )?(?:best|most|highest|favou?rite)(?! (?:projects|ideas|proposals|important projects))|highe(?:r|st) (?:number )?is (?:the )?be(?:tter|st))\\b");
    private static final Pattern NUMBERED_BALLOT = Pattern.compile(
            "(?:ballot|voter|respondent|papeleta|votante|bulletin|votant|electeur|wyborca|karta|ناخب) ?\\d{1,6}");
    /** What form tools put between a question and the project that a column is about. */
    private static final Pattern JOINT = Pattern.compile(
            " [-–—] | ?>> ?|: |[?.] |[/_.]|(?i:(?<=points|puntos|punkty|votes?|score|rank) (?:for|to|para|pour|dla|na) )");

    /** A heading as a question and the project or place that it is about. The question may be empty. */
    record Parts(String question, String subject) {}

    private ColumnHeadings() {}

    static boolean isAboutTheVoter(String heading) {
        return !heading.isEmpty() && heading.length() < LONGEST && ABOUT_THE_VOTER.contains(Folding.words(heading));
    }

    static boolean numbersABallot(String heading) {
        return heading.length() < 30
                && NUMBERED_BALLOT.matcher(Folding.words(heading)).matches();
    }

    /** "Why is it your first choice?" has the words of a place, and holds none. */
    static boolean asksForReasons(String heading) {
        return has(heading, ASKS_FOR_REASONS);
    }

    static boolean headsProjects(String heading) {
        return Field.PROJECT_NAME.headings().stream().anyMatch(known -> known.equalsIgnoreCase(heading));
    }

    static boolean asksForAnOrder(String heading) {
        return has(heading, ASKS_FOR_AN_ORDER) && !has(heading, ASKS_FOR_TICKS);
    }

    /** Such as "from least to most important" or "5 = best". */
    static boolean putsTheWorstFirst(String heading) {
        return has(heading, WORST_FIRST);
    }

    private static boolean has(String heading, Pattern words) {
        return heading.length() < LONGEST
                && words.matcher(Folding.words(heading)).find();
    }

    static boolean asksForPoints(String heading) {
        return has(heading, ASKS_FOR_POINTS) || has(heading, NAMES_POINTS);
    }

    /** Points themselves, which are added up, and not a rating or an order. */
    static boolean namesPoints(String heading) {
        return has(heading, NAMES_POINTS) && !asksForAnOrder(heading);
    }

    /** Splits "Rank these [Park]", where either part may have brackets of its own. Any other heading is all subject. */
    static Parts bracketed(String heading) {
        int open = heading.indexOf('[');
        for (int i = heading.length() - 1, depth = 0; i > open && heading.endsWith("]"); i--) {
            depth += heading.charAt(i) == ']' ? 1 : heading.charAt(i) == '[' ? -1 : 0;
            if (depth == 0) {
                open = i;
            }
        }
        return open >= 0 && heading.endsWith("]")
                ? new Parts(
                        heading.substring(0, open).strip(),
                        heading.substring(open + 1, heading.length() - 1).strip())
                : new Parts("", heading);
    }

    /** The split whose subject is a project, the longest subject first; null if there is none. */
    static @Nullable Parts aboutAProject(String heading, ProjectIndex projects) {
        List<Parts> splits = new ArrayList<>(List.of(new Parts("", heading), bracketed(heading)));
        if (heading.length() < LONGEST && !heading.endsWith("]")) {
            // "Q1_2" is the second row of a question, and not the project with the number 2.
            JOINT.matcher(heading)
                    .results()
                    .limit(12)
                    .filter(joint -> joint.group().length() > 1
                            || heading.substring(joint.end()).chars().anyMatch(Character::isLetter))
                    .map(joint -> new Parts(heading.substring(0, joint.start()), heading.substring(joint.end())))
                    .forEach(splits::add);
            splits.add(beforePoints(heading));
        }
        return splits.stream()
                .filter(parts -> !parts.subject().isEmpty() && projects.find(parts.subject()) != ProjectIndex.UNKNOWN)
                .findFirst()
                .orElse(null);
    }

    /** Splits "Park (points)". Any other heading is all subject. */
    private static Parts beforePoints(String heading) {
        Matcher points = POINTS_AFTER.matcher(heading);
        return points.matches() ? new Parts(points.group(2), points.group(1)) : new Parts("", heading);
    }

    /** Without a list of projects, a question shows itself by starting several headings alike. */
    static Parts among(String heading, List<String> headings) {
        if (heading.endsWith("]") || heading.length() > LONGEST) {
            return bracketed(heading);
        }
        Parts parts = new Parts("", heading);
        long most = 2;
        for (MatchResult joint : JOINT.matcher(heading).results().limit(12).toList()) {
            String start = heading.substring(0, joint.end());
            long alike =
                    headings.stream().filter(other -> other.startsWith(start)).count();
            boolean question = joint.group().contains(">>")
                    || asksForAnOrder(start)
                    || asksForPoints(start)
                    || start.contains("?");
            if (alike >= most && question && joint.end() < heading.length()) {
                most = alike;
                parts = new Parts(heading.substring(0, joint.start()), heading.substring(joint.end()));
            }
        }
        return parts;
    }
}
