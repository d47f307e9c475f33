package org.fairsplit.formats;

import static org.fairsplit.formats.FormatException.quote;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.lists.CostColumn;
import org.fairsplit.formats.lists.CostCurrency;
import org.fairsplit.formats.lists.ListColumns;
import org.fairsplit.formats.lists.ListOutline;
import org.fairsplit.formats.lists.MinimumUnit;
import org.fairsplit.formats.lists.UnheadedList;
import org.fairsplit.formats.money.MarkEvidence;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.FieldMatcher;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.SheetChoice;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.TextDocument;
import org.fairsplit.formats.table.Totals;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * A table of projects or voters, from CSV, XLSX or pasted cells, with its columns matched to the wanted fields. Each
 * iteration streams the rows anew, so one sheet serves a preview, a check and the import. Opening and iterating throw
 * {@link FormatException} for faults of the whole file; a {@link SheetRow} throws it for its own.
 */
public final class Sheet implements Iterable<SheetRow>, AutoCloseable {
    public static final int NO_COLUMN = -1;

    /** The first headings of a list of projects that Fairsplit writes. */
    public static final List<String> OWN_PROJECT_HEADINGS =
            List.of("Number", "Name", "Cost", "Description", "Category", "Place");

    private final Document document;
    private final Table table;
    private final List<Field> fields;
    private final ReadOptions options;
    private final Warnings warnings;
    private final Map<String, Integer> columns;
    private final Map<Integer, MarkEvidence> marks = new HashMap<>();
    private final Map<Integer, Integer> scales = new HashMap<>();
    private @Nullable MinimumUnit minimumUnit;
    private boolean currencySettled;

    private Sheet(Document document, List<Field> fields, ReadOptions options, Warnings warnings) {
        this.document = document;
        this.fields = List.copyOf(fields);
        this.options = options;
        this.warnings = warnings;
        FieldMatcher matcher = new FieldMatcher(fields);
        SheetChoice choice = SheetChoice.find(
                document, options, found -> header(found, matcher), found -> matcher.suffices(found.topCells()));
        String cells =
                choice.header() == null && wants(Field.COST) && document instanceof TextDocument text && text.isShort()
                        ? UnheadedList.asCells(text.head())
                        : null;
        Document source = cells == null ? document : TextDocument.of(cells);
        this.table = new Table(
                source,
                cells == null ? choice : SheetChoice.find(source, options, found -> null, found -> true),
                warnings);
        Map<String, Integer> chosen = chosenColumns();
        this.columns = matcher.match(table.headings(), chosen);
        if (table.headerRow() == 0) {
            matchByContent();
        } else if (wants(Field.COST)) {
            Set<String> open = new HashSet<>(fields.stream().map(Field::key).toList());
            open.removeAll(chosen.keySet());
            new ListColumns(table, matcher, columns, open, warnings).settle();
        }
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

    /** What a column holds in its first rows, without the empty cells. */
    public List<String> firstCells(int column) {
        return table.firstCells(column);
    }

    /** Whether the sheet starts with these headings, as one that Fairsplit wrote does. */
    public boolean startsWith(List<String> own) {
        return Collections.indexOfSubList(table.headings(), own) == 0;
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
            Message keys = CellText.firstFew(missing().stream().map(Field::key).toList());
            throw new FormatException(
                    headerRow() == 0
                            ? Message.of("readingSheet.noHeadings", keys)
                            : Message.of("readingSheet.noColumn", keys, CellText.firstFew(headings()), headerRow()));
        }
    }

    /** What was read in a way that its owner should know about. Complete once the rows have been read. */
    public List<Message> remarks() {
        return warnings.remarks();
    }

    /** {@link #remarks} in English. */
    public List<String> warnings() {
        return warnings.list();
    }

    @Override
    public Iterator<SheetRow> iterator() {
        if (wants(Field.COST)) {
            var outline = new ListOutline(
                    column(Field.PROJECT_NAME),
                    column(Field.COST),
                    column(Field.PROJECT_ID),
                    column(Field.DISTRICT),
                    warnings);
            boolean own = startsWith(OWN_PROJECT_HEADINGS);
            return table.iterator(options.progress(), (row, next) -> {
                // Our own list has no totals, so a numbered row is a project even if it is called "Total".
                if (own
                        && !row.cell(0).isEmpty()
                        && !row.cell(1).isEmpty()
                        && row.look().sums().isEmpty()) {
                    outline.count(row);
                } else if (!outline.isProject(row, next)) {
                    return null;
                }
                return new SheetRow(this, table, row, outline.section());
            });
        }
        return table.iterator(options.progress(), (row, next) -> {
            if (row.look().banner()) {
                warnings.add(Message.of("readingSheet.subHeading", row.number()));
                return null;
            }
            if (next == null && Totals.isTotal(row)) {
                warnings.add(Message.of("readingSheet.total", row.number()));
                return null;
            }
            return new SheetRow(this, table, row, "");
        });
    }

    @Override
    public void close() {
        try (document) {
            table.closePasses();
        }
    }

    /** The stated decimal mark, or else the one that the column's other cells show. */
    @Nullable
    DecimalMark decimalMark(int column, int decimals) {
        if (options.decimalMark() != null) {
            return options.decimalMark();
        }
        return marks.computeIfAbsent(column, unused -> {
                    MarkEvidence evidence = new MarkEvidence();
                    for (Row row : table.rows(Document.SILENT)) {
                        evidence.add(row.isNumber(column) ? "" : CostColumn.amountIn(row.cell(column)));
                    }
                    return evidence;
                })
                .mark(decimals);
    }

    /** The power of ten that the column's amounts are counted in: 3 for thousands. */
    int scale(int column) {
        return scales.computeIfAbsent(column, this::findScale);
    }

    MinimumUnit minimumUnit(int column) {
        if (minimumUnit == null) {
            minimumUnit = MinimumUnit.of(table, column, column(Field.COST), options.minimumUnit());
        }
        return minimumUnit;
    }

    void requireOneCurrency() {
        if (!currencySettled) {
            List<Integer> amounts = Stream.of(Field.COST, Field.MINIMUM)
                    .map(this::column)
                    .filter(column -> column != NO_COLUMN)
                    .toList();
            new CostCurrency(table).requireOne(amounts, options, options.costCurrency());
            currencySettled = true;
        }
    }

    private int findScale(int column) {
        int cost = column(Field.COST);
        String notice = CostColumn.unitNotice(table, column);
        Integer unit = options.costUnit();
        if (unit == null && notice != null) {
            throw CostColumn.askUnit(table, column, notice);
        }
        boolean onlyMinimumsScaled =
                column == cost && notice == null && CostColumn.unitNotice(table, column(Field.MINIMUM)) != null;
        return unit == null || onlyMinimumsScaled ? 0 : unit.toString().length() - 1;
    }

    void warn(Message warning) {
        warnings.add(warning);
    }

    private Map<String, Integer> chosenColumns() {
        Map<String, Integer> chosen = new HashMap<>(options.columns());
        Map<String, String> named = new HashMap<>(options.namedColumns());
        String costColumn = options.costColumn();
        if (costColumn != null && wants(Field.COST)) {
            named.put(Field.COST.key(), costColumn);
        }
        List<String> keys = fields.stream().map(Field::key).toList();
        named.forEach((key, column) -> {
            if (!keys.contains(key)) {
                throw new FormatException(Message.of("readOption.field", quote(key), CellText.firstFew(keys)));
            }
            chosen.computeIfAbsent(key, unused -> column.equals("none") ? NO_COLUMN : table.column(column));
        });
        return chosen;
    }

    private boolean wants(Field wanted) {
        return fields.stream().anyMatch(field -> field.key().equals(wanted.key()));
    }

    /** A list of projects in one column has no heading unless that is a known one. */
    private @Nullable Row header(SheetChoice found, FieldMatcher matcher) {
        Row header = found.bestHeader(matcher::score);
        if (header == null || matcher.score(header.cells()) > 0 || !wants(Field.COST)) {
            return header;
        }
        boolean lines =
                document instanceof TextDocument text && text.isShort() && UnheadedList.asCells(text.head()) != null;
        return lines || found.head().stream().allMatch(row -> row.width() == 1) ? null : header;
    }

    private void matchByContent() {
        Map<String, Integer> found = wants(Field.COST)
                ? UnheadedList.projectColumns(table)
                : wants(Field.VOTER_ID) ? UnheadedList.voterColumns(table) : Map.of();
        for (Field field : fields) {
            Integer column = found.get(field.key());
            if (column != null && !columns.containsValue(column) && columns.putIfAbsent(field.key(), column) == null) {
                warnings.add(Message.of("readingSheet.toldByContent"));
            }
        }
    }

    /** A pasted list of addresses often has no heading, and needs none. */
    private void findAddresses() {
        String email = Field.EMAIL.key();
        if (wants(Field.EMAIL)) {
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
                warnings.add(Message.of("readingSheet.twins", quote(heading), Table.letters(column)));
            }
        }
    }
}
