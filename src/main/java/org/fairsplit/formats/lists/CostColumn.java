package org.fairsplit.formats.lists;

import static org.fairsplit.formats.FormatException.quote;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Choice;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.money.AmountUnits;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.text.Folding;
import org.jspecify.annotations.Nullable;

/** Asks which column holds the costs, and in which unit, where the headings leave that open. */
public final class CostColumn {
    private static final Pattern AFTER_WORDS = Pattern.compile("\\p{L}[\\p{L}\\p{M} ]{3,60}\\(([^()]{2,40})\\)");

    private CostColumn() {}

    /** The €12,000 of "Feasible (€12,000)", or else the cell. Brackets around a whole cell make it negative. */
    public static String amountIn(String cell) {
        Matcher remark = AFTER_WORDS.matcher(cell);
        return remark.matches()
                        && TypedNumber.isAmount(remark.group(1))
                        && !TypedNumber.ofCell(remark.group(1), false).sign().isEmpty()
                ? remark.group(1)
                : cell;
    }

    static boolean isAmount(String cell) {
        return TypedNumber.isAmount(amountIn(cell));
    }

    /** @param rivals the other columns whose headings could also mean the cost */
    public static void requireUnrivalled(Table table, int column, List<Integer> rivals) {
        boolean plain = table.headings().get(column).equalsIgnoreCase(Field.COST.key());
        List<Integer> differing = rivals.stream()
                .filter(rival ->
                        !plain || Folding.words(table.headings().get(rival)).contains(Field.COST.key()))
                .filter(rival -> table.firstRows().stream()
                        .anyMatch(row ->
                                isAmount(row.cell(rival)) && !row.cell(rival).equals(row.cell(column))))
                .toList();
        if (!differing.isEmpty()) {
            List<Integer> all = Stream.concat(Stream.of(column), differing.stream())
                    .sorted()
                    .limit(10)
                    .toList();
            throw new AmbiguityException(
                    "Row " + table.headerRow() + ": several columns could hold the cost: "
                            + CellText.some(
                                    all.stream().map(table.headings()::get).toList()) + ". Choose one.",
                    Topic.COST_COLUMN,
                    "Which column holds what each project costs?",
                    all.stream()
                            .map(each -> new Choice(
                                    Table.letters(each), table.headings().get(each), firstCells(table, each, "")))
                            .toList());
        }
    }

    /** The heading, title, note or cell of a column of units that says a column is in thousands or the like; or null. */
    public static @Nullable String unitNotice(Table table, int column) {
        if (column < 0) {
            return null;
        }
        Stream<String> notes = Stream.concat(
                        table.titles().stream(),
                        table.firstRows().stream()
                                .filter(row -> row.filledCells().size() == 1))
                .flatMap(row -> row.filledCells().stream());
        Stream<String> beside = table.firstRows().stream()
                .map(row -> row.cell(column + 1))
                .filter(cell -> cell.length() > 1
                        && Stream.of(Folding.words(cell).split(" "))
                                .allMatch(word -> AmountUnits.isUnit(word) || CurrencySigns.isSign(word)));
        return Stream.of(Stream.of(table.headings().get(column)), notes, beside)
                .flatMap(texts -> texts)
                .filter(text -> text.length() < 500 && AmountUnits.statedIn(text) > 1)
                .findFirst()
                .orElse(null);
    }

    /** People often type whole amounts under such a heading, so the heading alone does not settle it. */
    public static AmbiguityException askUnit(Table table, int column, String notice) {
        int unit = AmountUnits.statedIn(notice);
        Choice inFull = new Choice("1", "No, they are written in full", firstCells(table, column, ""));
        if (unit == AmountUnits.OTHER) {
            return new AmbiguityException(
                    quote(notice)
                            + " names a unit that cannot be converted. Write the amounts in whole units of the currency, or say that they are.",
                    Topic.COST_UNIT,
                    "Are the amounts under " + table.label(column) + " in another unit?",
                    List.of(inFull));
        }
        String word = unit == 1_000 ? "thousands" : "millions";
        return new AmbiguityException(
                quote(notice) + " says that the amounts are in " + word + ". Say whether they are.",
                Topic.COST_UNIT,
                "Are the amounts under " + table.label(column) + " in " + word + "?",
                List.of(
                        new Choice(
                                String.valueOf(unit),
                                "Yes, they are in " + word,
                                firstCells(table, column, unit == 1_000 ? " thousand" : " million")),
                        inFull));
    }

    static String firstCells(Table table, int column, String unit) {
        return table.firstCells(column).stream()
                .filter(CostColumn::isAmount)
                .limit(3)
                .map(cell -> cell + unit)
                .collect(Collectors.joining("; "));
    }
}
