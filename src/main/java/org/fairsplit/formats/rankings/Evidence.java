package org.fairsplit.formats.rankings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a layout is judged on: a table's headings, and rows that show what each column holds.
 *
 * @param projects null if they are still to be learnt from the sheet
 */
record Evidence(Table table, List<Row> rows, @Nullable ProjectIndex projects) {
    private static final int FIRST_ROWS = 1_000;
    private static final int ROWS_FOR_A_COLUMN = 20;
    private static final int MOST_CHARACTERS = 4_000_000;

    static Evidence ofFirstRows(Table table, @Nullable ProjectIndex projects) {
        return new Evidence(
                table,
                table.firstRows().stream()
                        .filter(row -> !BallotRows.isFurniture(row))
                        .toList(),
                projects);
    }

    /** The first thousand rows, and the first that fill each column, however far down they are. */
    static Evidence ofWholeSheet(Table table, @Nullable ProjectIndex projects) {
        List<Row> rows = new ArrayList<>();
        int[] filled = new int[table.headings().size()];
        long characters = 0;
        for (Row row : table.rows(Document.SILENT)) {
            boolean wanted = rows.size() < FIRST_ROWS;
            for (int column = 0; column < Math.min(filled.length, row.rawCells().size()); column++) {
                wanted |= filled[column] < ROWS_FOR_A_COLUMN && !row.raw(column).isEmpty() && ++filled[column] > 0;
            }
            if (wanted && characters < MOST_CHARACTERS && !BallotRows.isFurniture(row)) {
                rows.add(row);
                characters += row.rawCells().stream()
                        .mapToLong(cell -> cell.length() + 10L)
                        .sum();
            }
        }
        return new Evidence(table, rows, projects);
    }

    String heading(int column) {
        return table.headings().get(column);
    }

    Stream<Integer> columns() {
        return IntStream.range(0, table.headings().size()).boxed();
    }

    /** Those that say something. */
    List<String> cells(int column) {
        return rows.stream()
                .map(row -> row.shown(column))
                .filter(cell -> !RankWords.meansNothing(cell))
                .toList();
    }

    /** True of an empty column too. */
    boolean mostly(int column, Predicate<String> test) {
        List<String> cells = cells(column);
        return 2 * cells.stream().filter(test).count() >= cells.size();
    }

    boolean filledMostly(int column, Predicate<String> test) {
        return !cells(column).isEmpty() && mostly(column, test);
    }

    boolean isProject(String cell) {
        return projects != null && projects.find(cell) != ProjectIndex.UNKNOWN;
    }

    int headerRow() {
        return table.headerRow();
    }

    Message labels(List<Integer> columns) {
        return CellText.firstFew(
                columns.stream().map(table.shownHeadings()::get).toList());
    }
}
