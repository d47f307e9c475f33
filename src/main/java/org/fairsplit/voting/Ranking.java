package org.fairsplit.voting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Project;

/** Project numbers, best first. Forms and cookies carry it as 7-3-12. */
public record Ranking(List<Integer> numbers) {
    public static final Ranking EMPTY = new Ranking(List.of());

    /** Empty unless the text names only projects of this budget, each once. */
    static Optional<Ranking> parse(String text, Budget budget) {
        Set<Integer> numbers = new LinkedHashSet<>();
        for (String part : text.isEmpty() ? new String[0] : text.split("-", -1)) {
            int number = numberOrZero(part);
            if (budget.project(number).isEmpty() || !numbers.add(number)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Ranking(List.copyOf(numbers)));
    }

    /** Whatever can be kept of a text that does not parse. */
    static Ranking salvage(String text, Budget budget) {
        return new Ranking(Arrays.stream(text.split("-"))
                .map(Ranking::numberOrZero)
                .filter(number -> budget.project(number).isPresent())
                .distinct()
                .toList());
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
        return withoutWithdrawn(budget).size() > budget.terms().maxRanks();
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

    Ranking with(int number) {
        return numbers.contains(number)
                ? this
                : new Ranking(Stream.concat(numbers.stream(), Stream.of(number)).toList());
    }

    Ranking without(int number) {
        return new Ranking(numbers.stream().filter(other -> other != number).toList());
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
        return numbers.stream().map(String::valueOf).collect(Collectors.joining("-"));
    }

    /** Says nothing of the content, so that no log can. */
    @Override
    public String toString() {
        return "a ranking";
    }
}
