package org.fairsplit.formats.rankings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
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
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * Finds a sheet's headings and its layout. Each kind of layout proposes the columns that it could have. One is taken
 * only if the cells support it, nothing speaks against it and no other is supported. Anything else is a question.
 */
final class LayoutFinder {
    private static final int MOST_CHOICES = 8;

    private final Document document;
    private final @Nullable ProjectIndex projects;

    /** @param projects null if they are still to be learnt from the sheet */
    LayoutFinder(Document document, @Nullable ProjectIndex projects) {
        this.document = document;
        this.projects = projects;
    }

    SheetChoice findTable(ReadOptions options) {
        return SheetChoice.find(
                document,
                options,
                this::header,
                found -> !candidates(firstRows(found)).isEmpty());
    }

    /** The supported proposals; or, if there are none, those that the headings alone suggest. */
    static List<Proposal> candidates(Evidence sheet) {
        Map<Layout, Proposal> all = new LinkedHashMap<>();
        Stream.of(ChoiceColumns.propose(sheet), RankGrids.propose(sheet), ListCell.propose(sheet))
                .flatMap(List::stream)
                .forEach(proposal -> all.putIfAbsent(proposal.layout(), proposal));
        Set<Integer> lists = all.keySet().stream()
                .filter(layout -> layout.kind().oneCell())
                .map(layout -> layout.columns().get(0))
                .collect(Collectors.toSet());
        // Short ballots in a column of lists are single names, which does not make it a column of choices.
        all.values()
                .removeIf(proposal -> proposal.layout().kind() == Layout.Kind.CHOICES
                        && lists.containsAll(proposal.layout().columns()));
        List<Integer> ticked = all.keySet().stream()
                .filter(layout -> layout.kind() == Layout.Kind.TICKS && TickGrids.haveGaps(sheet, layout.columns()))
                .flatMap(layout -> layout.columns().stream())
                .toList();
        all.values()
                .removeIf(proposal -> proposal.layout().kind() == Layout.Kind.CHOICES
                        && ticked.containsAll(proposal.layout().columns()));
        // A question whose columns are all empty competes with none that was answered.
        List<Proposal> supported =
                all.values().stream().filter(Proposal::supported).toList();
        List<Proposal> answered = supported.stream()
                .filter(proposal -> proposal.layout().columns().stream()
                        .anyMatch(column -> !sheet.cells(column).isEmpty()))
                .toList();
        return !answered.isEmpty()
                ? answered
                : !supported.isEmpty() ? supported : sheet.projects() == null ? List.of() : List.copyOf(all.values());
    }

    /**
     * The first row under which a layout is found. Ballots look like headings too, since they name projects or say
     * "1st choice", so the search ends at the first row that may be one.
     */
    private @Nullable Row header(SheetChoice sheet) {
        Row found = null;
        boolean foundHeaded = false;
        Row widest = null;
        for (int i = 0; i < sheet.head().size(); i++) {
            Row row = sheet.head().get(i);
            if (row.filledCells().size() == 1
                    && i + 1 < sheet.head().size()
                    && sheet.head().get(i + 1).filledCells().size() > 1) {
                continue;
            }
            if (widest != null && SheetChoice.holdsData(row) && isHeadedAbove(row, widest)) {
                break;
            }
            Evidence below = firstRows(sheet.withHeader(row));
            List<Proposal> proposals = candidates(below).stream()
                    .filter(proposal -> proposal.layout().columns().stream()
                            .anyMatch(column -> !below.heading(column).isEmpty()))
                    .toList();
            boolean headed = proposals.stream().anyMatch(Proposal::headed);
            // A row without evidence of its own takes over only from a title, or from codes such as Q1_1.
            if (found != null && (proposals.isEmpty() || (!headed && (foundHeaded || areNames(found))))) {
                if (row.filledCells().size() > 1) {
                    break;
                }
            } else if (!proposals.isEmpty()) {
                found = row;
                foundHeaded = headed;
                if (!isTitleOrCodes(below, proposals)) {
                    break;
                }
            }
            if (namesAProject(row) && proposals.isEmpty()) {
                break;
            }
            widest = widest == null
                            || row.filledCells().size() > widest.filledCells().size()
                    ? row
                    : widest;
        }
        return found != null ? found : sheet.bestHeader(cells -> 0);
    }

    private static boolean areNames(Row row) {
        return row.filledCells().size() > 1
                && row.filledCells().stream().noneMatch(cell -> cell.matches("\\w*\\d\\w*"));
    }

    private boolean namesAProject(Row row) {
        return projects != null && row.filledCells().stream().anyMatch(cell -> projects.findByName(cell) >= 0);
    }

    /** Whether an earlier row has a text over most of this row's cells, as a header has. */
    private static boolean isHeadedAbove(Row row, Row above) {
        long covered = IntStream.range(0, row.width())
                .filter(column ->
                        !row.cell(column).isEmpty() && !above.cell(column).isEmpty())
                .count();
        return covered > 1 && 2 * covered > row.filledCells().size();
    }

    /** True if the next row may be the real header: it has headings where a ballot would have votes. */
    private static boolean isTitleOrCodes(Evidence sheet, List<Proposal> proposals) {
        if (sheet.rows().isEmpty()) {
            return false;
        }
        Row next = sheet.rows().get(0);

        return proposals.stream()
                .allMatch(proposal -> proposal.layout().columns().stream()
                        .allMatch(column -> !next.shown(column).isEmpty()
                                && !isVote(sheet, proposal.layout(), column, next.shown(column))));
    }

    private static boolean isVote(Evidence sheet, Layout layout, int column, String cell) {
        if (layout.kind().headedByProjects()) {
            String subject = RankGrids.subjects(sheet, List.of(column)).get(0);
            return RankWords.ofCell(cell) != RankWords.NONE
                    || (layout.kind() == Layout.Kind.TICKS
                            && Marks.tick(cell, subject, sheet.projects()) != RankWords.NONE);
        }
        return RankWords.meansNothing(cell)
                || sheet.isProject(cell)
                || !(RankWords.ofHeading(cell) > 0
                        || ColumnHeadings.asksForAnOrder(cell)
                        || ChoiceColumns.bareNumber(cell) > 0);
    }

    private Evidence firstRows(SheetChoice sheet) {
        return Evidence.ofFirstRows(new Table(document, sheet, new Warnings()), projects);
    }

    /**
     * @param wanted the kind that the user named, or null
     * @param sample the first ballots as a layout reads them
     */
    static Layout decide(Evidence sheet, Layout.@Nullable Kind wanted, Function<Layout, List<Message>> sample) {
        if (sheet.columns()
                        .filter(column -> ColumnHeadings.numbersABallot(sheet.heading(column)))
                        .count()
                > 1) {
            throw new FormatException(Message.of("layout.transposed", sheet.headerRow()));
        }
        List<Proposal> proposals = withoutSideQuestions(candidates(sheet), wanted).stream()
                .filter(proposal -> wanted == null
                        || (wanted.headedByProjects()
                                        == proposal.layout().kind().headedByProjects()
                                && wanted.oneCell() == proposal.layout().kind().oneCell()))
                .toList();
        List<Layout> layouts = proposals.stream()
                .map(proposal ->
                        wanted == null ? proposal.layout() : proposal.layout().as(wanted))
                .distinct()
                .toList();
        if (layouts.isEmpty()) {
            throw notFound(sheet.table());
        }
        if (layouts.size() == 1 && (wanted != null || proposals.get(0).doubt() == null)) {
            return layouts.get(0);
        }
        Message cause = proposals.stream()
                .map(Proposal::doubt)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Message.of("layout.severalWays"));
        List<List<Message>> samples =
                layouts.stream().limit(MOST_CHOICES).map(sample).toList();
        // The sample is of the first row that the layouts read differently.
        int telling = IntStream.range(
                        0, samples.stream().mapToInt(List::size).min().orElse(0))
                .filter(row ->
                        samples.stream().map(read -> read.get(row)).distinct().count() > 1)
                .findFirst()
                .orElse(0);
        throw new AmbiguityException(
                cause.then(Message.of("layout.sayHow")),
                Topic.LAYOUT,
                Message.of("layout.question"),
                IntStream.range(0, samples.size())
                        .mapToObj(i -> new Answer(
                                layouts.get(i).text(),
                                Message.of(
                                        "plain.at",
                                        layouts.get(i).kind().description(),
                                        sheet.labels(layouts.get(i).columns())),
                                samples.get(i).get(telling)))
                        .toList());
    }

    /** Beside a plain ranking, a grid of yes and no is another question of the form, unless ticks are wanted. */
    private static List<Proposal> withoutSideQuestions(List<Proposal> all, Layout.@Nullable Kind wanted) {
        Map<Boolean, List<Proposal>> byTicks = all.stream()
                .collect(Collectors.partitioningBy(proposal -> proposal.layout().kind() == Layout.Kind.TICKS));
        List<Proposal> preferred = byTicks.getOrDefault(wanted == Layout.Kind.TICKS, List.of());
        boolean settled = preferred.stream()
                .anyMatch(proposal -> wanted == null
                        ? proposal.doubt() == null
                        : proposal.layout().kind().headedByProjects() == wanted.headedByProjects());
        return settled ? preferred : all;
    }

    static FormatException notFound(Table table) {
        Message remedy = Remedy.of(
                Message.of("layout.nameItBelow"),
                "For other headings, name the layout and its columns, as in --layout choices:B-E.");
        return new FormatException(
                Message.of("layout.noneFound", table.headerRow(), CellText.firstFew(table.headings()), remedy));
    }
}
