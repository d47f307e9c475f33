package org.fairsplit.formats;

import static org.fairsplit.formats.FormatException.quote;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairsplit.formats.money.MarkEvidence;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.FieldMatcher;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.SheetChoice;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.TextDocument;
import org.fairsplit.formats.table.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * A table of projects or voters, from CSV, XLSX or pasted cells, with its columns matched to the wanted fields. Each
 * iteration streams the rows anew, so one sheet serves a preview, a check and the import. Opening and iterating throw
 * {@link FormatException} for faults of the whole file; a {@link SheetRow} throws it for its own.
 */
public final class Sheet implements Iterable<SheetRow>, AutoCloseable {
    public static final int NO_COLUMN = -1;

    private final Document document;
    private final Table table;
    private final List<Field> fields;
    private final ReadOptions options;
    private final Warnings warnings;
    private final Map<String, Integer> columns;
    private final Map<Integer, MarkEvidence> marks = new HashMap<>();

    private Sheet(Document document, List<Field> fields, ReadOptions options, Warnings warnings) {
        this.document = document;
        this.fields = List.copyOf(fields);
        this.options = options;
        this.warnings = warnings;
        FieldMatcher matcher = new FieldMatcher(fields);
        this.table =
                new Table(document, SheetChoice.find(document, options, matcher::score, matcher::suffices), warnings);
        this.columns = matcher.match(table.headings(), options.columns());
        findAddresses();
        warnOfTwins();
    }

    public static Sheet open(Path file, List<Field> fields, ReadOptions options) {
        Warnings warnings = new Warnings();
        Document document = Document.open(file, options, warnings);
        try {
            return new Sheet(document, fields, options, warnings);
        } catch (RuntimeException e) {
            document.close();
            throw e;
        }
    }

    public static Sheet pasted(String cells, List<Field> fields, ReadOptions options) {
        return new Sheet(TextDocument.of(cells), fields, options, new Warnings());
    }

    /** One for each column; a column without a heading has its letter. */
    public List<String> headings() {
        return table.shownHeadings();
    }

    /** The number of the row that was taken for the header, or 0 if there is none. */
    public int headerRow() {
        return table.headerRow();
    }

    /** From 0, or {@link #NO_COLUMN}. */
    public int column(Field field) {
        int column = columns.getOrDefault(field.key(), NO_COLUMN);
        return column >= 0 && column < table.headings().size() ? column : NO_COLUMN;
    }

    /** The required fields that have no column; {@link ReadOptions#withColumn} gives them one. */
    public List<Field> missing() {
        return fields.stream()
                .filter(field -> field.required() && column(field) == NO_COLUMN)
                .toList();
    }

    /** For callers that cannot ask. */
    public void requireColumns() {
        if (!missing().isEmpty()) {
            throw new FormatException("There is no column "
                    + CellText.some(missing().stream().map(Field::key).toList())
                    + (headerRow() == 0
                            ? ". Add a first row that names the columns."
                            : " among " + CellText.some(headings()) + " in row " + headerRow()
                                    + ". Add it, or rename its column."));
        }
    }

    /** Complete once the rows have been read. */
    public List<String> warnings() {
        return warnings.list();
    }

    @Override
    public Iterator<SheetRow> iterator() {
        return table.iterator(options.progress(), row -> new SheetRow(this, table, row));
    }

    @Override
    public void close() {
        try (document) {
            table.closePasses();
        }
    }

    /** The stated decimal mark, or else the one that the column's other cells show. */
    @Nullable
    DecimalMark decimalMark(int column) {
        if (options.decimalMark() != null) {
            return options.decimalMark();
        }
        return marks.computeIfAbsent(column, unused -> {
                    MarkEvidence evidence = new MarkEvidence();
                    for (Row row : table.rows(Document.SILENT)) {
                        evidence.add(row.isNumber(column) ? "" : row.cell(column));
                    }
                    return evidence;
                })
                .mark();
    }

    /** A pasted list of addresses often has no heading, and needs none. */
    private void findAddresses() {
        String email = Field.EMAIL.key();
        if (fields.stream().anyMatch(field -> field.key().equals(email))) {
            List<Row> rows = table.firstRows();
            int[] found = IntStream.range(0, table.headings().size())
                    .filter(column -> !columns.containsValue(column))
                    .filter(column -> 2
                                    * rows.stream()
                                            .filter(row -> row.cell(column).contains("@"))
                                            .count()
                            > rows.size())
                    .toArray();
            if (found.length == 1) {
                columns.putIfAbsent(email, found[0]);
            }
        }
    }

    private void warnOfTwins() {
        for (Field field : fields) {
            int column = column(field);
            String heading = column == NO_COLUMN ? "" : table.headings().get(column);
            if (!heading.isEmpty()
                    && table.headings().stream()
                                    .filter(heading::equalsIgnoreCase)
                                    .count()
                            > 1) {
                warnings.add("Several columns are headed " + quote(heading) + ". Column " + Table.letters(column)
                        + " was read.");
            }
        }
    }
}
