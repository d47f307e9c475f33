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
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Form;

/** Paper ballots as a clerk types them: one a line, the projects' numbers with any points, or the word blank. */
public final class TypedBallots {
    static final String BLANK = "blank";

    /** @deprecated Use the message {@code paper.ifSpoiled}. */
    @Deprecated
    public static final String IF_SPOILED = " If the paper is spoiled, enter it as blank.";

    private static final int MOST_PROBLEMS = 10;

    private TypedBallots() {}

    /** What keeps this ranking from being a valid ballot, by the same limits as online. A blank one is valid. */
    public static Optional<Message> faultOf(Ranking ranking, Budget budget) {
        BallotKind kind = budget.ballot();
        if (!kind.repeats() && ranking.numbers().stream().distinct().count() < ranking.size()) {
            return Optional.of(orSpoiled(Message.of("paper.twice")));
        }
        if (!ranking.isEmpty() && (ranking.size() < budget.fewestRanks() || ranking.tooLong(budget))) {
            return Optional.of(orSpoiled(kind.misfit(ranking.numbers())));
        }
        return Optional.empty();
    }

    /** @deprecated Use {@link #faultOf}, which can be translated. */
    @Deprecated
    public static Optional<String> problemWith(Ranking ranking, Budget budget) {
        return faultOf(ranking, budget).map(Message::english);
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
            Message where = Message.of("paper.line", line + 1, lines.get(line).strip());
            if (words.size() == 1 && (words.contains(BLANK) || words.contains("spoiled"))) {
                ballots.add(Ranking.EMPTY);
            } else if (!words.isEmpty()) {
                try {
                    Ranking ranking = marksOf(words, budget.ballot(), references, numbers);
                    faultOf(ranking, budget).ifPresent(fault -> problems.add(Words.say("plain.at", where, fault)));
                    ballots.add(ranking);
                } catch (FormatException unreadable) {
                    problems.add(Words.say("plain.at", where, unreadable.problem()));
                }
            }
        }
        if (!problems.isEmpty()) {
            form.reject("ballots", String.join("\n", problems));
        } else if (ballots.isEmpty()) {
            form.validation().reject("ballots", "paper.noBallots");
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
                throw new FormatException(kind.unreadable(word));
            }
            if (references.meantBy(parts[0]).size() != 1) {
                throw new FormatException(doubtAbout(parts[0], references));
            }
            Integer number = Objects.requireNonNull(
                    numbers.get(references.meantBy(parts[0]).get(0)));
            if (marks.contains(number)) {
                throw new FormatException(orSpoiled(Message.of("paper.twice")));
            }
            marks.addAll(Collections.nCopies(kind.repeats() ? Integer.parseInt(parts[1]) : 1, number));
        }
        return new Ranking(marks);
    }

    private static Message doubtAbout(String word, References references) {
        return references.meantBy(word).stream()
                .sorted()
                .map(Message::verbatim)
                .reduce((some, another) -> Message.of("paper.or", some, another))
                .map(meant -> Message.of("paper.couldBe", word, meant))
                .orElseGet(() -> orSpoiled(Message.of("paper.noSuchNumber", word)));
    }

    private static Message orSpoiled(Message fault) {
        return fault.then(Message.of("paper.ifSpoiled"));
    }
}
