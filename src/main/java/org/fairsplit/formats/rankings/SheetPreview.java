package org.fairsplit.formats.rankings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.ballots.ProjectList;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.pabulib.PabulibRows;
import org.fairsplit.formats.preflib.PrefLibReader;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Rows;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * The top of a sheet of ballots as it is written, and as it is understood. It is made even if the sheet cannot be read.
 *
 * @param letters one for each column
 * @param layout null unless it is settled
 * @param headerRow null likewise, and 0 if there is no header
 */
public record SheetPreview(
        List<String> letters,
        List<Line> cells,
        @Nullable Layout layout,
        @Nullable Integer headerRow,
        List<Line> ballots) {
    private static final int ROWS = 6;
    private static final int BALLOTS = 10;
    private static final int COLUMNS = 60;
    private static final int LONGEST_CELL = 70;

    public record Line(int row, List<String> cells) {}

    /** @deprecated Say how its few words are to be worded. */
    @Deprecated
    public static @Nullable SheetPreview of(Path file, ReadOptions options) {
        return of(file, options, Message::english);
    }

    /** Null for Pabulib, PrefLib, and a file that has no rows to show. */
    public static @Nullable SheetPreview of(Path file, ReadOptions options, Function<Message, String> words) {
        var warnings = new Warnings();
        try (Document document = Document.open(file, options, warnings);
                Rows pabulib = PabulibRows.open(document, options)) {
            return pabulib != null || PrefLibReader.recognises(document, options)
                    ? null
                    : of(document, options, warnings, words);
        } catch (FormatException unreadable) {
            return null;
        }
    }

    private static SheetPreview of(
            Document document, ReadOptions options, Warnings warnings, Function<Message, String> words) {
        try {
            ProjectList list = ProjectList.read(options, CurrencySigns.decimals(options.currency()), warnings);
            try (BallotSheet sheet = FormReader.open(document, list, options, warnings)) {
                List<Line> ballots = new ArrayList<>();
                for (Iterator<BallotSheet.Ballot> all =
                                sheet.ballots(Document.SILENT).iterator();
                        ballots.size() < BALLOTS && all.hasNext(); ) {
                    BallotSheet.Ballot ballot = all.next();
                    String times = ballot.copies() == 1 ? "" : ballot.copies() + " × ";
                    ballots.add(new Line(
                            ballot.row().number(),
                            List.of(
                                    ballot.fault() == null
                                            ? times + words.apply(sheet.shown(ballot))
                                            : words.apply(Message.of("readingBallots.unreadable")))));
                }
                return top(
                        document,
                        sheet.table().sheet(),
                        sheet.layout(),
                        sheet.table().headerRow(),
                        ballots);
            }
        } catch (FormatException unsettled) {
            return top(
                    document,
                    new LayoutFinder(document, null)
                            .findTable(options.withHeaderRow(0))
                            .sheet(),
                    null,
                    null,
                    List.of());
        }
    }

    private static SheetPreview top(
            Document document, String sheet, @Nullable Layout layout, @Nullable Integer headerRow, List<Line> ballots) {
        List<Row> head = document.rows(sheet, Document.SILENT).head(ROWS);
        int width = Math.min(COLUMNS, head.stream().mapToInt(Row::width).max().orElse(0));
        List<Line> cells = head.stream()
                .map(row -> new Line(
                        row.number(),
                        IntStream.range(0, width)
                                .mapToObj(column -> shortened(row.shown(column)))
                                .toList()))
                .toList();
        return new SheetPreview(
                IntStream.range(0, width).mapToObj(Table::letters).toList(), cells, layout, headerRow, ballots);
    }

    /** A form's heading ends in what tells it from the next, so it is cut in the middle. */
    private static String shortened(String cell) {
        return cell.codePointCount(0, cell.length()) <= LONGEST_CELL
                ? cell
                : cell.substring(0, cell.offsetByCodePoints(0, LONGEST_CELL / 2)) + "…"
                        + cell.substring(cell.offsetByCodePoints(cell.length(), -LONGEST_CELL / 2));
    }
}
