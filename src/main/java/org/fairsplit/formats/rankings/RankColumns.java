package org.fairsplit.formats.rankings;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;

/**
 * A column for each project, holding its rank or its points. Equal numbers are a tie, and gaps mean nothing.
 *
 * @param highest the highest number allowed
 * @param scores whether the highest number is the best
 */
record RankColumns(Table table, Map<Integer, Integer> projectByColumn, int highest, boolean scores)
        implements BallotReader {
    private static final int MOST_POINTS = 9_999;

    /** @param subjects each column's project, as its heading names it */
    static RankColumns of(Table table, Layout layout, List<String> subjects, ProjectIndex projects, int lowestRank) {
        Map<Integer, Integer> projectByColumn = new TreeMap<>();
        for (int i = 0; i < subjects.size(); i++) {
            int column = layout.columns().get(i);
            int project = projects.find(subjects.get(i));
            if (project < 0 || projectByColumn.containsValue(project)) {
                throw new FormatException("Row " + table.headerRow() + ": the heading " + table.label(column)
                        + (project == ProjectIndex.UNKNOWN
                                ? " is not a project."
                                : " fits several projects or columns.")
                        + " Head one column with each project's id or name.");
            }
            projectByColumn.put(column, project);
        }
        boolean scores = layout.kind() == Layout.Kind.SCORES;
        return new RankColumns(table, projectByColumn, scores ? MOST_POINTS : lowestRank, scores);
    }

    @Override
    public int[][] read(Row row) {
        Map<Integer, List<Integer>> tiers = new TreeMap<>();
        projectByColumn.forEach((column, project) -> {
            int number = RankWords.ofCell(row.cell(column));
            if (number == RankWords.NONE || number > highest) {
                throw new FormatException(
                        "Row " + row.number() + ", column " + table.label(column) + ": " + quote(row.cell(column))
                                + (scores
                                        ? " is not a score. Use a whole number"
                                        : " is not a rank. Use a number from 1 (best) to " + highest)
                                + ", or leave the cell empty.");
            }
            if (number != RankWords.UNRANKED) {
                tiers.computeIfAbsent(scores ? -number : number, unused -> new ArrayList<>())
                        .add(project);
            }
        });
        return tiers.values().stream()
                .map(tier -> tier.stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
    }
}
