package org.fairsplit.formats.table.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.table.OverLimit;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.RowLook;
import org.fairsplit.formats.table.Rows;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet. A formula gives its stored result, rounded as it is shown, and is never run. */
final class XlsxRows implements Rows {
    /** Spreadsheets show 15 digits; what a file holds beyond them is binary rounding noise. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Pattern SUM = Pattern.compile("\\+?(?:SUM|SUBTOTAL)\\((?:\\d+,)?([A-Z]{1,3})\\d+:\\1\\d+\\)");

    private final XmlPart xml;
    private final NumberFormats formats;
    private final MergedCells merges;
    private final SharedStrings strings;
    private int number;
    private int seen;
    private long cellsSeen;

    XlsxRows(XmlPart xml, SharedStrings strings, NumberFormats formats, MergedCells merges) {
        this.formats = formats;
        this.merges = merges;
        this.xml = xml;
        this.strings = strings;
    }

    @Override
    public @Nullable Row next() {
        try {
            for (String element; (element = xml.nextInside(0)) != null; ) {
                if (element.equals("row")) {
                    String stated = xml.attribute("r");
                    number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
                    if (++seen > Limits.ROWS) {
                        throw OverLimit.tooManyRows();
                    }
                    Row row = readRow();
                    if (!row.isBlank()) {
                        return withinLimits(merges.fill(row));
                    }
                    countAgainstLimit(size(row));
                }
            }
            return null;
        } catch (NumberFormatException e) {
            throw XmlPart.damaged(e);
        }
    }

    private Row readRow() {
        List<String> cells = new ArrayList<>();
        BitSet numeric = new BitSet();
        var look = new RowLook(
                new HashMap<>(),
                new HashMap<>(),
                Set.of(),
                new HashSet<>(),
                false,
                xml.isSet("hidden"),
                new HashMap<>());
        int depth = xml.depth();
        int column = -1;
        int characters = 0;
        for (String element; (element = xml.nextInside(depth)) != null; ) {
            if (!element.equals("c")) {
                continue;
            }
            column = Math.max(column + 1, column(xml.attribute("r")));
            if (column >= Limits.COLUMNS) {
                throw new FormatException(Message.of("fileLimit.columnsInRow", number, Limits.COLUMNS));
            }
            String value = readCell(column, numeric, look);
            characters += value.length();
            checkLength(characters);
            if (!value.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(value);
            }
        }
        return new Row(number, number, cells, numeric, look);
    }

    private Row withinLimits(Row row) {
        long size = size(row);
        checkLength(size - row.rawCells().size());
        countAgainstLimit(size);
        return row;
    }

    private static long size(Row row) {
        long size = 0;
        for (String cell : row.rawCells()) {
            size += cell.length() + 1;
        }
        return size;
    }

    private void checkLength(long characters) {
        if (characters > Limits.ROW_CHARACTERS) {
            throw new FormatException(Message.of("fileLimit.charactersInRow", number, Limits.ROW_CHARACTERS));
        }
    }

    /** A small file can repeat a long shared text in every cell, so the cells have their own limit. */
    private void countAgainstLimit(long size) {
        cellsSeen += size;
        if (cellsSeen > Limits.BYTES) {
            throw new FormatException(Message.of("fileLimit.sheetAsText", Limits.BYTES >> 20));
        }
    }

    private String readCell(int column, BitSet numeric, RowLook look) {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        String formula = null;
        int depth = xml.depth();
        for (String element; (element = xml.nextInside(depth)) != null; ) {
            if (element.equals("v") || element.equals("is")) {
                value = xml.text("fileLimit.cellInRow", number);
            } else if (element.equals("f")) {
                formula = xml.text("fileLimit.formulaInRow", number);
            }
        }
        Matcher sum = formula == null ? null : SUM.matcher(formula.replace("$", ""));
        if (sum != null && sum.matches() && column(sum.group(1)) == column) {
            look.sums().add(column);
        }
        if (value.isEmpty()) {
            // A formula that was never calculated must not pass for an empty cell.
            return formula == null || type.equals("str") ? "" : "=" + formula;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
            case "", "n" -> {
                NumberFormats.Format format = formats.of(style);
                String stored = plain(value.strip());
                if (format != null && !format.quantity()) {
                    String shown = formats.show(new BigDecimal(stored), format);
                    look.formatted().put(column, shown);
                    formats.date(new BigDecimal(stored), format)
                            .ifPresent(date -> look.dates().put(column, date));
                    yield shown;
                }
                numeric.set(column);
                yield format == null && !stored.contains(".")
                        ? stored
                        : quantity(new BigDecimal(stored), format, formula != null, column, look);
            }
            default -> value;
        };
    }

    /** A typed number keeps the digits that its format hides, since its author entered them. */
    private String quantity(
            BigDecimal stored, NumberFormats.@Nullable Format format, boolean computed, int column, RowLook look) {
        BigDecimal rounded = NumberFormats.rounded(stored, format);
        if (format != null) {
            look.formatted().put(column, formats.show(stored, format));
        }
        if (!computed && rounded.compareTo(stored) != 0) {
            look.rounded().put(column, rounded);
        }
        return (computed ? rounded : stored).toPlainString();
    }

    private static String plain(String stored) {
        if (stored.length() <= 20 && stored.chars().allMatch(c -> c >= '0' && c <= '9') && !stored.isEmpty()) {
            return stored;
        }
        return BigDecimal.valueOf(Double.parseDouble(stored))
                .round(SHOWN_DIGITS)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** From 0, for a reference such as AB12; -1 if there is none. */
    static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    @Override
    public void close() {
        xml.close();
    }
}
