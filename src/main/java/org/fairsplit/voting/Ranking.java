package org.fairsplit.voting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Project;
import org.fairsplit.election.ballots.BallotFormat;
import org.fairsplit.election.ballots.BallotKind;

/**
 * A voter's marks, each a project's number: best first in a ranking, and one for each point on a points ballot. Forms
 * and cookies carry it as 7-3-12, and four marks on one project as 7x4.
 */
public record Ranking(List<Integer> numbers) {
    public static final Ranking EMPTY = new Ranking(List.of());

    /** Empty unless the text names only projects of this budget, and each as often as the ballot can. */
    static Optional<Ranking> parse(String text, Budget budget) {
        Ranking kept = salvage(text, budget);
        return kept.numbers.equals(marks(text)) ? Optional.of(kept) : Optional.empty();
    }

    /** Whatever can be kept of a text that does not parse. */
    static Ranking salvage(String text, Budget budget) {
        Stream<Integer> known =
                marks(text).stream().filter(number -> budget.project(number).isPresent());
        return new Ranking((budget.ballot().repeats() ? known : known.distinct()).toList());
    }

    /** What is no project's number reads as zero, and so does whatever follows more marks than any ballot holds. */
    private static List<Integer> marks(String text) {
        List<Integer> marks = new ArrayList<>();
        for (String part : text.isEmpty() ? new String[0] : text.split("-", -1)) {
            String[] run = part.split("x", 2);
            int copies = run.length == 1 ? 1 : numberOrZero(run[1]);
            boolean sane = copies > 0 && copies <= 2 * BallotFormat.MOST_POINTS - marks.size();
            marks.addAll(sane ? Collections.nCopies(copies, numberOrZero(run[0])) : List.of(0));
        }
        return marks;
    }

    static int numberOrZero(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    /** A ballot that was long enough before a withdrawal stays valid, as long as something is left on it. */
    public boolean tooShort(Budget budget) {
        return numbers.size() < budget.fewestRanks() || withoutWithdrawn(budget).isEmpty();
    }

    public boolean tooLong(Budget budget) {
        return budget.ballot().overfull(withoutWithdrawn(budget).numbers);
    }

    public Ranking withoutWithdrawn(Budget budget) {
        return new Ranking(projects(budget).stream().map(Project::number).toList());
    }

    /** The ranked projects that still stand. */
    public List<Project> projects(Budget budget) {
        return numbers.stream()
                .flatMap(number -> budget.project(number).stream())
                .filter(project -> !project.withdrawn())
                .toList();
    }

    /** With so many marks on that project. One that it has already keeps its place. */
    Ranking with(int number, int count) {
        Map<Integer, Integer> counts = BallotKind.counts(numbers);
        counts.put(number, count);
        return new Ranking(counts.entrySet().stream()
                .flatMap(run -> Collections.nCopies(run.getValue(), run.getKey()).stream())
                .toList());
    }

    int marksOn(int number) {
        return Collections.frequency(numbers, number);
    }

    Ranking moved(int number, int places) {
        int from = numbers.indexOf(number);
        if (from < 0 || from + places < 0 || from + places >= numbers.size()) {
            return this;
        }
        List<Integer> moved = new ArrayList<>(numbers);
        Collections.swap(moved, from, from + places);
        return new Ranking(List.copyOf(moved));
    }

    public int size() {
        return numbers.size();
    }

    public boolean isEmpty() {
        return numbers.isEmpty();
    }

    public String text() {
        return BallotKind.counts(numbers).entrySet().stream()
                .map(run -> run.getKey() + (run.getValue() > 1 ? "x" + run.getValue() : ""))
                .collect(Collectors.joining("-"));
    }

    /** Says nothing of the content, so that no log can. */
    @Override
    public String toString() {
        return "a ranking";
    }
}
