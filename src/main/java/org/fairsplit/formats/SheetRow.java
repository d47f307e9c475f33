package org.fairsplit.formats;

import static org.fairsplit.formats.FormatException.quote;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairsplit.formats.money.MinorUnits;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;

/** One row of a {@link Sheet}. Its faults are thrown as {@link FormatException}, and do not stop the rows after it. */
public final class SheetRow {
    private static final Set<String> FORMULA_ERRORS =
            Set.of("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!");

    private final Sheet sheet;
    private final Table table;
    private final Row row;

    SheetRow(Sheet sheet, Table table, Row row) {
        this.sheet = sheet;
        this.table = table;
        this.row = row;
    }

    /** As the user's spreadsheet numbers it. */
    public int number() {
        return row.number();
    }

    /** One for each heading, unchecked, for a preview. */
    public List<String> cells() {
        return IntStream.range(0, table.headings().size())
                .mapToObj(column -> Table.text(row, column))
                .toList();
    }

    /** Trimmed; empty if the cell is, or if the field has no column. */
    public String text(Field field) {
        table.checkWidth(row);
        String text = Table.text(row, sheet.column(field));
        if (text.startsWith("#") && FORMULA_ERRORS.contains(text)) {
            throw problem(field, quote(text) + " is the error of a formula. Correct it, or type the value.");
        }
        return text;
    }

    /**
     * In minor units.
     *
     * @throws AmbiguityException if neither the options nor the column's other cells show the decimal mark
     */
    public long amount(Field field, int decimals) {
        String text = text(field);
        int column = sheet.column(field);
        try {
            TypedNumber number = TypedNumber.ofCell(text, row.isNumber(column));
            DecimalMark mark = number.isAmbiguous() ? sheet.decimalMark(column) : null;
            return MinorUnits.of(number.value(decimals, mark), decimals, text);
        } catch (FormatException e) {
            throw e.at(place(field));
        }
    }

    /** A caller's own complaint about a cell, placed like the reader's. */
    public FormatException problem(Field field, String message) {
        return new FormatException(place(field) + ": " + message);
    }

    private String place(Field field) {
        int column = sheet.column(field);
        return "Row " + number() + ", column " + (column == Sheet.NO_COLUMN ? quote(field.key()) : table.label(column));
    }
}
