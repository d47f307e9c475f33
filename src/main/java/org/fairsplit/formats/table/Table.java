package org.fairsplit.formats.table;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.money.TypedNumber;
import org.jspecify.annotations.Nullable;

/** The rows under a header, which can be walked any number of times. It does not own its document. */
public final class Table {
    private static final Set<String> TOTALS = Set.copyOf(
            CellText.foldAll(
                    "total, totals, grand total, sum, total general, totaux, somme, suma, razem, ogółem, łącznie, المجموع, الإجمالي"));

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
        int width = header != null
                ? header.width()
                : choice.head().stream().mapToInt(Row::width).max().orElse(0);
        this.headings = IntStream.range(0, width)
                .mapToObj(column -> header == null ? "" : text(header, column))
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

    public int headerRow() {
        return choice.header() == null ? 0 : choice.header().number();
    }

    public List<Row> firstRows() {
        return choice.head().stream().filter(row -> row.number() > headerRow()).toList();
    }

    public String label(int column) {
        return column < headings.size() && !headings.get(column).isEmpty()
                ? quote(headings.get(column))
                : letters(column);
    }

    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    public static String text(Row row, int column) {
        return row.numeric() == null ? CellText.clean(FormulaGuard.remove(row.cell(column))) : row.cell(column);
    }

    /** An unquoted separator in a cell shifts the cells after it, so none of the row can be trusted. */
    public void checkWidth(Row row) {
        Row header = choice.header();
        if (header != null
                && row.numeric() == null
                && row.rawCells().size() > header.rawCells().size()
                && row.width() > headings.size()) {
            throw new FormatException("Row " + row.number() + " has " + row.width() + " cells, but the header has "
                    + headings.size() + ". Put quotation marks around a cell that holds the separator, or remove "
                    + quote(row.cell(row.width() - 1)) + ".");
        }
    }

    public <T> Iterator<T> iterator(DoubleConsumer progress, Function<Row, T> view) {
        Rows rows = document.rows(choice.sheet(), progress);
        open.add(rows);
        return new Iterator<>() {
            private @Nullable Row ahead = belowHeader(rows);
            private @Nullable Row current = advance();

            @Override
            public boolean hasNext() {
                return current != null;
            }

            @Override
            public T next() {
                Row row = current;
                if (row == null) {
                    throw new NoSuchElementException();
                }
                current = advance();
                return view.apply(row);
            }

            private @Nullable Row advance() {
                Row row = ahead;
                ahead = row == null ? null : belowHeader(rows);
                if (row != null && ahead == null && isTotal(row)) {
                    warnings.add("Row " + row.number() + " was taken for a total and left out.");
                    return null;
                }
                return row;
            }
        };
    }

    public Iterable<Row> rows(DoubleConsumer progress) {
        return () -> iterator(progress, row -> row);
    }

    private @Nullable Row belowHeader(Rows rows) {
        for (Row row; (row = rows.next()) != null; ) {
            // Qualtrics puts a row of its own ids under the headings.
            if (row.number() <= headerRow() || row.raw(0).startsWith("{\"ImportId\"")) {
                continue;
            }
            if (!repeatsHeader(row)) {
                return row;
            }
            warnings.add("Rows that repeat the header were left out.");
        }
        return null;
    }

    /** Joined files repeat their header. A header of numbers alone could equal a real row, so it is never skipped. */
    private boolean repeatsHeader(Row row) {
        Row header = choice.header();
        return header != null
                && row.cell(0).equals(header.cell(0))
                && row.cells().equals(header.cells())
                && headings.stream().anyMatch(heading -> heading.chars().anyMatch(Character::isLetter));
    }

    private static boolean isTotal(Row row) {
        List<String> cells =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        return cells.size() > 1
                && TOTALS.contains(CellText.fold(cells.get(0)))
                && cells.stream().skip(1).allMatch(cell -> cell.startsWith("=") || TypedNumber.isAmount(cell));
    }

    public void closePasses() {
        open.forEach(Rows::close);
        open.clear();
    }
}
