package org.fairsplit.formats.rankings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Remedy;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.SheetChoice;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** A sheet of ballots with its headings, layout and projects settled. It does not own its document. */
public final class BallotSheet implements AutoCloseable {
    /**
     * @param copies the ballots that the row stands for
     * @param fault names the row, the value and the fix; null if the row is fine
     * @param points what each project of each tier was given; empty unless the layout has points
     */
    public record Ballot(
            Row row, int[][] tiers, int copies, @Nullable Message fault, List<Integer> points) {
        /** @deprecated Give a {@link Message}, which can be translated. */
        @Deprecated
        public Ballot(Row row, int[][] tiers, int copies, @Nullable String problem) {
            this(row, tiers, copies, problem == null ? null : Message.verbatim(problem), List.of());
        }

        /** @deprecated Use {@link #fault}, which can be translated. */
        @Deprecated
        public @Nullable String problem() {
            return fault == null ? null : Remedy.withFlags(fault);
        }
    }

    private final Table table;
    private final Layout layout;
    private final List<Candidate> projects;
    private final BallotRows rows;
    private final BallotReader reader;
    private final RepeatedSenders senders;
    private final Warnings warnings;

    private BallotSheet(
            Evidence sheet, Layout layout, @Nullable List<Candidate> listed, ReadOptions options, Warnings warnings) {
        if (layout.kind().oneCell() && layout.columns().size() != 1) {
            throw new FormatException(
                    Message.of("layout.oneColumn", layout.kind().id()));
        }
        this.table = sheet.table();
        this.layout = layout;
        this.warnings = warnings;
        this.rows = new BallotRows(sheet, layout, options);
        this.senders = new RepeatedSenders(sheet);
        String separator =
                layout.kind().oneCell() ? separator(sheet, layout.columns().get(0)) : "";
        this.projects = listed != null ? listed : LearntProjects.of(sheet, layout, separator, rows, warnings);
        var index = new ProjectIndex(projects);
        // A project that nobody ranked leaves no trace, so without a list ranks may go beyond the projects found.
        int lowestRank = listed != null ? listed.size() : table.headings().size();
        this.reader = switch (layout.kind()) {
            case CHOICES -> new ChoiceColumns(table, layout.columns(), index);
            case RANKS, SCORES, POINTS, TICKS ->
                RankColumns.of(table, layout, subjects(sheet, options), index, lowestRank);
            case LIST, APPROVALS ->
                new ListCell(table, layout.columns().get(0), separator, layout.kind() == Layout.Kind.LIST, index);
        };
        warnOfWhatIsLeftOut();
        Message crosses =
                layout.kind() == Layout.Kind.TICKS ? TickGrids.crossesAmongTicks(sheet, layout.columns()) : null;
        if (crosses != null) {
            warnings.add(crosses);
        }
    }

    /** The project of each of the layout's columns: as the options say, or else as its heading does. */
    private List<String> subjects(Evidence sheet, ReadOptions options) {
        List<Integer> chosen = options.projectColumns();
        return chosen == null
                ? RankGrids.subjects(sheet, layout.columns())
                : layout.columns().stream()
                        .map(column -> CellText.clean(
                                projects.get(chosen.indexOf(column)).id()))
                        .toList();
    }

    /** @param listed null if the projects are to be learnt from the sheet */
    public static BallotSheet open(
            Document document, @Nullable List<Candidate> listed, ReadOptions options, Warnings warnings) {
        ProjectIndex index = listed == null ? null : new ProjectIndex(listed);
        SheetChoice found = new LayoutFinder(document, index).findTable(options);
        Table table = new Table(document, found, new Warnings());
        try {
            Layout stated = stated(options, table);
            Layout layout = stated != null
                    ? stated
                    : LayoutFinder.decide(
                            Evidence.ofWholeSheet(table, index),
                            options.layout() == null ? null : Layout.Kind.of(options.layout()),
                            each -> sample(document, found, each, listed, index));
            SheetChoice settled =
                    options.headerRow() == null ? FirstBallot.included(found, table, layout, index) : found;
            if (!settled.equals(found) && options.layout() == null && stated == null) {
                throw FirstBallot.ask(table, layout);
            }
            return open(new Table(document, settled, warnings), layout, listed, index, options, warnings);
        } finally {
            table.closePasses();
        }
    }

    private static BallotSheet open(
            Table table,
            Layout layout,
            @Nullable List<Candidate> listed,
            @Nullable ProjectIndex index,
            ReadOptions options,
            Warnings warnings) {
        try {
            return new BallotSheet(Evidence.ofFirstRows(table, index), layout, listed, options, warnings);
        } finally {
            table.closePasses();
        }
    }

    private static @Nullable Layout stated(ReadOptions options, Table table) {
        String text = options.layout();
        boolean byProject = options.projectColumns() != null;
        List<Integer> chosen = byProject ? options.projectColumns() : options.choiceColumns();
        if (chosen != null) {
            return new Layout(
                    byProject ? Layout.Kind.of(Objects.requireNonNullElse(text, "ranks")) : Layout.Kind.CHOICES,
                    chosen.stream()
                            .filter(column ->
                                    column >= 0 && column < table.headings().size())
                            .toList());
        }
        List<Integer> columns = text == null ? List.of() : Layout.columnsOf(text, table);
        return text == null || columns.isEmpty() ? null : new Layout(Layout.Kind.of(text), columns);
    }

    /** The first ballots as a layout would read them, or why it cannot. Never empty. */
    private static List<Message> sample(
            Document document,
            SheetChoice found,
            Layout layout,
            @Nullable List<Candidate> listed,
            @Nullable ProjectIndex index) {
        ReadOptions answered =
                ReadOptions.DEFAULTS.withAnswer(Topic.COUNT_COLUMN, "none").withAnswer(Topic.UNFINISHED, "count");
        Table table = new Table(document, found, new Warnings());
        try {
            table = new Table(document, FirstBallot.included(found, table, layout, index), new Warnings());
        } catch (AmbiguityException askedNext) {
            // The sample then starts below that row.
        }
        try (BallotSheet sheet = open(table, layout, listed, index, answered, new Warnings())) {
            List<Message> read = StreamSupport.stream(
                            sheet.ballots(Document.SILENT).spliterator(), false)
                    .limit(20)
                    .filter(ballot -> ballot.fault() != null || ballot.tiers().length > 0)
                    .map(ballot -> Objects.requireNonNullElse(
                            ballot.fault(),
                            Message.of(
                                    "plain.at",
                                    Message.of("place.row", ballot.row().number()),
                                    sheet.shown(ballot))))
                    .toList();
            return read.isEmpty() ? List.of(Message.of("layout.noBallot")) : read;
        } catch (FormatException fault) {
            return List.of(fault.problem());
        }
    }

    /** With one name in each cell there is no separator to find, and any that the cells lack will do. */
    private static String separator(Evidence sheet, int column) {
        String found = ListCell.separator(sheet, column);
        return found != null
                ? found
                : Stream.of("\n", ";", "|", ">", ",")
                        .filter(each -> sheet.cells(column).stream().anyMatch(cell -> cell.contains(each)))
                        .findFirst()
                        .orElse(";");
    }

    private void warnOfWhatIsLeftOut() {
        if (reader instanceof RankColumns ranks) {
            List<String> absent = IntStream.range(0, projects.size())
                    .filter(project -> !ranks.projectByColumn().containsValue(project))
                    .mapToObj(project -> projects.get(project).name())
                    .toList();
            if (!absent.isEmpty()) {
                warnings.add(
                        isRanked()
                                ? Message.of("layout.noColumnRanks", CellText.firstFew(absent))
                                : Message.of("layout.noColumnFor", CellText.firstFew(absent)));
            }
        }
        List<String> unread = IntStream.range(0, table.headings().size())
                .filter(column -> !rows.reads(column))
                .mapToObj(table.shownHeadings()::get)
                .filter(heading -> !ColumnHeadings.isAboutTheVoter(heading))
                .toList();
        if (!unread.isEmpty()) {
            warnings.add(Message.of("layout.unread", CellText.firstFew(unread)));
        }
    }

    public Table table() {
        return table;
    }

    public Layout layout() {
        return layout;
    }

    public List<Candidate> projects() {
        return projects;
    }

    /** Each project's column, or -1 if it has none of its own. */
    public List<Integer> projectColumns() {
        List<Integer> columns = new ArrayList<>(Collections.nCopies(projects.size(), -1));
        if (reader instanceof RankColumns grid) {
            grid.projectByColumn().forEach((column, project) -> columns.set(project, column));
        }
        return columns;
    }

    private boolean isRanked() {
        return layout.kind() != Layout.Kind.POINTS && layout.kind() != Layout.Kind.TICKS;
    }

    public Iterable<Ballot> ballots(DoubleConsumer progress) {
        return () -> table.iterator(progress, (row, next) -> rows.isBallot(row, warnings) ? read(row) : null);
    }

    Message shown(Ballot ballot) {
        return ballot.tiers().length == 0 ? Message.of("readingBallots.blank") : Message.verbatim(describe(ballot));
    }

    /** Such as "Pool > Park = Library", "Pool, Park" or "Pool: 7, Park: 3". */
    public String describe(Ballot ballot) {
        if (isRanked() || ballot.tiers().length == 0) {
            return describe(ballot.tiers(), projects);
        }
        return IntStream.range(0, ballot.tiers().length)
                .boxed()
                .flatMap(tier -> Arrays.stream(ballot.tiers()[tier])
                        .mapToObj(project -> projects.get(project).name()
                                + (ballot.points().isEmpty()
                                        ? ""
                                        : ": " + ballot.points().get(tier))))
                .collect(Collectors.joining(", "));
    }

    public static String describe(int[][] tiers, List<Candidate> projects) {
        return tiers.length == 0
                ? Message.of("readingBallots.blank").english()
                : Arrays.stream(tiers)
                        .map(tier -> Arrays.stream(tier)
                                .mapToObj(project -> projects.get(project).name())
                                .collect(Collectors.joining(" = ")))
                        .collect(Collectors.joining(" > "));
    }

    private Ballot read(Row row) {
        try {
            table.checkWidth(row);
            int[][] tiers = reader.read(row);
            senders.check(row, warnings);
            if (tiers.length == 0) {
                warnings.add(
                        "blank",
                        () -> Message.of(
                                isRanked() ? "readingBallots.ranksNothing" : "readingBallots.marksNothing",
                                row.number()));
            }
            return new Ballot(row, tiers, rows.copies(row), null, reader.points(row));
        } catch (FormatException e) {
            return new Ballot(row, new int[0][], 1, e.problem(), List.of());
        }
    }

    @Override
    public void close() {
        table.closePasses();
    }
}
