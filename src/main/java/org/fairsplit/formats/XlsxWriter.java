package org.fairsplit.formats;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.fairsplit.formats.table.FormulaGuard;
import org.jspecify.annotations.Nullable;

final class XlsxWriter extends SheetWriter {
    private static final int ROWS_IN_MEMORY = 500;
    /** In a workbook, _x0041_ stands for the letter A unless its first underscore is escaped in turn. */
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)");

    private final Workbook workbook;
    private final String name;
    private Worksheet sheet;
    private List<? extends @Nullable Object> header = List.of();
    private int nextRow;

    XlsxWriter(OutputStream out, String name) {
        this.workbook = new Workbook(out, "Fairsplit", "1.0");
        this.name = name.isBlank() ? "Sheet" : name;
        this.sheet = workbook.newWorksheet(this.name);
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) {
        try {
            if (nextRow == Worksheet.MAX_ROWS) {
                sheet.finish();
                sheet = workbook.newWorksheet(name);
                nextRow = 0;
                row(header);
            }
            if (nextRow == 0) {
                header = new ArrayList<>(cells);
                sheet.freezePane(0, 1);
            }
            for (int column = 0; column < cells.size(); column++) {
                put(column, cells.get(column));
            }
            if (++nextRow % ROWS_IN_MEMORY == 0) {
                sheet.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(int column, @Nullable Object cell) {
        put(sheet, nextRow, column, cell);
        if (cell == null || asNumber(cell) != null) {
            return;
        }
        if (nextRow == 0) {
            sheet.style(nextRow, column).bold().format("@").set();
        } else if (FormulaGuard.looksLikeFormula(cell.toString())) {
            // The text format keeps it text even after someone edits the cell.
            sheet.style(nextRow, column).format("@").set();
        }
    }

    static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        BigDecimal number = asNumber(cell);
        if (number != null) {
            sheet.value(row, column, number);
        } else if (cell != null) {
            // Inline, because a table of shared strings would have to stay in memory.
            sheet.inlineString(
                    row, column, LOOKS_ESCAPED.matcher(cell.toString()).replaceAll("_x005F_"));
        }
    }

    @Override
    public void close() {
        try {
            workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
