package org.fairsplit.formats;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * A workbook that is meant to be read: several sheets, each with a heading, column widths and number formats. Cells
 * are written as by {@link SheetWriter}, so text is never run as a formula.
 */
public final class ReportWorkbook implements AutoCloseable {
    private static final int HEADER_ROW = 1;

    /** {@code format} is a spreadsheet's number format, or null for text. The width is in characters. */
    public record Column(String title, int width, @Nullable String format) {
        public static Column text(String title, int width) {
            return new Column(title, width, null);
        }

        public static Column number(String title, int decimals) {
            return new Column(
                    title, decimals == 0 ? 14 : 17, decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals));
        }

        /** For shares from 0 to 1. */
        public static Column percent(String title) {
            return new Column(title, 14, "0.0%");
        }
    }

    private final Workbook workbook;
    private final boolean rightToLeft;
    private @Nullable Worksheet sheet;
    private List<Column> columns = List.of();
    private int nextRow;

    public ReportWorkbook(OutputStream out, boolean rightToLeft) {
        this.workbook = new Workbook(out, "Fairsplit", "1.0");
        this.rightToLeft = rightToLeft;
    }

    /** Starts the next sheet. */
    public void sheet(String name, String heading, List<Column> itsColumns) {
        Worksheet next = workbook.newWorksheet(name);
        if (rightToLeft) {
            next.rightToLeft();
        }
        next.paperSize(PaperSize.A4_PAPER);
        next.pageOrientation("landscape");
        next.setFitToPage(true);
        next.fitToHeight((short) 0);
        next.repeatRows(HEADER_ROW);
        next.freezePane(0, HEADER_ROW + 1);
        XlsxWriter.put(next, 0, 0, heading);
        next.style(0, 0).bold().format("@").set();
        for (int i = 0; i < itsColumns.size(); i++) {
            Column column = itsColumns.get(i);
            next.width(i, column.width());
            XlsxWriter.put(next, HEADER_ROW, i, column.title());
            next.style(HEADER_ROW, i)
                    .bold()
                    .fillColor("ECF2F3")
                    .wrapText(true)
                    .verticalAlignment("top")
                    .set();
        }
        sheet = next;
        columns = itsColumns;
        nextRow = HEADER_ROW + 1;
    }

    public void row(@Nullable Object... cells) {
        Worksheet current = Objects.requireNonNull(sheet, "No sheet has been started.");
        for (int i = 0; i < cells.length; i++) {
            String format = columns.get(i).format();
            XlsxWriter.put(current, nextRow, i, cells[i]);
            current.style(nextRow, i)
                    .format(requireNonNullElse(format, "@"))
                    .wrapText(format == null)
                    .verticalAlignment("top")
                    .set();
        }
        nextRow++;
    }

    /** Finishes the file, and leaves the stream open. */
    @Override
    public void close() {
        try {
            workbook.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
