package org.fairsplit.formats.table;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** The rows under a header, which can be walked any number of times. It does not own its document. */
public final class Table {
    /** Turns a row into what its reader wants, or leaves it out. */
    public interface RowReader<T> {
        /** @param next null for the last row */
        @Nullable
        T read(Row row, @Nullable Row next);
    }

    private final Document document;
    private final SheetChoice choice;
    private final Warnings warnings;
    private final List<String> headings;
    private final List<Rows> open = new ArrayList<>();

    public Table(Document document, SheetChoice choice, Warnings warnings) {
        this.document = document;
        this.choice = choice;
        this.warnings = warnings;
        Row header = choice.header();
        int widest = firstRows().stream().mapToInt(Row::width).max().orElse(0);
        // In text, cells beyond the header's own are a fault. In a workbook they are a column without a heading.
        int width = header == null
                ? widest
                : Math.max(
                        header.width(),
                        header.numeric() == null
                                ? Math.min(widest, header.rawCells().size())
                                : widest);
        this.headings = IntStream.range(0, width)
                .mapToObj(column -> header == null ? "" : header.shown(column))
                .toList();
    }

    /** Empty texts where a column has none. */
    public List<String> headings() {
        return headings;
    }

    public List<String> shownHeadings() {
        return IntStream.range(0, headings.size())
                .mapToObj(i -> headings.get(i).isEmpty() ? letters(i) : headings.get(i))
                .toList();
    }

    public String sheet() {
        return choice.sheet();
    }

    public int headerRow() {
        return choice.header() == null ? 0 : choice.header().number();
    }

    public List<Row> firstRows() {
        return choice.head().stream().filter(this::isBelowHeader).toList();
    }

    /** The filled cells of a column's first rows. */
    public List<String> firstCells(int column) {
        return firstRows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    public String label(int column) {
        return column < headings.size() && !headings.get(column).isEmpty()
                ? quote(headings.get(column))
                : letters(column);
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** The column with this heading or, failing that, this letter. */
    public int column(String name) {
        List<Integer> headed = IntStream.range(0, headings.size())
                .filter(column -> headings.get(column).equalsIgnoreCase(name))
                .boxed()
                .toList();
        return headed.size() == 1
                ? headed.get(0)
                : IntStream.range(0, headings.size())
                        .filter(column -> letters(column).equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new FormatException(Message.of(
                                "readingSheet.noSingleColumn",
                                quote(name),
                                letters(Math.max(0, headings.size() - 1)),
                                CellText.firstFew(shownHeadings()))));
    }

    /** The rows above the headings. */
    public List<Row> titles() {
        return choice.head().stream().filter(row -> row.number() < headerRow()).toList();
    }

    /** An unquoted separator in a cell shifts the cells after it, so none of the row can be trusted. */
    public void checkWidth(Row row) {
        Row header = choice.header();
        if (header != null
                && row.numeric() == null
                && row.rawCells().size() > header.rawCells().size()
                && row.width() > headings.size()) {
            throw new FormatException(Message.of(
                    "readingSheet.tooWide",
                    row.number(),
                    row.width(),
                    headings.size(),
                    quote(row.cell(row.width() - 1))));
        }
    }

    public <T> Iterator<T> iterator(DoubleConsumer progress, RowReader<T> reader) {
        Rows rows = document.rows(choice.sheet(), progress);
        open.add(rows);
        return new Iterator<>() {
            private @Nullable Row ahead = belowHeader(rows);
            private @Nullable T current;

            @Override
            public boolean hasNext() {
                while (current == null && ahead != null) {
                    Row row = ahead;
                    ahead = belowHeader(rows);
                    current = reader.read(row, ahead);
                }
                return current != null;
            }

            @Override
            public T next() {
                T found = hasNext() ? current : null;
                if (found == null) {
                    throw new NoSuchElementException();
                }
                current = null;
                return found;
            }
        };
    }

    public Iterable<Row> rows(DoubleConsumer progress) {
        return () -> iterator(progress, (row, next) -> row);
    }

    private @Nullable Row belowHeader(Rows rows) {
        for (Row row; (row = rows.next()) != null; ) {
            if (!isBelowHeader(row)) {
                continue;
            }
            if (!repeatsHeader(row)) {
                if (row.look().hidden()) {
                    warnings.add(Message.of("readingSheet.hiddenRows"));
                }
                return row;
            }
            warnings.add(Message.of("readingSheet.repeatedHeader"));
        }
        return null;
    }

    /** Qualtrics puts a row of its own ids under the headings. */
    private boolean isBelowHeader(Row row) {
        return row.number() >= choice.firstRow() && !row.raw(0).startsWith("{\"ImportId\"");
    }

    /** Joined files repeat their header. A header of numbers alone could equal a real row, so it is never skipped. */
    private boolean repeatsHeader(Row row) {
        Row header = choice.header();
        return header != null
                && row.cell(0).equals(header.cell(0))
                && row.cells().equals(header.cells())
                && headings.stream().anyMatch(heading -> heading.chars().anyMatch(Character::isLetter));
    }

    public void closePasses() {
        open.forEach(Rows::close);
        open.clear();
    }
}
