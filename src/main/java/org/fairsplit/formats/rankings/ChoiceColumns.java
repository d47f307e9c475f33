package org.fairsplit.formats.rankings;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.SheetChoice;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.Warnings;

/** "1st choice", "2nd choice" and so on, each naming a project. A place left empty is skipped. */
public record ChoiceColumns(Table table, List<Integer> columns, ProjectIndex projects) implements RankingLayout {
    /** The columns in the order of their places; empty if the table has another layout. */
    static List<Integer> find(Table table) {
        TreeMap<Integer, Integer> columnByPlace = new TreeMap<>();
        for (int column = 0; column < table.headings().size(); column++) {
            int place = RankWords.ofHeading(table.headings().get(column));
            Integer other = place > 0 ? columnByPlace.put(place, column) : null;
            if (other != null) {
                throw new FormatException("Row " + table.headerRow() + ": the columns " + table.label(other) + " and "
                        + table.label(column) + " both stand for choice " + place + ". Remove or rename one.");
            }
        }
        for (int place = 1; place <= columnByPlace.size(); place++) {
            if (!columnByPlace.containsKey(place)) {
                throw new FormatException(
                        "Row " + table.headerRow() + " has a column for choice " + columnByPlace.lastKey()
                                + " but none for choice " + place + ". Add it, or head it \"Choice " + place + "\".");
            }
        }
        return List.copyOf(columnByPlace.values());
    }

    /** Where the columns are known to be choices, a first row that names projects is a ballot and no header. */
    public static Table findTable(Document document, ProjectIndex projects, ReadOptions options, Warnings warnings) {
        ToIntFunction<List<String>> places = cells -> (int) Math.min(
                2, cells.stream().filter(cell -> RankWords.ofHeading(cell) > 0).count());
        SheetChoice found = SheetChoice.find(document, options, places, cells -> places.applyAsInt(cells) > 0);
        Row header = found.header();
        boolean ballot = options.headerRow() == null
                && header != null
                && places.applyAsInt(header.cells()) == 0
                && header.cells().stream()
                        .anyMatch(cell -> projects.find(cell) != ProjectIndex.UNKNOWN
                                || (!cell.isEmpty() && RankWords.meansNothing(cell)));
        return new Table(document, ballot ? new SheetChoice(found.sheet(), null, found.head()) : found, warnings);
    }

    @Override
    public int[][] read(Row row) {
        List<int[]> ranking = new ArrayList<>();
        for (int column : columns) {
            String cell = Table.text(row, column);
            try {
                if (!cell.isEmpty() && (projects.find(cell) != ProjectIndex.UNKNOWN || !RankWords.meansNothing(cell))) {
                    ranking.add(new int[] {projects.require(cell)});
                }
            } catch (FormatException e) {
                throw e.at("Row " + row.number() + ", column " + table.label(column));
            }
        }
        return ranking.toArray(int[][]::new);
    }
}
