package org.fairsplit.formats.rankings;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.SheetChoice;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.jspecify.annotations.Nullable;

/** How a sheet holds rankings: a column for each place, or a column of ranks for each project. */
public sealed interface RankingLayout permits ChoiceColumns, RankColumns {
    /** The tiers of project indexes, best first. */
    int[][] read(Row row);

    List<Integer> columns();

    /** Warns of a blank ballot, which may really be a note or a second row of headings. */
    default int[][] ballot(Table table, Row row, Warnings warnings) {
        table.checkWidth(row);
        int[][] tiers = read(row);
        if (tiers.length == 0) {
            warnings.add("blank", "Row " + row.number() + " ranks no project, and was read as a blank ballot.");
        }
        return tiers;
    }

    /** What a heading is about. Form tools put the question before it: "Rank these [Park]". */
    static String subject(String heading) {
        int open = heading.indexOf('[');
        return open >= 0 && heading.endsWith("]")
                ? heading.substring(open + 1, heading.length() - 1).strip()
                : heading;
    }

    /** @param projects null if they are still to be learnt from the sheet */
    static Table findTable(Document document, @Nullable ProjectIndex projects, ReadOptions options, Warnings warnings) {
        ToIntFunction<List<String>> score = cells -> score(cells, projects);
        SheetChoice choice = SheetChoice.find(document, options, score, cells -> score.applyAsInt(cells) > 0);
        return new Table(document, choice, warnings);
    }

    /**
     * Rows of ballots look like headings too: they name projects, or say "1st choice". So all candidates score alike
     * and the first wins, and a single telling cell, as in a title, scores less.
     */
    private static int score(List<String> cells, @Nullable ProjectIndex projects) {
        long places =
                cells.stream().filter(cell -> RankWords.ofHeading(cell) > 0).count();
        long named = cells.stream()
                .filter(cell -> projects == null
                        ? !subject(cell).equals(cell)
                        : RankColumns.projectOf(cell, projects) != ProjectIndex.UNKNOWN)
                .count();
        return (int) Math.min(2, Math.max(places, named));
    }

    static RankingLayout of(Table table, List<Candidate> projects, ProjectIndex index, Warnings warnings) {
        boolean headedByProjects = table.headings().stream()
                .filter(heading -> RankWords.ofHeading(heading) > 0)
                .allMatch(heading -> index.find(subject(heading)) >= 0);
        RankingLayout layout = headedByProjects
                ? RankColumns.of(table, projects, index, warnings)
                : new ChoiceColumns(table, ChoiceColumns.find(table), index);
        layout.warnOfUnread(table, warnings);
        return layout;
    }

    default void warnOfUnread(Table table, Warnings warnings) {
        List<String> unread = IntStream.range(0, table.headings().size())
                .filter(column -> !columns().contains(column))
                .mapToObj(table.shownHeadings()::get)
                .filter(heading -> !RankColumns.isAboutTheVoter(heading))
                .toList();
        if (!unread.isEmpty()) {
            warnings.add("Each row is one ballot, and these columns were not read: " + CellText.some(unread) + ".");
        }
    }

    static FormatException notFound(Table table) {
        return new FormatException("No ballots were found"
                + (table.headerRow() == 0
                        ? ""
                        : " under the headings " + CellText.some(table.headings()) + " in row " + table.headerRow())
                + ". A sheet needs columns headed \"1st choice\", \"2nd choice\" and so on, or a column of ranks headed by"
                + " each project. A Pabulib file starts with META, and a PrefLib file with # lines.");
    }
}
