package org.fairsplit.formats.rankings;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;

/** A column for each project, holding its rank. Equal ranks are a tie, and gaps between ranks mean nothing. */
record RankColumns(Table table, Map<Integer, Integer> projectByColumn, int lowestRank) implements RankingLayout {
    private static final Set<String> ABOUT_THE_VOTER = Set.copyOf(CellText.foldAll(
            "#, id, no, nr, number, row, ballot, ballot id, ballot number, voter, voter id, respondent, respondent id, response,"
                    + " response id, timestamp, date, time, start time, completion time, submitted, name, email, e-mail,"
                    + " email address, age, gender, sex, district, ward, comment, comments, notes, marca temporal, fecha, nombre,"
                    + " edad, votante, comentarios, horodateur, nom, commentaires, sygnatura czasowa, data, lp, wiek, uwagi,"
                    + " طابع زمني, الاسم, العمر, الرقم"));

    static boolean isAboutTheVoter(String heading) {
        return ABOUT_THE_VOTER.contains(CellText.fold(heading));
    }

    /** Also reads "Rank these - Park", as some form tools head their columns. */
    static int projectOf(String heading, ProjectIndex projects) {
        int found = projects.find(heading);
        found = found != ProjectIndex.UNKNOWN ? found : projects.find(RankingLayout.subject(heading));
        int dash = heading.indexOf(" - ");
        return found != ProjectIndex.UNKNOWN || dash < 0 ? found : projects.find(heading.substring(dash + 3));
    }

    static RankColumns of(Table table, List<Candidate> projects, ProjectIndex index, Warnings warnings) {
        Map<Integer, Integer> projectByColumn = new TreeMap<>();
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            int project = heading.isEmpty() ? ProjectIndex.UNKNOWN : projectOf(heading, index);
            if (project == ProjectIndex.SEVERAL || projectByColumn.containsValue(project)) {
                throw new FormatException("Row " + table.headerRow() + ": the heading " + table.label(column)
                        + " fits several projects or columns. Head one column with each project's id.");
            }
            if (project >= 0) {
                projectByColumn.put(column, project);
            }
        }
        if (projectByColumn.isEmpty()) {
            throw RankingLayout.notFound(table);
        }
        checkOtherColumns(table, projects, projectByColumn, warnings);
        return new RankColumns(table, projectByColumn, projects.size());
    }

    private static void checkOtherColumns(
            Table table, List<Candidate> projects, Map<Integer, Integer> projectByColumn, Warnings warnings) {
        List<String> absent = IntStream.range(0, projects.size())
                .filter(project -> !projectByColumn.containsValue(project))
                .mapToObj(project -> projects.get(project).name())
                .toList();
        for (int column : holdingRanks(table, table.firstRows())) {
            String heading = table.headings().get(column);
            if (!projectByColumn.containsKey(column)
                    && (!absent.isEmpty() || !RankingLayout.subject(heading).equals(heading))) {
                throw new FormatException("Row " + table.headerRow() + ": the column " + table.label(column)
                        + " holds ranks, but is not a project. Head it with the project's id or name, or remove it.");
            }
        }
        Set<String> headings =
                projectByColumn.keySet().stream().map(table.headings()::get).collect(Collectors.toSet());
        if (IntStream.rangeClosed(1, headings.size()).allMatch(place -> headings.contains(Integer.toString(place)))) {
            String doubt = "The headings 1 to " + headings.size();
            String fix = " If they are places, head them \"1st choice\", \"2nd choice\" and so on.";
            if (!absent.isEmpty()) {
                throw new FormatException(
                        doubt + " could be places or projects." + fix + " If not, give every project a column.");
            }
            warnings.add(doubt + " were read as project ids, with ranks below." + fix);
        }
        if (!absent.isEmpty()) {
            warnings.add("No column ranks " + CellText.some(absent) + ".");
        }
    }

    /** The columns in which over a third of the filled cells are ranks, so that slips do not hide a project. */
    static List<Integer> holdingRanks(Table table, Iterable<Row> rows) {
        int width = table.headings().size();
        int[] surplus = new int[width];
        for (Row row : rows) {
            for (int column = 0; column < Math.min(width, row.rawCells().size()); column++) {
                int rank = RankWords.ofCell(row.cell(column));
                surplus[column] += rank == RankWords.UNRANKED ? 0 : rank > 0 && rank <= width ? 2 : -1;
            }
        }
        return IntStream.range(0, width)
                .filter(column ->
                        surplus[column] > 0 && !isAboutTheVoter(table.headings().get(column)))
                .boxed()
                .toList();
    }

    @Override
    public List<Integer> columns() {
        return List.copyOf(projectByColumn.keySet());
    }

    @Override
    public int[][] read(Row row) {
        Map<Integer, List<Integer>> tiers = new TreeMap<>();
        projectByColumn.forEach((column, project) -> {
            int rank = RankWords.ofCell(row.cell(column));
            if (rank == RankWords.NONE || rank > lowestRank) {
                throw new FormatException("Row " + row.number() + ", column " + table.label(column) + ": "
                        + quote(row.cell(column)) + " is not a rank. Use a number from 1 (best) to " + lowestRank
                        + ", or leave the cell empty.");
            }
            if (rank != RankWords.UNRANKED) {
                tiers.computeIfAbsent(rank, unused -> new ArrayList<>()).add(project);
            }
        });
        return tiers.values().stream()
                .map(tier -> tier.stream().mapToInt(i -> i).toArray())
                .toArray(int[][]::new);
    }
}
