package org.fairsplit.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairsplit.election.Election;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.Sheet;
import org.fairsplit.tally.Message;

/** Asks about a column that is not read, but looks like one that decides who votes on what. */
final class ColumnQuestions {
    private static final int MOST_CHOICES = 10;
    private static final Pattern NO_NAME =
            Pattern.compile("(?s).*(?:@|://|\\p{Sc}|%).*|\\d+[-/.,] ?\\d.*|[\\d ]*00|\\d{6,}|.{200,}|[^\\p{L}\\d]*");

    private final Sheet sheet;
    private final List<Integer> unread;
    private final Choices choices;
    private final Findings findings;

    ColumnQuestions(Sheet sheet, Columns columns, Choices choices, Findings findings) {
        this.sheet = sheet;
        this.unread = columns.unreadIn(sheet);
        this.choices = choices;
        this.findings = findings;
    }

    /** @param mayBeNew whether the list can bring districts that the election does not have yet */
    void askForDistricts(Election election, boolean mayBeNew) {
        List<String> headings = sheet.headings();
        ask(
                Field.DISTRICT,
                Message.of("importColumns.holdsDistricts"),
                column -> {
                    List<String> cells = sheet.firstCells(column);
                    return most(cells, cell -> election.district(cell).isPresent())
                            || (most(cells, NO_NAME.asMatchPredicate().negate())
                                    && (Field.DISTRICT.isMentionedIn(headings.get(column))
                                            || (mayBeNew && formGroups(cells))));
                },
                column -> sheet.firstCells(column).stream()
                        .distinct()
                        .limit(4)
                        .map(Findings::shortened)
                        .collect(Collectors.joining("; ")));
    }

    /** Unless the field has a column, or the uploader has said that it has none. */
    void ask(Field field, Message question, Predicate<Integer> looksLikeIt, Function<Integer, String> sample) {
        if (findings.asking()
                || sheet.column(field) != Sheet.NO_COLUMN
                || choices.column(field.key()).isPresent()) {
            return;
        }
        List<Answer> answers = new ArrayList<>(unread.stream()
                .filter(looksLikeIt)
                .limit(MOST_CHOICES)
                .map(column -> new Answer(
                        String.valueOf(column),
                        Message.of(
                                "importColumns.thisOne",
                                Findings.shortened(sheet.headings().get(column))),
                        Message.verbatim(sample.apply(column))))
                .toList());
        if (!answers.isEmpty()) {
            answers.add(new Answer(
                    String.valueOf(Sheet.NO_COLUMN), Message.of("importColumns.listHasNone"), Findings.NOTHING));
            findings.ask(Choices.COLUMN + field.key(), question, Message.of("importColumns.noPlainHeading"), answers);
        }
    }

    static boolean most(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** A few values that repeat, and are not just yes and no. */
    private static boolean formGroups(List<String> cells) {
        Set<String> values = Set.copyOf(cells);
        return values.size() > 1
                && 3 * values.size() <= 2 * cells.size()
                && !values.stream().allMatch(value -> YesOrNo.of(value).isPresent());
    }
}
