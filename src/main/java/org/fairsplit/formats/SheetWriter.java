package org.fairsplit.formats;

import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Streams a table to a spreadsheet file; the first row is its header. A {@link Number} becomes a number cell (pass
 * money as a {@link BigDecimal}), null an empty cell, and anything else text that no spreadsheet runs as a formula.
 * Failures to write are thrown as {@link java.io.UncheckedIOException}.
 */
public abstract sealed class SheetWriter implements AutoCloseable permits CsvWriter, XlsxWriter {
    public static final String CSV_MEDIA_TYPE = "text/csv; charset=UTF-8";
    public static final String XLSX_MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    SheetWriter() {}

    /** Commas, CRLF and UTF-8 with a byte-order mark, which Excel needs to show accents. */
    public static SheetWriter csv(OutputStream out) {
        return new CsvWriter(out);
    }

    /** Rows beyond what one sheet holds go on to further sheets, under the same header. */
    public static SheetWriter xlsx(OutputStream out, String sheetName) {
        return new XlsxWriter(out, sheetName);
    }

    public final void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    public abstract void row(List<? extends @Nullable Object> cells);

    /** Finishes the file, and leaves the stream open. */
    @Override
    public abstract void close();

    /** Null for text, and for infinities, which no number cell can hold. */
    static @Nullable BigDecimal asNumber(@Nullable Object cell) {
        return cell instanceof Number number && Double.isFinite(number.doubleValue())
                ? new BigDecimal(number.toString())
                : null;
    }
}
