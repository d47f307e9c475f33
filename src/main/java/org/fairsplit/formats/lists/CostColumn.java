package org.fairsplit.formats.lists;

import static org.fairsplit.formats.FormatException.quote;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Choice;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.money.AmountUnits;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.text.Folding;
import org.jspecify.annotations.Nullable;

/** Asks which column holds the costs, and in which unit, where the headings leave that open. */
public final class CostColumn {
    private CostColumn() {}

    /** @param rivals the other columns whose headings could also mean the cost */
    public static void requireUnrivalled(Table table, int column, List<Integer> rivals) {
        boolean plain = table.headings().get(column).equalsIgnoreCase(Field.COST.key());
        List<Integer> differing = rivals.stream()
                .filter(rival ->
                        !plain || Folding.words(table.headings().get(rival)).contains(Field.COST.key()))
                .filter(rival -> table.firstRows().stream()
                        .anyMatch(row -> TypedNumber.isAmount(row.cell(rival))
                                && !row.cell(rival).equals(row.cell(column))))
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

    /** The heading or title that says a column is in thousands or millions, or null. */
    public static @Nullable String unitNotice(Table table, int column) {
        return Stream.concat(
                        column < 0 ? Stream.empty() : Stream.of(table.headings().get(column)),
                        table.titles().stream().flatMap(row -> row.filledCells().stream()))
                .filter(text -> text.length() < 500 && AmountUnits.statedIn(text) > 1)
                .findFirst()
                .orElse(null);
    }

    /** People often type whole amounts under such a heading, so the heading alone does not settle it. */
    public static AmbiguityException askUnit(Table table, int column, String notice) {
        int unit = AmountUnits.statedIn(notice);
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
                        new Choice("1", "No, they are written in full", firstCells(table, column, ""))));
    }

    private static String firstCells(Table table, int column, String unit) {
        return table.firstRows().stream()
                .map(row -> row.cell(column))
                .filter(TypedNumber::isAmount)
                .limit(3)
                .map(cell -> cell + unit)
                .collect(Collectors.joining("; "));
    }
}
