package org.fairsplit.formats.rankings;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.tally.Message;

/**
 * A column for each project, holding its rank, its points or a tick. Equal numbers are a tie, and gaps mean nothing.
 *
 * @param lowestRank the highest number that can be a rank
 */
record RankColumns(
        Table table,
        Map<Integer, Integer> projectByColumn,
        ProjectIndex projects,
        Map<Integer, String> subjects,
        Layout.Kind kind,
        int lowestRank)
        implements BallotReader {

    /** @param subjects each column's project, as its heading names it */
    static RankColumns of(Table table, Layout layout, List<String> subjects, ProjectIndex projects, int lowestRank) {
        Map<Integer, Integer> projectByColumn = new TreeMap<>();
        Map<Integer, String> subjectByColumn = new TreeMap<>();
        for (int i = 0; i < subjects.size(); i++) {
            int column = layout.columns().get(i);
            int project = projects.find(subjects.get(i));
            if (project < 0 || projectByColumn.containsValue(project)) {
                throw new FormatException(Message.of(
                        project == ProjectIndex.UNKNOWN ? "layout.headingIsNoProject" : "layout.headingFitsSeveral",
                        table.headerRow(),
                        table.label(column)));
            }
            projectByColumn.put(column, project);
            subjectByColumn.put(column, subjects.get(i));
        }
        return new RankColumns(table, projectByColumn, projects, subjectByColumn, layout.kind(), lowestRank);
    }

    @Override
    public int[][] read(Row row) {
        return byNumber(row).values().stream()
                .map(tier -> tier.stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
    }

    @Override
    public List<Integer> points(Row row) {
        return kind == Layout.Kind.POINTS ? List.copyOf(byNumber(row).keySet()) : List.of();
    }

    /** The projects with each number, the best first. */
    private Map<Integer, List<Integer>> byNumber(Row row) {
        Map<Integer, List<Integer>> tiers =
                kind == Layout.Kind.RANKS ? new TreeMap<>() : new TreeMap<>(Comparator.reverseOrder());
        projectByColumn.forEach((column, project) -> {
            String cell = row.cell(column);
            int number = switch (kind) {
                case POINTS -> Marks.points(cell);
                case TICKS -> Marks.tick(cell, subjects.getOrDefault(column, ""), projects);
                default -> RankWords.ofCell(cell);
            };
            if (number == RankWords.NONE || (kind == Layout.Kind.RANKS && number > lowestRank)) {
                throw new FormatException(Message.of(
                        "plain.at",
                        Message.of("place.cell", row.number(), table.label(column)),
                        complaint(quote(cell))));
            }
            if (number != RankWords.UNRANKED) {
                tiers.computeIfAbsent(number, unused -> new ArrayList<>()).add(project);
            }
        });
        return tiers;
    }

    private Message complaint(String cell) {
        return switch (kind) {
            case POINTS -> Message.of("readingBallots.notPoints", cell);
            case TICKS -> Message.of("readingBallots.notATick", cell);
            case SCORES -> Message.of("readingBallots.notAScore", cell);
            default -> Message.of("readingBallots.notARank", cell, lowestRank);
        };
    }
}
