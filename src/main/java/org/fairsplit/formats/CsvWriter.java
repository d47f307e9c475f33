package org.fairsplit.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.fairsplit.formats.table.FormulaGuard;
import org.jspecify.annotations.Nullable;

final class CsvWriter extends SheetWriter {
    private final Writer out;

    CsvWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        write("\uFEFF");
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) {
        StringJoiner line = new StringJoiner(",", "", "\r\n");
        for (Object cell : cells) {
            BigDecimal number = asNumber(cell);
            line.add(number != null ? number.toPlainString() : cell == null ? "" : text(cell.toString()));
        }
        write(line.toString());
    }

    /** Semicolons and tabs are quoted too: a spreadsheet that splits on them must not find a formula after one. */
    private static String text(String cell) {
        String guarded = FormulaGuard.add(cell);
        boolean plain = guarded.chars().noneMatch(c -> c < ' ' || c == ',' || c == ';' || c == '"');
        return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
    }

    private void write(String text) {
        try {
            out.write(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
