package org.fairsplit.formats.lists;

import static org.fairsplit.formats.FormatException.quote;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.money.AmountUnits;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.tally.Message;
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
                    Message.of(
                            "readingList.severalCosts",
                            table.headerRow(),
                            CellText.firstFew(
                                    all.stream().map(table.headings()::get).toList())),
                    Topic.COST_COLUMN,
                    Message.of("readingList.whichCost"),
                    all.stream()
                            .map(each -> new Answer(
                                    Table.letters(each),
                                    Message.verbatim(table.headings().get(each)),
                                    firstCells(table, each, Message::verbatim)))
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
        Answer inFull = new Answer("1", Message.of("readingList.inFull"), firstCells(table, column, Message::verbatim));
        if (unit == AmountUnits.OTHER) {
            return new AmbiguityException(
                    Message.of("readingList.otherUnit", quote(notice)),
                    Topic.COST_UNIT,
                    Message.of("readingList.inOtherUnit", table.label(column)),
                    List.of(inFull));
        }
        String word = unit == 1_000 ? "thousands" : "millions";
        return new AmbiguityException(
                Message.of("readingList.unitStated", quote(notice), word),
                Topic.COST_UNIT,
                Message.of("readingList.inUnit", table.label(column), word),
                List.of(
                        new Answer(
                                String.valueOf(unit),
                                Message.of("readingList.yesInUnit", word),
                                firstCells(table, column, cell -> Message.of("readingList.amountInUnit", cell, word))),
                        inFull));
    }

    static Message firstCells(Table table, int column, Function<String, Message> withUnit) {
        return table.firstCells(column).stream()
                .filter(CostColumn::isAmount)
                .limit(3)
                .map(withUnit)
                .reduce((first, next) -> Message.of("readingList.samples", first, next))
                .orElse(Message.verbatim(""));
    }
}
