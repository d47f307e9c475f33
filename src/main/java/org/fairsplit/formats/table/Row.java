package org.fairsplit.formats.table;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * A row as it stands in the file.
 *
 * @param number as a spreadsheet counts rows
 * @param line as a text editor counts, which differs after a cell with a line break
 * @param numeric the cells that a workbook stores as numbers; null in a text file
 * @param look what a workbook shows beyond its stored values
 */
public record Row(
        int number,
        int line,
        List<String> rawCells,
        @Nullable BitSet numeric,
        RowLook look) {

    public Row(int number, int line, List<String> rawCells, @Nullable BitSet numeric) {
        this(number, line, rawCells, numeric, RowLook.PLAIN);
    }

    /** The cell as its author sees it: in its number format, or without the apostrophe that guards CSV text. */
    public String shown(int column) {
        return numeric == null
                ? CellText.clean(FormulaGuard.remove(cell(column)))
                : CellText.clean(look.formatted().getOrDefault(column, raw(column)));
    }

    /** Whether a workbook holds a date, a time or a percentage here, which is read as the text that it shows. */
    public boolean isDateOrPercentage(int column) {
        return !isNumber(column) && look.formatted().containsKey(column);
    }

    public List<String> filledCells() {
        return cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    public String raw(int column) {
        return column >= 0 && column < rawCells.size() ? rawCells.get(column) : "";
    }

    public String cell(int column) {
        return CellText.clean(raw(column));
    }

    public List<String> cells() {
        return IntStream.range(0, width()).mapToObj(this::cell).toList();
    }

    public boolean isNumber(int column) {
        return numeric != null && column >= 0 && numeric.get(column);
    }

    /** The number of cells up to the last that holds something. */
    public int width() {
        int width = rawCells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean isBlank() {
        for (int column = 0; column < rawCells.size(); column++) {
            if (!cell(column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Where to look in an election file. */
    public Message where() {
        return numeric == null ? Message.of("place.line", line) : Message.of("place.row", number);
    }

    /** @deprecated Use {@link #where}, which can be translated. */
    @Deprecated
    public String place() {
        return where().english();
    }
}
