package org.fairsplit.formats.rankings;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.SheetChoice;
import org.fairsplit.formats.table.Table;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Keeps the first ballots of a sheet without headings from being lost as its header or its titles. */
final class FirstBallot {
    private FirstBallot() {}

    /**
     * Where cells name projects, a row that does so too is a ballot and no header.
     *
     * @throws AmbiguityException if that row is 1, 2, 3, which can be either
     */
    static SheetChoice included(SheetChoice found, Table table, Layout layout, @Nullable ProjectIndex projects) {
        Row header = found.header();
        if (layout.kind().headedByProjects() || header == null) {
            return found;
        }
        List<Integer> columns = layout.columns().isEmpty()
                ? IntStream.range(0, table.headings().size()).boxed().toList()
                : layout.columns();
        List<String> headings = columns.stream().map(header::shown).toList();
        if (headings.stream()
                .anyMatch(heading ->
                        RankWords.ofHeading(heading) > 0 && (projects == null || projects.find(heading) < 0))) {
            return found;
        }
        if (!layout.columns().isEmpty()
                && IntStream.range(0, headings.size())
                        .allMatch(i -> headings.get(i).equals(String.valueOf(i + 1)))) {
            boolean numbersBelow = table.firstRows().stream()
                    .anyMatch(row -> row.cell(columns.get(0)).matches("\\d+"));
            if (numbersBelow
                    && table.headings().stream()
                            .noneMatch(heading ->
                                    ColumnHeadings.isAboutTheVoter(heading) || BallotRows.headsCounts(heading))) {
                throw ask(table, layout);
            }
            return found;
        }
        Set<String> below = table.firstRows().stream()
                .flatMap(row -> names(row, columns, layout))
                .collect(Collectors.toSet());
        Predicate<String> vote = name -> RankWords.meansNothing(name)
                || (projects == null ? below.contains(name) : projects.find(name) != ProjectIndex.UNKNOWN);
        return Stream.concat(
                        table.titles().stream()
                                .filter(title -> names(title, columns, layout).allMatch(vote)),
                        Stream.of(header))
                .filter(row -> names(row, columns, layout).anyMatch(vote)
                        && names(header, columns, layout).anyMatch(vote))
                .findFirst()
                .map(row -> found.withDataFrom(row.number()))
                .orElse(found);
    }

    static AmbiguityException ask(Table table, Layout layout) {
        Message cells = CellText.firstFew(
                layout.columns().stream().map(table.headings()::get).toList());
        return new AmbiguityException(
                Message.of("layout.headerOrBallot", table.headerRow(), cells),
                Topic.HEADER_ROW,
                Message.of("layout.whatIsRow", table.headerRow()),
                List.of(
                        new Answer(
                                String.valueOf(table.headerRow()),
                                Message.of("layout.theHeadings"),
                                Message.of("layout.fromNextRow")),
                        new Answer("0", Message.of("layout.aBallot"), Message.of("layout.everyRow"))));
    }

    /** The cells, or the pieces of a list. */
    private static Stream<String> names(Row row, List<Integer> columns, Layout layout) {
        return columns.stream()
                .map(row::shown)
                .flatMap(cell -> layout.kind().oneCell() ? Stream.of(cell.split("[\n;|>›,]")) : Stream.of(cell))
                .map(String::strip)
                .filter(name -> !name.isEmpty());
    }
}
