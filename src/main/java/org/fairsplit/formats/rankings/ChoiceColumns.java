package org.fairsplit.formats.rankings;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** "1st choice", "2nd choice" and so on, each naming a project. A place left empty is skipped. */
record ChoiceColumns(Table table, List<Integer> columns, ProjectIndex projects) implements BallotReader {

    /** The columns that are headed as places, and any others that hold the names of projects. */
    static List<Proposal> propose(Evidence sheet) {
        Map<Integer, Integer> placeByColumn = places(sheet);
        List<Proposal> proposals = new ArrayList<>();
        for (List<Integer> columns : questions(sheet, placeByColumn)) {
            List<Integer> inOrder = columns.stream()
                    .sorted(Comparator.comparing(placeByColumn::get))
                    .toList();
            List<Integer> places = inOrder.stream()
                    .map(column -> placeByColumn.getOrDefault(column, 0))
                    .toList();
            boolean bareNumbers = inOrder.stream().allMatch(column -> bareNumber(sheet.heading(column)) > 0);
            if (!bareNumbers || (places.size() > 1 && places.get(0) == 1 && inOrder.equals(columns))) {
                boolean supported =
                        inOrder.stream().anyMatch(column -> sheet.filledMostly(column, cell -> isChoice(sheet, cell)))
                                || inOrder.stream()
                                        .allMatch(column -> sheet.cells(column).isEmpty());
                proposals.add(new Proposal(
                        new Layout(Layout.Kind.CHOICES, inOrder), true, supported, fault(sheet, inOrder, places)));
            }
        }
        List<Integer> placed = proposals.stream()
                .flatMap(proposal -> proposal.layout().columns().stream())
                .toList();
        Set<String> inChoices =
                placed.stream().flatMap(column -> sheet.cells(column).stream()).collect(Collectors.toSet());
        Predicate<String> isProject = sheet.projects() == null ? inChoices::contains : sheet::isProject;
        List<Integer> named = sheet.columns()
                .filter(column -> !placed.contains(column) && !ColumnHeadings.isAboutTheVoter(sheet.heading(column)))
                .filter(column -> sheet.filledMostly(
                        column, cell -> isProject.test(cell) && RankWords.ofCell(cell) == RankWords.NONE))
                .toList();
        if (!named.isEmpty()) {
            proposals.add(unheaded(
                    sheet,
                    Stream.concat(proposals.size() == 1 ? placed.stream() : Stream.empty(), named.stream())
                            .toList(),
                    named));
        }
        return proposals;
    }

    /** Choices that only their cells suggest. */
    private static Proposal unheaded(Evidence sheet, List<Integer> columns, List<Integer> unexplained) {
        int first = unexplained.get(0);
        Message doubt = sheet.isProject(sheet.heading(first))
                ? Message.of(
                        "layout.headerMayBeBallot",
                        quote(sheet.cells(first).get(0)),
                        sheet.table().label(first),
                        sheet.headerRow())
                : Message.of("layout.unheadedChoices", sheet.labels(unexplained));
        return new Proposal(new Layout(Layout.Kind.CHOICES, columns), false, true, doubt);
    }

    private static Map<Integer, Integer> places(Evidence sheet) {
        Map<Integer, Integer> placeByColumn = new TreeMap<>();
        sheet.columns().forEach(column -> {
            String heading = sheet.heading(column);
            int place = Math.max(RankWords.ofHeading(heading), bareNumber(heading));
            // A project may be called "Second Chance" or "First Place", and a question may mention a first choice.
            ProjectIndex projects = sheet.projects();
            boolean project = projects != null
                    && bareNumber(heading) < 0
                    && ColumnHeadings.aboutAProject(heading, projects) != null
                    && sheet.filledMostly(column, cell -> RankWords.ofCell(cell) > 0);
            if (place > 0 && !project) {
                placeByColumn.put(column, place);
            }
        });
        int second = placeByColumn.entrySet().stream()
                .filter(entry -> entry.getValue() == 2)
                .mapToInt(Map.Entry::getKey)
                .min()
                .orElse(0);
        if (second > 0 && !placeByColumn.containsValue(1) && RankWords.isFavourite(sheet.heading(second - 1))) {
            placeByColumn.put(second - 1, 1);
        }
        return placeByColumn;
    }

    /** One group of columns; or, where a place comes twice, one for each question. */
    private static Collection<List<Integer>> questions(Evidence sheet, Map<Integer, Integer> placeByColumn) {
        Map<String, List<Integer>> byQuestion = new LinkedHashMap<>();
        boolean repeats = Set.copyOf(placeByColumn.values()).size() < placeByColumn.size();
        placeByColumn.forEach((column, place) -> {
            boolean twice = Collections.frequency(placeByColumn.values(), place) > 1;
            if (!twice || sheet.mostly(column, cell -> isChoice(sheet, cell))) {
                String heading = sheet.heading(column);
                String question = repeats ? ColumnHeadings.bracketed(heading).question() : "";
                byQuestion
                        .computeIfAbsent(question + (bareNumber(heading) > 0), key -> new ArrayList<>())
                        .add(column);
            }
        });
        return byQuestion.values();
    }

    private static @Nullable Message fault(Evidence sheet, List<Integer> columns, List<Integer> places) {
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i) == i) {
                return Message.of(
                        "layout.choiceTwice",
                        sheet.headerRow(),
                        sheet.table().label(columns.get(i - 1)),
                        sheet.table().label(columns.get(i)),
                        i);
            }
            if (places.get(i) > i + 1) {
                return Message.of("layout.choiceMissing", sheet.headerRow(), places.get(i), i + 1);
            }
        }
        // A table of results has the same headings, over counts that repeat within a row as no ballot's projects do.
        long repeating = sheet.rows().stream()
                .map(row -> columns.stream()
                        .map(row::cell)
                        .filter(cell -> cell.matches("[1-9]\\d*"))
                        .toList())
                .filter(numbers -> Set.copyOf(numbers).size() < numbers.size())
                .count();
        boolean labelled = sheet.projects() == null
                && sheet.columns().anyMatch(column -> ColumnHeadings.headsProjects(sheet.heading(column)));
        if ((repeating > 1 && 4 * repeating > sheet.rows().size())
                || (labelled && sheet.filledMostly(columns.get(0), cell -> cell.matches("\\d+")))) {
            return Message.of("layout.likeCounts", sheet.headerRow(), sheet.labels(columns));
        }
        if (sheet.projects() == null
                && columns.stream()
                        .anyMatch(column -> sheet.filledMostly(column, cell -> RankWords.ofCell(cell) > 0)
                                && !RankWords.isOnlyAPlace(ColumnHeadings.bracketed(sheet.heading(column))
                                        .subject()))) {
            return Message.of("layout.projectsOrRanks", sheet.headerRow(), sheet.labels(columns));
        }
        return null;
    }

    /** Without a list, anything can be a project but a word such as "2nd". */
    private static boolean isChoice(Evidence sheet, String cell) {
        return sheet.projects() != null
                ? sheet.isProject(cell)
                : RankWords.ofCell(cell) <= 0 || cell.matches("[\\d.]+");
    }

    /** The 2 of a heading "2" or "Rank these [2]", which can be a place or a project's number. */
    static int bareNumber(String heading) {
        String subject = ColumnHeadings.bracketed(heading).subject();
        return subject.matches("\\d{1,4}") ? Integer.parseInt(subject) : RankWords.NONE;
    }

    @Override
    public int[][] read(Row row) {
        List<int[]> ranking = new ArrayList<>();
        for (int column : columns) {
            String cell = row.shown(column);
            try {
                if (!cell.isEmpty() && (projects.find(cell) != ProjectIndex.UNKNOWN || !RankWords.meansNothing(cell))) {
                    ranking.add(new int[] {projects.require(cell)});
                }
            } catch (FormatException e) {
                throw e.at(Message.of("place.cell", row.number(), table.label(column)));
            }
        }
        return ranking.toArray(int[][]::new);
    }
}
