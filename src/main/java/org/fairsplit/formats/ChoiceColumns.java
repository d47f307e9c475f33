package org.fairsplit.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** "1st choice", "2nd choice" and so on, each naming a project. A place left empty is skipped. */
record ChoiceColumns(Table table, List<Integer> columns, ProjectIndex projects) implements RankingLayout {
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
