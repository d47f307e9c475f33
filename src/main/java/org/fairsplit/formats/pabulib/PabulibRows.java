package org.fairsplit.formats.pabulib;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.table.DelimitedRows;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Rows;
import org.fairsplit.formats.table.SheetChoice;
import org.fairsplit.formats.table.TextDocument;
import org.jspecify.annotations.Nullable;

/** Finds a Pabulib file's rows, whichever way a spreadsheet has split, padded or quoted them. */
public final class PabulibRows implements Rows {
    private static final Pattern START = Pattern.compile(
            "^[ \"]*+META[ \"]*+([;,\\t]?)[^\\r\\n\\p{L}]*+[\\r\\n][\\s;,]*+(\"?)[\\w ]++(\"?) *+([;,\\t])",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    private static final Pattern SECTION = Pattern.compile("^[ \"]*+(?:META|PROJECTS)[ \";,\\t]*+$", Pattern.MULTILINE);
    private static final Pattern PROJECTS_HEADER = Pattern.compile("^project_id;", Pattern.MULTILINE);

    private final Rows rows;
    private final boolean splitAtCommas;

    private PabulibRows(Rows rows, boolean splitAtCommas) {
        this.rows = rows;
        this.splitAtCommas = splitAtCommas;
    }

    /** Null if the document is not Pabulib. */
    public static @Nullable Rows open(Document document, ReadOptions options) {
        if (document instanceof TextDocument text) {
            return open(text, options);
        }
        for (String sheet : SheetChoice.allowed(document, options)) {
            List<Row> head = document.rows(sheet, Document.SILENT).head(20);
            for (int i = 0; i + 1 < head.size(); i++) {
                if (head.get(i).width() == 1 && head.get(i).cell(0).equalsIgnoreCase("META")) {
                    return new PabulibRows(
                            document.rows(sheet, options.progress()),
                            head.get(i + 1).cell(0).contains(";"));
                }
            }
        }
        return null;
    }

    private static @Nullable Rows open(TextDocument text, ReadOptions options) {
        Matcher start = START.matcher(text.head());
        if (!start.find()) {
            boolean hasSections = SECTION.matcher(text.head()).find()
                    && PROJECTS_HEADER.matcher(text.head()).find();
            return hasSections ? text.split(';', options.progress()) : null;
        }
        char separator = start.group(4).charAt(0);
        char padding = start.group(1).isEmpty() ? separator : start.group(1).charAt(0);
        boolean linesQuoted = !start.group(2).isEmpty() && start.group(3).isEmpty();
        boolean splitAtCommas = separator == ';' && (padding == ',' || linesQuoted);
        return new PabulibRows(text.split(splitAtCommas ? padding : separator, options.progress()), splitAtCommas);
    }

    /** A spreadsheet that expects commas leaves the semicolons inside its cells; joining them restores the line. */
    @Override
    public @Nullable Row next() {
        for (Row row; (row = rows.next()) != null; ) {
            boolean quotedWhole = row.rawCells().size() == 1 && row.raw(0).contains(";");
            if (!splitAtCommas && !quotedWhole) {
                return row;
            }
            List<String> cells = split(String.join(",", row.rawCells().subList(0, row.width())));
            if (!cells.isEmpty()) {
                return new Row(row.number(), row.line(), cells, row.numeric() == null ? null : new BitSet());
            }
        }
        return null;
    }

    private static List<String> split(String line) {
        try (Rows inner = new DelimitedRows(line, ';')) {
            Row row = inner.next();
            return row == null ? List.of() : row.rawCells();
        } catch (FormatException quotesLostBySpreadsheet) {
            return List.of(line.split(";", Limits.COLUMNS));
        }
    }

    @Override
    public void close() {
        rows.close();
    }
}
