package org.fairsplit.formats.table;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * The sheet of a document that holds the table, and the row of its headings.
 *
 * @param header null if the table has none
 * @param head the first rows of the sheet
 * @param firstRow the number of the first row that can be data
 */
public record SheetChoice(String sheet, @Nullable Row header, List<Row> head, int firstRow) {
    private static final int ROWS_SEARCHED = 50;
    private static final Pattern NUMBER_OR_DATE = Pattern.compile("\\d[\\d .,]*+|\\d{1,4}[-/.]\\d\\d?[-/.]\\d.*");

    private SheetChoice(String sheet, @Nullable Row header, List<Row> head) {
        this(sheet, header, head, header == null ? 0 : header.number() + 1);
    }

    /** The sheet that the options name, or else all. */
    public static List<String> allowed(Document document, ReadOptions options) {
        String name = options.sheet();
        if (name == null || document instanceof TextDocument) {
            return document.sheets();
        }
        return List.of(document.sheets().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new FormatException(
                        Message.of("readingSheet.noSuchSheet", quote(name), CellText.firstFew(document.sheets())))));
    }

    /**
     * @param findHeader picks the headings from a sheet's first rows, or none
     * @param suffices whether this could be the sheet that is meant
     */
    public static SheetChoice find(
            Document document,
            ReadOptions options,
            Function<SheetChoice, @Nullable Row> findHeader,
            Predicate<SheetChoice> suffices) {
        List<String> sheets = allowed(document, options);
        List<Answer> filled = new ArrayList<>();
        List<Answer> tabular = new ArrayList<>();
        List<Answer> suitable = new ArrayList<>();
        for (String sheet : sheets) {
            SheetChoice found = in(document, sheet, options, findHeader);
            if (sheets.size() == 1 && !found.head.isEmpty()) {
                return found;
            }
            if (!found.head.isEmpty()) {
                List<String> cells = found.topCells();
                String sample = cells.stream()
                        .limit(6)
                        .map(cell -> cell.substring(0, Math.min(40, cell.length())))
                        .collect(Collectors.joining(", "));
                Answer choice = new Answer(sheet, Message.verbatim(sheet), Message.verbatim(sample));
                filled.add(choice);
                if (cells.size() > 1 && found.head.size() > 1) {
                    tabular.add(choice);
                }
                if (suffices.test(found)) {
                    suitable.add(choice);
                }
            }
        }
        if (filled.isEmpty()) {
            throw new FormatException(Message.of("reading.empty"));
        }
        List<Answer> choices = !suitable.isEmpty() ? suitable : !tabular.isEmpty() ? tabular : filled;
        if (choices.size() > 1) {
            throw new AmbiguityException(
                    Message.of(
                            "readingSheet.severalSheets",
                            CellText.firstFew(
                                    choices.stream().map(Answer::value).toList())),
                    Topic.SHEET,
                    Message.of("readingSheet.whichSheet"),
                    choices);
        }
        return in(document, choices.get(0).value(), options, findHeader);
    }

    private static SheetChoice in(
            Document document, String sheet, ReadOptions options, Function<SheetChoice, @Nullable Row> findHeader) {
        List<Row> rows = document.rows(sheet, Document.SILENT).head(ROWS_SEARCHED);
        List<Row> head = TwoRowHeader.joinedIn(rows);
        Integer stated = options.headerRow();
        if (head.isEmpty() || (stated != null && stated == 0)) {
            return new SheetChoice(sheet, null, rows);
        }
        if (stated != null) {
            return new SheetChoice(
                    sheet,
                    Stream.concat(head.stream(), rows.stream())
                            .filter(row -> row.number() == stated)
                            .findFirst()
                            .orElseThrow(() -> new FormatException(Message.of("readingSheet.noSuchHeader", stated))),
                    head);
        }
        Row header = findHeader.apply(new SheetChoice(sheet, null, head));
        return new SheetChoice(sheet, header, header == null ? rows : head);
    }

    public SheetChoice withHeader(@Nullable Row row) {
        return new SheetChoice(sheet, row, head);
    }

    /** For a header that turns out to be data. Short rows above it may be data too, and not titles. */
    public SheetChoice withDataFrom(int row) {
        return new SheetChoice(sheet, null, head, row);
    }

    /** The headings, or the first row if there are none. */
    public List<String> topCells() {
        return (header == null ? head.get(0) : header).cells();
    }

    /** @param score how much a row looks like the headings; zero if not at all */
    public @Nullable Row bestHeader(ToIntFunction<List<String>> score) {
        int[] widths = head.stream().mapToInt(SheetChoice::filledCells).sorted().toArray();
        int usual = widths[widths.length / 2];
        Row best = null;
        int bestScore = 0;
        boolean belowData = false;
        for (Row row : head) {
            // A title or a row of data may hold one known heading by chance, so such a row needs two.
            int points = score.applyAsInt(row.cells());
            boolean doubtful = points == 1 && (filledCells(row) < usual || holdsData(row) || belowData);
            belowData |= filledCells(row) >= usual && usual > 1 && holdsData(row);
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
        return holdsData(first) ? null : first;
    }

    private static int filledCells(Row row) {
        return row.filledCells().size();
    }

    /** Whether the row has an address, a number, an amount or a date, which headings seldom have. */
    public static boolean holdsData(Row row) {
        return row.filledCells().stream()
                .anyMatch(cell ->
                        cell.contains("@") || NUMBER_OR_DATE.matcher(cell).matches() || TypedNumber.isAmount(cell));
    }
}
