package org.fairsplit.formats.rankings;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * A whole ballot in one cell, such as "Pool;Park;Library". A name may hold the separator, so a cell is read only if
 * there is exactly one way to cut it into projects.
 *
 * @param ordered false if the cell lists ticked boxes, which all count alike
 */
record ListCell(Table table, int column, String separator, boolean ordered, ProjectIndex projects)
        implements BallotReader {
    private static final List<String> SEPARATORS = List.of("\n", ";", "|", ">", "›", ",", "،", " ");
    private static final int MOST_PIECES_IN_A_NAME = 20;
    private static final int CELLS_TRIED = 200;

    static List<Proposal> propose(Evidence sheet) {
        List<Proposal> proposals = new ArrayList<>();
        sheet.columns().forEach(column -> {
            String heading = sheet.heading(column);
            // A heading such as "Ballot" is about the voter only if it does not stand over projects.
            boolean excluded = sheet.projects() == null
                    && (ColumnHeadings.isAboutTheVoter(heading) || ColumnHeadings.asksForReasons(heading));
            // The comma of 3,00 separates no projects.
            boolean numbers = sheet.cells(column).stream().allMatch(cell -> Marks.points(cell) != RankWords.NONE);
            String separator = excluded || numbers ? null : separator(sheet, column);
            if (separator != null) {
                proposals.addAll(propose(sheet, column, separator));
            }
        });
        return proposals;
    }

    private static List<Proposal> propose(Evidence sheet, int column, String separator) {
        var list = new Layout(Layout.Kind.LIST, List.of(column));
        boolean headed = ColumnHeadings.asksForAnOrder(sheet.heading(column));
        String label = sheet.table().label(column);
        if (!headed) {
            Message doubt = Message.of("layout.listMayBeUnranked", label);
            return List.of(
                    new Proposal(list, false, true, doubt),
                    new Proposal(list.as(Layout.Kind.APPROVALS), false, true, doubt));
        }
        if (ColumnHeadings.putsTheWorstFirst(sheet.heading(column))) {
            return List.of(new Proposal(list, true, true, Message.of("layout.worstFirst", label)));
        }
        boolean cutsNames = sheet.projects() == null && (separator.equals(",") || separator.equals("،"));
        return List.of(new Proposal(
                list,
                true,
                true,
                cutsNames ? Message.of("layout.commasInNames", label).then(LearntProjects.GIVE_A_LIST) : null));
    }

    /** The one under which most of a column's cells are lists, or null if it holds none. */
    static @Nullable String separator(Evidence sheet, int column) {
        List<String> cells = sheet.cells(column).stream().limit(CELLS_TRIED).toList();
        ProjectIndex projects = sheet.projects();
        String best = null;
        long most = 0;
        for (String separator : SEPARATORS) {
            if (cells.stream().anyMatch(cell -> cell.contains(separator))) {
                long fitting = projects == null ? repeating(cells, separator) : fitting(cells, separator, projects);
                if (fitting > most && 2 * fitting >= cells.size()) {
                    best = separator;
                    most = fitting;
                }
            }
        }
        return best;
    }

    /** The cells that are mostly projects, if any of them names several. */
    private static long fitting(List<String> cells, String separator, ProjectIndex projects) {
        long fitting = 0;
        boolean several = false;
        for (String cell : cells) {
            List<String> pieces = pieces(cell, separator);
            Cut cut = Cut.of(pieces, separator, projects);
            long known =
                    pieces.stream().filter(piece -> projects.find(piece) >= 0).count();
            // With spaces, any sentence that mentions projects would half fit.
            boolean slip = !separator.equals(" ") && known > 0 && 2 * known >= pieces.size();
            fitting += cut.ways() > 0 || slip ? 1 : 0;
            several |= cut.ways() > 0
                    ? (cut.projects().size() > 1 || cell.endsWith(separator))
                    : (slip && pieces.size() > 1);
        }
        return several ? fitting : 0;
    }

    /** Without a list of projects, a list shows itself by the same few pieces coming again and again. */
    private static long repeating(List<String> cells, String separator) {
        List<String> pieces =
                cells.stream().flatMap(cell -> pieces(cell, separator).stream()).toList();
        boolean repeats = !separator.equals(" ")
                && pieces.size() > cells.size()
                && Set.copyOf(cells).size() > 1
                && 3 * Set.copyOf(pieces).size() <= 2 * pieces.size();
        return repeats ? cells.size() : 0;
    }

    /** Without the numbers of a list such as "1. Pool", "2. Park". */
    static List<String> pieces(String cell, String separator) {
        List<String> pieces = Stream.of(cell.split(Pattern.quote(separator)))
                .map(String::strip)
                .filter(piece -> !piece.isEmpty())
                .toList();
        List<String> bare = new ArrayList<>();
        for (String piece : pieces) {
            String number = String.valueOf(bare.size() + 1);
            if (!piece.startsWith(number) || !piece.substring(number.length()).matches("[.:)] +\\S.*")) {
                return pieces;
            }
            bare.add(piece.substring(number.length() + 1).strip());
        }
        return bare;
    }

    @Override
    public int[][] read(Row row) {
        String cell = row.shown(column);
        if (RankWords.meansNothing(cell) && projects.find(cell) == ProjectIndex.UNKNOWN) {
            return new int[0][];
        }
        List<String> pieces = pieces(cell, separator);
        Cut cut = Cut.of(pieces, separator, projects);
        try {
            if (cut.ways() == 0) {
                projects.require(pieces.get(cut.reached()));
            }
            if (cut.ways() != 1) {
                throw new FormatException(Message.of("readingBallots.severalCuts", quote(cell)));
            }
            // A spreadsheet turns the list 2,10 into the number 2.1.
            if (row.isNumber(column) && cell.contains(".")) {
                throw new FormatException(Message.of("readingBallots.listAsNumber", quote(cell)));
            }
        } catch (FormatException e) {
            throw e.at(Message.of("place.cell", row.number(), table.label(column)));
        }
        IntStream named = cut.projects().stream().mapToInt(i -> i);
        return ordered
                ? named.mapToObj(project -> new int[] {project}).toArray(int[][]::new)
                : cut.projects().isEmpty() ? new int[0][] : new int[][] {named.toArray()};
    }

    /**
     * @param ways in how many ways, up to 2, the pieces join into projects
     * @param reached the first piece that no way gets past
     */
    private record Cut(int ways, List<Integer> projects, int reached) {
        static Cut of(List<String> pieces, String separator, ProjectIndex index) {
            int[] ways = new int[pieces.size() + 1];
            int[] from = new int[ways.length];
            int[] project = new int[ways.length];
            int longest = Math.min(MOST_PIECES_IN_A_NAME, index.mostPieces(separator));
            int reached = 0;
            ways[0] = 1;
            for (int start = 0; start < pieces.size(); start++) {
                for (int end = start + 1; ways[start] > 0 && end <= Math.min(pieces.size(), start + longest); end++) {
                    int found = find(pieces.subList(start, end), separator, index);
                    if (found >= 0) {
                        ways[end] = Math.min(2, ways[end] + ways[start]);
                        from[end] = start;
                        project[end] = found;
                        reached = Math.max(reached, end);
                    }
                }
            }
            List<Integer> projects = new ArrayList<>();
            for (int end = pieces.size(); end > 0 && ways[end] > 0; end = from[end]) {
                projects.add(project[end]);
            }
            Collections.reverse(projects);
            return new Cut(ways[pieces.size()], projects, reached);
        }

        /** Several pieces are one project only by its name, since a number beside a name may be another project. */
        private static int find(List<String> pieces, String separator, ProjectIndex index) {
            return pieces.size() == 1 ? index.find(pieces.get(0)) : index.findByName(String.join(separator, pieces));
        }
    }
}
