package org.fairsplit.formats.lists;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** What the bare numbers in a column of minimums are. */
public enum MinimumUnit {
    AMOUNT,
    PERCENT,
    FRACTION;

    static final Field PERCENT_WORDS = Field.of(
            "percent",
            "percentage, per cent, pct, porcentaje, por ciento, pourcentage, pour cent, procent, نسبة, النسبة");
    private static final Pattern BARE = Pattern.compile("\\d{1,15}(?:[.,]\\d{1,15})?");

    /** As the answer or the heading says. Numbers that look like another unit get a question. */
    public static MinimumUnit of(Table table, int column, int costs, @Nullable String answer) {
        if (answer != null) {
            return valueOf(answer.toUpperCase(Locale.ROOT));
        }
        String heading = table.headings().get(column);
        List<Row> rows = table.firstRows().stream()
                .filter(row -> bare(row.cell(column)) > 0)
                .toList();
        double most =
                rows.stream().mapToDouble(row -> bare(row.cell(column))).max().orElse(Double.MAX_VALUE);
        if (heading.contains("%") || PERCENT_WORDS.isMentionedIn(heading)) {
            if (most <= 1) {
                throw question(table, column, List.of(FRACTION, PERCENT));
            }
            return PERCENT;
        }
        long tiny = rows.stream()
                .filter(row -> 20 * bare(row.cell(column))
                        <= ListOutline.amount(row, costs).doubleValue())
                .count();
        if (most <= 100 && CostColumn.unitNotice(table, column) == null && 2 * tiny > rows.size()) {
            throw question(table, column, List.of(most <= 1 ? FRACTION : PERCENT, AMOUNT));
        }
        return AMOUNT;
    }

    /** The cell with a per cent sign, if it is a bare number that stands for a part of the cost. */
    public String spellOut(String cell) {
        return this == AMOUNT || !BARE.matcher(cell).matches()
                ? cell
                : new BigDecimal(cell.replace(',', '.'))
                                .movePointRight(this == FRACTION ? 2 : 0)
                                .setScale(6, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString()
                        + "%";
    }

    /** Zero for what is no amount. One with a currency or with thousands is plainly money, and counts as large. */
    private static double bare(String cell) {
        return BARE.matcher(cell).matches() && !cell.matches("[1-9]\\d{0,2}[.,]\\d{3}")
                ? Double.parseDouble(cell.replace(',', '.'))
                : TypedNumber.isAmount(cell) && !cell.matches("0+") ? Double.MAX_VALUE : 0;
    }

    private static AmbiguityException question(Table table, int column, List<MinimumUnit> units) {
        return new AmbiguityException(
                Message.of("readingList.smallMinimums", table.label(column)),
                Topic.MINIMUM_UNIT,
                Message.of("readingList.whichMinimumUnit", table.label(column)),
                units.stream()
                        .map(unit -> new Answer(
                                unit.name().toLowerCase(Locale.ROOT),
                                Message.of("readingList.minimumUnit", unit),
                                CostColumn.firstCells(
                                        table, column, cell -> Message.of("readingList.minimumInUnit", unit, cell))))
                        .toList());
    }
}
