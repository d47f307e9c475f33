package org.fairsplit.formats.table.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.table.OverLimit;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Rows;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet. A formula gives its stored result, and is never run. */
final class XlsxRows implements Rows {
    /** Spreadsheets show 15 digits; what a file holds beyond them is binary rounding noise. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private final XmlPart xml;
    private final SharedStrings strings;
    private int number;
    private int seen;
    private long cellsSeen;

    XlsxRows(XmlPart xml, SharedStrings strings) {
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
                        return row;
                    }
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
        int depth = xml.depth();
        int column = -1;
        int characters = 0;
        for (String element; (element = xml.nextInside(depth)) != null; ) {
            if (!element.equals("c")) {
                continue;
            }
            column = Math.max(column + 1, column(xml.attribute("r")));
            if (column >= Limits.COLUMNS) {
                throw OverLimit.exceeded("Row " + number, Limits.COLUMNS, "columns", "Remove those not needed.");
            }
            String value = readCell(column, numeric);
            characters += value.length();
            if (characters > Limits.ROW_CHARACTERS) {
                throw OverLimit.exceeded("Row " + number, Limits.ROW_CHARACTERS, "characters", "Shorten its texts.");
            }
            if (!value.isEmpty()) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(value);
            }
        }
        // A small file can repeat a long shared text in every cell, so the cells have their own limit.
        cellsSeen += characters + cells.size();
        if (cellsSeen > Limits.BYTES) {
            throw OverLimit.exceeded("As text, the sheet", Limits.BYTES >> 20, "MB", "Remove the columns not needed.");
        }
        return new Row(number, number, cells, numeric);
    }

    private String readCell(int column, BitSet numeric) {
        String type = xml.attribute("t");
        String value = "";
        String formula = null;
        int depth = xml.depth();
        for (String element; (element = xml.nextInside(depth)) != null; ) {
            if (element.equals("v") || element.equals("is")) {
                value = xml.text("A cell in row " + number);
            } else if (element.equals("f")) {
                formula = xml.text("A formula in row " + number);
            }
        }
        if (value.isEmpty()) {
            // A formula that was never calculated must not pass for an empty cell.
            return formula == null || type.equals("str") ? "" : "=" + formula;
        }
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(value.strip()));
            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
            case "", "n" -> {
                numeric.set(column);
                yield plain(value.strip());
            }
            default -> value;
        };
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
    private static int column(String reference) {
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
