package org.fairsplit.formats.table;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Choice;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * The sheet of a document that holds the table, and the row of its headings.
 *
 * @param header null if the table has none
 * @param head the first rows of the sheet
 */
public record SheetChoice(String sheet, @Nullable Row header, List<Row> head) {
    private static final int ROWS_SEARCHED = 50;

    /** The sheet that the options name, or else all. */
    public static List<String> allowed(Document document, ReadOptions options) {
        String name = options.sheet();
        if (name == null || document instanceof TextDocument) {
            return document.sheets();
        }
        return List.of(document.sheets().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new FormatException("The workbook has no sheet " + quote(name) + ". Choose from "
                        + CellText.some(document.sheets()) + ".")));
    }

    /**
     * @param score how much a row looks like the headings; zero if not at all
     * @param suffices whether a sheet with such headings could be the one meant
     */
    public static SheetChoice find(
            Document document,
            ReadOptions options,
            ToIntFunction<List<String>> score,
            Predicate<List<String>> suffices) {
        List<Choice> filled = new ArrayList<>();
        List<Choice> tabular = new ArrayList<>();
        List<Choice> suitable = new ArrayList<>();
        for (String sheet : allowed(document, options)) {
            SheetChoice found = in(document, sheet, options, score);
            if (!found.head.isEmpty()) {
                List<String> cells = (found.header == null ? found.head.get(0) : found.header).cells();
                String sample = cells.stream()
                        .limit(6)
                        .map(cell -> cell.substring(0, Math.min(40, cell.length())))
                        .collect(Collectors.joining(", "));
                Choice choice = new Choice(sheet, sheet, sample);
                filled.add(choice);
                if (cells.size() > 1 && found.head.size() > 1) {
                    tabular.add(choice);
                }
                if (suffices.test(cells)) {
                    suitable.add(choice);
                }
            }
        }
        if (filled.isEmpty()) {
            throw new FormatException("There is nothing to read: the file is empty. Check that it was saved.");
        }
        List<Choice> choices = !suitable.isEmpty() ? suitable : !tabular.isEmpty() ? tabular : filled;
        if (choices.size() > 1) {
            throw new AmbiguityException(
                    "The workbook has several sheets that could be meant: "
                            + CellText.some(choices.stream().map(Choice::value).toList()) + ". Choose one.",
                    Topic.SHEET,
                    "Which sheet should be read?",
                    choices);
        }
        return in(document, choices.get(0).value(), options, score);
    }

    private static SheetChoice in(
            Document document, String sheet, ReadOptions options, ToIntFunction<List<String>> score) {
        List<Row> head = document.rows(sheet, Document.SILENT).head(ROWS_SEARCHED);
        Integer stated = options.headerRow();
        if (head.isEmpty() || (stated != null && stated == 0)) {
            return new SheetChoice(sheet, null, head);
        }
        if (stated != null) {
            return new SheetChoice(
                    sheet,
                    head.stream()
                            .filter(row -> row.number() == stated)
                            .findFirst()
                            .orElseThrow(() -> new FormatException(
                                    "Row " + stated + " is empty or too far down to be the header. Choose another.")),
                    head);
        }
        return new SheetChoice(sheet, header(head, score), head);
    }

    private static @Nullable Row header(List<Row> head, ToIntFunction<List<String>> score) {
        int[] widths = head.stream().mapToInt(SheetChoice::filledCells).sorted().toArray();
        int usual = widths[widths.length / 2];
        Row best = null;
        int bestScore = 0;
        for (Row row : head) {
            // A title or a row of data may hold one known heading by chance, so such a row needs two.
            int points = score.applyAsInt(row.cells());
            boolean doubtful = points == 1 && (filledCells(row) < usual || holdsData(row));
            if (points > bestScore && !doubtful) {
                best = row;
                bestScore = points;
            }
        }
        if (best != null) {
            return best;
        }
        Row first = head.stream()
                .filter(row -> filledCells(row) >= usual)
                .findFirst()
                .orElseThrow();
        return holdsData(first) && score.applyAsInt(first.cells()) == 0 ? null : first;
    }

    private static int filledCells(Row row) {
        return (int) row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static boolean holdsData(Row row) {
        return row.cells().stream().anyMatch(cell -> cell.contains("@") || cell.matches("\\d[\\d .,]*+"));
    }
}
