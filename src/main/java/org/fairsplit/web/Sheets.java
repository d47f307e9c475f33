package org.fairsplit.web;

import jakarta.ws.rs.core.Response;
import java.util.function.Consumer;
import org.fairsplit.formats.SheetWriter;
import org.jspecify.annotations.Nullable;

/** A table as a download: CSV if the format says so, else XLSX. */
public final class Sheets {
    private Sheets() {}

    public static Response download(String name, @Nullable String format, Consumer<SheetWriter> rows) {
        boolean csv = "csv".equals(format);
        return Responses.download(
                name + (csv ? ".csv" : ".xlsx"),
                csv ? SheetWriter.CSV_MEDIA_TYPE : SheetWriter.XLSX_MEDIA_TYPE,
                out -> {
                    try (SheetWriter sheet = csv ? SheetWriter.csv(out) : SheetWriter.xlsx(out, "Fairsplit")) {
                        rows.accept(sheet);
                    }
                });
    }
}
