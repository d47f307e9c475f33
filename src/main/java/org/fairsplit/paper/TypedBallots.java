package org.fairsplit.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairsplit.election.Budget;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.text.References;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Form;

/** Paper ballots as a clerk types them: one a line, the projects' numbers with any points, or the word blank. */
public final class TypedBallots {
    static final String BLANK = "blank";
    public static final String IF_SPOILED = " If the paper is spoiled, enter it as blank.";
    private static final int MOST_PROBLEMS = 10;

    private TypedBallots() {}

    /** What keeps this ranking from being a valid ballot, by the same limits as online. A blank one is valid. */
    public static Optional<String> problemWith(Ranking ranking, Budget budget) {
        BallotKind kind = budget.ballot();
        if (!kind.repeats() && ranking.numbers().stream().distinct().count() < ranking.size()) {
            return Optional.of("it has a project twice." + IF_SPOILED);
        }
        if (!ranking.isEmpty() && (ranking.size() < budget.fewestRanks() || ranking.tooLong(budget))) {
            return Optional.of("it has " + kind.contents(ranking.numbers()) + ", and a ballot has " + kind.limits()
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
            List<String> words = Arrays.stream(lines.get(line)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll(" ?[=:] ?", "=")
                            .split("[\\s\\h,;+]+"))
                    .filter(word -> !word.isEmpty())
                    .toList();
            String where = "Line " + (line + 1) + " (" + lines.get(line).strip() + "): ";
            if (words.size() == 1 && (words.contains(BLANK) || words.contains("spoiled"))) {
                ballots.add(Ranking.EMPTY);
            } else if (!words.isEmpty()) {
                try {
                    Ranking ranking = marksOf(words, budget.ballot(), references, numbers);
                    problemWith(ranking, budget).ifPresent(problem -> problems.add(where + problem));
                    ballots.add(ranking);
                } catch (FormatException unreadable) {
                    problems.add(where + unreadable.getMessage());
                }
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
                        : BallotKind.counts(ballot.numbers()).entrySet().stream()
                                .map(run -> budget.project(run.getKey())
                                                .orElseThrow()
                                                .reference()
                                        + (budget.ballot().repeats() ? "=" + run.getValue() : ""))
                                .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
    }

    private static Ranking marksOf(
            List<String> words, BallotKind kind, References references, Map<String, Integer> numbers) {
        List<Integer> marks = new ArrayList<>();
        for (String word : words) {
            String[] parts = word.split("=", 2);
            if (kind.repeats() ? parts.length == 1 || !parts[1].matches("\\d{1,4}") : parts.length > 1) {
                throw new FormatException(word + " cannot be read. Type " + kind.typingHint() + ".");
            }
            if (references.meantBy(parts[0]).size() != 1) {
                throw new FormatException(doubtAbout(parts[0], references));
            }
            Integer number = Objects.requireNonNull(
                    numbers.get(references.meantBy(parts[0]).get(0)));
            if (marks.contains(number)) {
                throw new FormatException("it has a project twice." + IF_SPOILED);
            }
            marks.addAll(Collections.nCopies(kind.repeats() ? Integer.parseInt(parts[1]) : 1, number));
        }
        return new Ranking(marks);
    }

    private static String doubtAbout(String word, References references) {
        List<String> meant = references.meantBy(word).stream().sorted().toList();
        return meant.isEmpty()
                ? "no project of this budget has the number " + word + ". Check it against the paper." + IF_SPOILED
                : word + " could be " + String.join(" or ", meant) + ". Type the project’s whole number.";
    }
}
