package org.fairsplit.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairsplit.election.Budget;
import org.fairsplit.formats.text.References;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Form;

/** Paper ballots as a clerk types them: one a line, the projects' numbers best first, or the word blank. */
public final class TypedBallots {
    static final String BLANK = "blank";
    public static final String IF_SPOILED = " If the paper is spoiled, enter it as blank.";
    private static final int MOST_PROBLEMS = 10;

    private TypedBallots() {}

    /** What keeps this ranking from being a valid ballot, by the same limits as online. A blank one is valid. */
    public static Optional<String> problemWith(Ranking ranking, Budget budget) {
        if (ranking.numbers().stream().distinct().count() < ranking.size()) {
            return Optional.of("it has a project twice." + IF_SPOILED);
        }
        if (!ranking.isEmpty() && (ranking.size() < budget.fewestRanks() || ranking.tooLong(budget))) {
            return Optional.of("it has " + ranking.size() + (ranking.size() == 1 ? " project" : " projects")
                    + ", and a ballot has from " + budget.fewestRanks() + " to " + budget.mostRanks()
                    + "." + IF_SPOILED);
        }
        return Optional.empty();
    }

    static List<Ranking> read(Form form, Budget budget) {
        Map<String, Integer> numbers = new HashMap<>();
        budget.projects().forEach(project -> numbers.put(project.reference(), project.number()));
        var references = new References(numbers.keySet());
        List<Ranking> ballots = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        List<String> lines = form.raw("ballots").lines().toList();
        for (int line = 0; line < lines.size() && problems.size() < MOST_PROBLEMS; line++) {
            List<String> words = Arrays.stream(
                            lines.get(line).toLowerCase(Locale.ROOT).split("[\\s\\h,;+]+"))
                    .filter(word -> !word.isEmpty())
                    .toList();
            String where = "Line " + (line + 1) + " (" + lines.get(line).strip() + "): ";
            Optional<String> unknown = words.stream()
                    .filter(word -> references.meantBy(word).size() != 1)
                    .findFirst();
            if (words.size() == 1 && (words.contains(BLANK) || words.contains("spoiled"))) {
                ballots.add(Ranking.EMPTY);
            } else if (unknown.isPresent()) {
                problems.add(where + doubtAbout(unknown.get(), references));
            } else if (!words.isEmpty()) {
                var ranking = new Ranking(words.stream()
                        .map(word -> numbers.get(references.meantBy(word).get(0)))
                        .toList());
                problemWith(ranking, budget).ifPresent(problem -> problems.add(where + problem));
                ballots.add(ranking);
            }
        }
        if (!problems.isEmpty()) {
            form.reject("ballots", String.join("\n", problems));
        } else if (ballots.isEmpty()) {
            form.reject("ballots", "Enter at least one ballot.");
        }
        return ballots;
    }

    static String write(List<Ranking> ballots, Budget budget) {
        return ballots.stream()
                .map(ballot -> ballot.isEmpty()
                        ? BLANK
                        : ballot.numbers().stream()
                                .map(number ->
                                        budget.project(number).orElseThrow().reference())
                                .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    private static String doubtAbout(String word, References references) {
        List<String> meant = references.meantBy(word).stream().sorted().toList();
        return meant.isEmpty()
                ? "no project of this budget has the number " + word + ". Check it against the paper." + IF_SPOILED
                : word + " could be " + String.join(" or ", meant) + ". Type the project’s whole number.";
    }
}
