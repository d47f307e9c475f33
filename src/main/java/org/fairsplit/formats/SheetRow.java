package org.fairsplit.formats;

import static org.fairsplit.formats.FormatException.quote;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairsplit.formats.lists.CostColumn;
import org.fairsplit.formats.lists.HtmlText;
import org.fairsplit.formats.money.MinorUnits;
import org.fairsplit.formats.money.Percentages;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** One row of a {@link Sheet}. Its faults are thrown as {@link FormatException}, and do not stop the rows after it. */
public final class SheetRow {
    private static final Set<String> FORMULA_ERRORS =
            Set.of("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!");

    private final Sheet sheet;
    private final Table table;
    private final Row row;

    private final String section;

    SheetRow(Sheet sheet, Table table, Row row, String section) {
        this.section = section;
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
        return IntStream.range(0, table.headings().size()).mapToObj(row::shown).toList();
    }

    /** Trimmed; empty if the cell is, or if the field has no column. */
    public String text(Field field) {
        table.checkWidth(row);
        String text = row.shown(sheet.column(field));
        if (text.startsWith("#") && FORMULA_ERRORS.contains(text)) {
            throw problem(field, Message.of("readingSheet.formulaError", quote(text)));
        }
        return field.key().startsWith(Field.DESCRIPTION.key()) ? HtmlText.of(text) : text;
    }

    /** As {@link #text}, but a workbook's number has a decimal point, all its digits and no format. */
    public String unformatted(Field field) {
        String text = text(field);
        return row.isNumber(sheet.column(field)) ? row.cell(sheet.column(field)) : text;
    }

    /** The day that a workbook's date cell holds, whatever its format shows. Empty for any other cell. */
    public Optional<LocalDate> date(int column) {
        return Optional.ofNullable(row.look().dates().get(column));
    }

    /**
     * The minimum as a percentage of the cost, if its cell or its column says that it is one. Otherwise null.
     *
     * @throws AmbiguityException if the column's numbers could be either
     */
    public @Nullable BigDecimal minimumPercent() {
        String text = unformatted(Field.MINIMUM);
        try {
            return text.isEmpty()
                    ? null
                    : Percentages.find(
                            sheet.minimumUnit(sheet.column(Field.MINIMUM)).spellOut(text));
        } catch (FormatException e) {
            throw e.at(place(Field.MINIMUM));
        }
    }

    /** The sub-heading that a project stands under, or empty. */
    public String section() {
        return section;
    }

    /**
     * In minor units.
     *
     * @throws AmbiguityException if neither the options nor the column's other cells show the decimal mark
     */
    public long amount(Field field, int decimals) {
        String whole = unformatted(field);
        String text = CostColumn.amountIn(whole);
        int column = sheet.column(field);
        if (row.isDateOrPercentage(column)) {
            throw problem(field, Message.of("readingSheet.dateForAmount", quote(text)));
        }
        int scale = sheet.scale(column);
        sheet.requireOneCurrency();
        if (!text.equals(whole)) {
            sheet.warn(Message.of(
                    "readingSheet.amountInBrackets",
                    table.label(column),
                    quote(whole.substring(0, whole.indexOf('(')).strip())));
        }
        if (row.look().mergedFromAbove().contains(column)) {
            sheet.warn(Message.of("readingSheet.mergedAmount", table.label(column)));
        }
        try {
            TypedNumber number = TypedNumber.ofCell(text, row.isNumber(column));
            DecimalMark mark = number.isAmbiguous() ? sheet.decimalMark(column, decimals + scale) : null;
            BigDecimal value = number.value(decimals + scale, mark);
            BigDecimal shown = row.look().rounded().get(column);
            if (shown != null && value.scale() > decimals + scale) {
                value = shown;
            } else if (shown != null) {
                sheet.warn(Message.of("readingSheet.shownRounded", place(field), row.shown(column), text));
            }
            return MinorUnits.of(value.scaleByPowerOfTen(scale), decimals, text);
        } catch (FormatException e) {
            throw e.at(place(field));
        }
    }

    /** A caller's own complaint about a cell, placed like the reader's. */
    public FormatException problem(Field field, Message message) {
        return new FormatException(Message.of("plain.at", place(field), message));
    }

    /** @deprecated Give a {@link Message}, which can be translated. */
    @Deprecated
    public FormatException problem(Field field, String message) {
        return problem(field, Message.verbatim(message));
    }

    private Message place(Field field) {
        int column = sheet.column(field);
        return Message.of("place.cell", number(), column == Sheet.NO_COLUMN ? quote(field.key()) : table.label(column));
    }
}
