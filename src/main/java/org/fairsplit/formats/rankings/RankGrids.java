package org.fairsplit.formats.rankings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Finds the groups of columns that could each be about one project, and tests whether their numbers are ranks or points. */
final class RankGrids {
    private RankGrids() {}

    static List<Proposal> propose(Evidence sheet) {
        Map<String, List<Integer>> byQuestion = new LinkedHashMap<>();
        sheet.columns().forEach(column -> {
            ColumnHeadings.Parts parts = parts(sheet, column);
            if (parts != null) {
                byQuestion
                        .computeIfAbsent(parts.question(), key -> new ArrayList<>())
                        .add(column);
            }
        });
        List<Proposal> proposals = new ArrayList<>();
        byQuestion.forEach((question, columns) -> {
            if (sheet.projects() != null) {
                proposals.addAll(ofKnownProjects(sheet, question, columns));
            } else {
                proposals.addAll(ofUnknownProjects(sheet, question, columns));
            }
        });
        return proposals;
    }

    /** The project that each column is about, as its heading names it. */
    static List<String> subjects(Evidence sheet, List<Integer> columns) {
        return columns.stream()
                .map(column -> {
                    ColumnHeadings.Parts parts = parts(sheet, column);
                    return parts == null ? sheet.heading(column) : parts.subject();
                })
                .toList();
    }

    private static ColumnHeadings.@Nullable Parts parts(Evidence sheet, int column) {
        String heading = sheet.heading(column);
        ProjectIndex projects = sheet.projects();
        if (heading.isEmpty() || (projects == null && sheet.table().headings().size() > 2 * Limits.PROJECTS)) {
            return null;
        }
        return projects != null
                ? ColumnHeadings.aboutAProject(heading, projects)
                : ColumnHeadings.among(heading, sheet.table().headings());
    }

    private static List<Proposal> ofKnownProjects(Evidence sheet, String question, List<Integer> columns) {
        Proposal ticks = TickGrids.propose(sheet, question, columns);
        if (ticks != null && (question.isEmpty() || columns.size() > 1)) {
            Message stray = strayColumn(sheet, question, columns, Layout.Kind.TICKS);
            return List.of(stray == null ? ticks : ticks.doubting(stray));
        }
        boolean supported = columns.stream().anyMatch(column -> holdsRanks(sheet, column))
                || columns.stream().allMatch(column -> sheet.cells(column).isEmpty());
        if (!question.isEmpty() && columns.size() == 1 && !holdsRanks(sheet, columns.get(0))) {
            return List.of();
        }
        var ranks = new Proposal(
                new Layout(Layout.Kind.RANKS, columns),
                true,
                supported,
                strayColumn(sheet, question, columns, Layout.Kind.RANKS));
        List<Proposal> proposals = new ArrayList<>(withScoresIfLikely(sheet, ranks));
        // Under headings that are numbers, the cells may as well be the numbers of projects.
        if (areNumbers(sheet, columns) && columns.stream().allMatch(column -> sheet.mostly(column, sheet::isProject))) {
            proposals.add(new Proposal(
                    new Layout(Layout.Kind.CHOICES, columns),
                    false,
                    true,
                    Message.of("layout.numbersAsHeadings", sheet.headerRow(), sheet.labels(columns))));
        }
        return proposals;
    }

    private static List<Proposal> ofUnknownProjects(Evidence sheet, String question, List<Integer> columns) {
        List<Integer> named = columns.stream()
                .filter(column -> !question.isEmpty() || couldBeAProject(sheet.heading(column)))
                .toList();
        List<Integer> ranked =
                named.stream().filter(column -> holdsRanks(sheet, column)).toList();
        List<Integer> ticked = named.stream()
                .filter(column -> !question.isEmpty() || TickGrids.holdsAnswers(sheet, column))
                .toList();
        Proposal ticks =
                ticked.size() > 1 && ticked.containsAll(ranked) ? TickGrids.propose(sheet, question, ticked) : null;
        if (ticks != null) {
            return List.of(ticks);
        }
        // The rows of a grid question are all projects, even those that nobody ranked.
        List<Integer> projects = question.isEmpty() ? ranked : columns;
        // One column of small numbers is more likely a list of something else.
        if (ranked.isEmpty()
                || projects.size() < 2
                || subjects(sheet, projects).stream().allMatch(RankWords::isOnlyAPlace)) {
            return List.of();
        }
        var ranks = new Proposal(new Layout(Layout.Kind.RANKS, projects), !question.isEmpty(), true, null);
        if (areNumbers(sheet, projects)) {
            ranks = ranks.doubting(Message.of("layout.numbersAsHeadings", sheet.headerRow(), sheet.labels(projects)));
        }
        if (question.isEmpty() && share(sheet, projects, RankGrids::isStrict) < 0.9) {
            ranks = ranks.doubting(Message.of("layout.notStrict", sheet.headerRow(), sheet.labels(projects))
                    .then(LearntProjects.GIVE_A_LIST));
        }
        return withScoresIfLikely(sheet, ranks);
    }

    private static boolean areNumbers(Evidence sheet, List<Integer> columns) {
        return subjects(sheet, columns).stream().allMatch(subject -> subject.matches("\\d+"));
    }

    private static boolean couldBeAProject(String heading) {
        return !heading.endsWith("?") && !ColumnHeadings.isAboutTheVoter(heading) && !BallotRows.headsCounts(heading);
    }

    /** Ratings look like ranks, and put the projects in the opposite order. */
    private static List<Proposal> withScoresIfLikely(Evidence sheet, Proposal ranks) {
        List<Integer> columns = ranks.layout().columns();
        if (endsInTotalsOfTicks(sheet, columns)) {
            int last = sheet.rows().get(sheet.rows().size() - 1).number();
            return List.of(ranks.doubting(Message.of("readingBallots.mayBeTotal", last)));
        }
        Proposal points = ranks.as(Layout.Kind.POINTS);
        boolean headedAsPoints = columns.stream().map(sheet::heading).allMatch(ColumnHeadings::namesPoints);
        boolean lackFirsts = share(sheet, columns, numbers -> numbers[0] > 1) > 0.25;
        if (headedAsPoints && lackFirsts && ranks.supported()) {
            return List.of(points);
        }
        boolean sharedOut = addUpAlike(sheet, columns);
        boolean likely = columns.stream().map(sheet::heading).allMatch(ColumnHeadings::asksForPoints)
                || columns.stream().map(sheet::heading).allMatch(ColumnHeadings::putsTheWorstFirst)
                || lackFirsts
                || sharedOut
                || share(
                                sheet,
                                columns,
                                numbers -> numbers[numbers.length - 1] > 1
                                        && Arrays.stream(numbers).distinct().count() < numbers.length)
                        > 0.5
                || columns.stream()
                        .flatMap(column -> sheet.cells(column).stream())
                        .distinct()
                        .anyMatch(RankWords::countsUpwards);
        if (!likely || !ranks.supported()) {
            return List.of(
                    countsFromZero(sheet, columns)
                            ? ranks.doubting(Message.of("layout.fromZero", sheet.headerRow()))
                            : ranks);
        }
        Proposal doubted = ranks.doubting(Message.of("layout.likeRatings", sheet.headerRow(), sheet.labels(columns)));
        return (headedAsPoints || sharedOut
                        ? Stream.of(Layout.Kind.POINTS, Layout.Kind.RANKS, Layout.Kind.SCORES)
                        : Stream.of(Layout.Kind.RANKS, Layout.Kind.SCORES, Layout.Kind.POINTS))
                .map(doubted::as)
                .toList();
    }

    /** Totals without a label under ones and zeros would make ranks of them all, and count as a ballot. */
    private static boolean endsInTotalsOfTicks(Evidence sheet, List<Integer> columns) {
        int last = sheet.rows().size() - 1;
        if (last < 2) {
            return false;
        }
        int[] totals = new int[columns.size()];
        for (int i = 0; i < totals.length; i++) {
            int column = columns.get(i);
            int[] marks = sheet.rows().stream()
                    .mapToInt(row -> Marks.points(row.cell(column)))
                    .toArray();
            totals[i] = marks[last];
            if (Arrays.stream(marks, 0, last).anyMatch(mark -> mark != 0 && mark != 1)
                    || Arrays.stream(marks, 0, last).sum() != totals[i]) {
                return false;
            }
        }
        return !isStrict(
                IntStream.of(totals).filter(total -> total > 0).sorted().toArray());
    }

    /** A few points look like ranks, but rows that are no ranking add up to the same as the fullest others. */
    private static boolean addUpAlike(Evidence sheet, List<Integer> columns) {
        List<int[]> rows = numbers(sheet, columns).toList();
        int most = rows.stream().mapToInt(row -> IntStream.of(row).sum()).max().orElse(0);
        List<int[]> fullest =
                rows.stream().filter(row -> IntStream.of(row).sum() == most).toList();
        long strict = fullest.stream().filter(RankGrids::isStrict).count();
        return fullest.size() > Math.max(1, strict) && (strict > 0 || 2 * fullest.size() > rows.size());
    }

    /** A column of votes whose heading is no project, such as a misspelt one, would lose its votes. */
    private static @Nullable Message strayColumn(
            Evidence sheet, String question, List<Integer> columns, Layout.Kind kind) {
        boolean ticks = kind == Layout.Kind.TICKS;
        boolean someAbsent =
                columns.size() < Objects.requireNonNull(sheet.projects()).size();
        return sheet.columns()
                .filter(column -> !columns.contains(column)
                        && (ticks ? TickGrids.holdsTicks(sheet, column) : holdsRanks(sheet, column)))
                .filter(column -> {
                    String heading = sheet.heading(column);
                    boolean sameQuestion = !question.isEmpty() && heading.startsWith(question);
                    return sameQuestion
                            || (someAbsent
                                    && couldBeAProject(heading)
                                    && (question.isEmpty() || parts(sheet, column) != null));
                })
                .findFirst()
                .map(column -> Message.of(
                        "layout.strayColumn", sheet.headerRow(), sheet.table().label(column), kind))
                .orElse(null);
    }

    /** Over a third of its filled cells are ranks, so that slips do not hide a project. */
    static boolean holdsRanks(Evidence sheet, int column) {
        String heading = sheet.heading(column);
        boolean mayBePoints = ColumnHeadings.namesPoints(heading) || sheet.isProject(heading);
        int most = mayBePoints
                ? Integer.MAX_VALUE
                : Math.max(100, sheet.table().headings().size());
        int surplus = 0;
        for (String cell : sheet.cells(column)) {
            int rank = RankWords.ofCell(cell);
            surplus += rank == RankWords.UNRANKED ? 0 : rank > 0 && rank <= most ? 2 : -1;
        }
        return surplus > 0;
    }

    private static boolean countsFromZero(Evidence sheet, List<Integer> columns) {
        return columns.size() > 2
                && sheet.rows().size() > 1
                && share(sheet, columns, numbers -> numbers.length == columns.size() - 1 && isStrict(numbers)) == 1
                && sheet.rows().stream()
                        .allMatch(row -> columns.stream()
                                .anyMatch(column -> row.cell(column).equals("0")));
    }

    private static boolean isStrict(int[] sorted) {
        return IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == i + 1);
    }

    /** Among the rows that have numbers, the share whose sorted numbers pass the test. */
    private static double share(Evidence sheet, List<Integer> columns, Predicate<int[]> test) {
        return numbers(sheet, columns)
                .mapToInt(numbers -> test.test(numbers) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static Stream<int[]> numbers(Evidence sheet, List<Integer> columns) {
        return sheet.rows().stream()
                .map(row -> columns.stream()
                        .mapToInt(column -> RankWords.ofCell(row.cell(column)))
                        .filter(rank -> rank > 0)
                        .sorted()
                        .toArray())
                .filter(numbers -> numbers.length > 0);
    }
}
