package org.fairsplit.formats.rankings;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.table.Row;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Tests whether a group of columns, one for each project, holds ticks. */
final class TickGrids {
    private TickGrids() {}

    /** Null unless the columns hold ticks and no rank below the first. */
    static @Nullable Proposal propose(Evidence sheet, String question, List<Integer> columns) {
        List<String> cells =
                columns.stream().flatMap(column -> sheet.cells(column).stream()).toList();
        if (columns.stream().noneMatch(column -> holdsTicks(sheet, column))
                || cells.stream().anyMatch(cell -> RankWords.ofCell(cell) > 1)) {
            return null;
        }
        // A lone 1 in each row is as well a first choice, and counts the same.
        if (cells.stream().allMatch(cell -> RankWords.ofCell(cell) != RankWords.NONE)
                && sheet.rows().stream()
                        .allMatch(row -> columns.stream()
                                        .filter(column -> Marks.points(row.cell(column)) == 1)
                                        .count()
                                < 2)) {
            return null;
        }
        boolean headed = sheet.projects() != null || !question.isEmpty();
        boolean names = !headed && repeatNames(sheet, columns);
        // Two like ballots of choices, one above the other, look the same.
        if (names && !haveGaps(sheet, columns)) {
            return null;
        }
        boolean sure = headed || names;

        var ticks = new Proposal(new Layout(Layout.Kind.TICKS, columns), sure, true, null);
        Message crosses = crossesAmongTicks(sheet, columns);
        if (crosses != null) {
            return ticks.doubting(crosses);
        }
        return sure
                ? ticks
                : ticks.doubting(Message.of("layout.ticksMayBeOther", sheet.headerRow(), sheet.labels(columns))
                        .then(LearntProjects.GIVE_A_LIST));
    }

    /** The doubt about a sheet that has both, or null. */
    static @Nullable Message crossesAmongTicks(Evidence sheet, List<Integer> columns) {
        boolean both = Stream.of(Marks.CHECK, Marks.CROSS)
                .allMatch(mark -> columns.stream()
                        .flatMap(column -> sheet.cells(column).stream())
                        .anyMatch(mark.asMatchPredicate()));
        return both ? Message.of("layout.ticksAndCrosses") : null;
    }

    /** Over a third of the cells that say something are ticks, so that slips do not hide a project. */
    static boolean holdsTicks(Evidence sheet, int column) {
        List<Integer> ticks = ticks(sheet, column);
        return ticks.stream()
                        .mapToInt(tick -> tick == 1 ? 2 : tick == 0 ? 0 : -1)
                        .sum()
                > 0;
    }

    /** Also a column that only ever says no. */
    static boolean holdsAnswers(Evidence sheet, int column) {
        return holdsTicks(sheet, column)
                || (!sheet.cells(column).isEmpty()
                        && ticks(sheet, column).stream().allMatch(tick -> tick == 0));
    }

    /** Choices fill a row from the left. Names with gaps between them are ticks. */
    static boolean haveGaps(Evidence sheet, List<Integer> columns) {
        for (Row row : sheet.rows()) {
            if (IntStream.range(1, columns.size())
                    .anyMatch(i -> row.cell(columns.get(i - 1)).isEmpty()
                            && !row.cell(columns.get(i)).isEmpty())) {
                return true;
            }
        }
        return false;
    }

    private static List<Integer> ticks(Evidence sheet, int column) {
        String subject = RankGrids.subjects(sheet, List.of(column)).get(0);
        return sheet.cells(column).stream()
                .map(cell -> Marks.tick(cell, subject, sheet.projects()))
                .toList();
    }

    private static boolean repeatNames(Evidence sheet, List<Integer> columns) {
        return columns.stream()
                .allMatch(column -> sheet.mostly(column, cell -> Marks.isName(cell, sheet.heading(column), null)));
    }
}
