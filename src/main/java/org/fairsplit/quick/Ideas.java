package org.fairsplit.quick;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;

/** Ideas as people paste them, one a line: "New clocks, 600". The vote opens at once, so nothing unclear is taken. */
final class Ideas {
    static final String FIELD = "ideas";

    private static final Pattern BULLET = Pattern.compile("^([-*•–]|\\d{1,3}[.)])\\s+");
    // A comma between two digits belongs to a number.
    private static final Pattern SEPARATOR =
            Pattern.compile("[\\t;:=(]|(?<!\\d)[,،]|[,،](?!\\d)|\\s[-–—]\\s|\\s(?=\\p{Sc})");
    private static final int MOST_PROBLEMS = 5;

    /** @param cost in minor units */
    record Idea(String name, long cost) {}

    private Ideas() {}

    static List<Idea> read(Form form, Denomination money) {
        List<Idea> ideas = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (String line : form.value(FIELD)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList()) {
            try {
                Idea idea = parse(BULLET.matcher(line).replaceFirst(""), money);
                if (ideas.stream().anyMatch(earlier -> Folding.same(earlier.name(), idea.name()))) {
                    throw new FormatException(Message.of("quick.twice"));
                }
                ideas.add(idea);
            } catch (FormatException unclear) {
                problems.add(Words.say("plain.at", FormatException.quote(line), unclear.problem()));
            }
            if (problems.size() == MOST_PROBLEMS || ideas.size() > ProjectSetup.MOST_PER_BUDGET) {
                break;
            }
        }
        if (!problems.isEmpty()) {
            form.reject(FIELD, String.join("\n", problems));
        } else if (ideas.size() < 2) {
            form.validation().reject(FIELD, "quick.tooFew");
        }
        return ideas;
    }

    /** The cost follows the last separator. */
    private static Idea parse(String line, Denomination money) {
        List<MatchResult> separators = SEPARATOR.matcher(line).results().toList();
        MatchResult last = separators.isEmpty() ? null : separators.get(separators.size() - 1);
        // In "Clocks 600 €" the sign ends the line, and nothing says where the name does.
        String cost = last == null
                ? ""
                : line.substring(last.end()).replaceFirst("\\)$", "").strip();
        if (last != null && separators.size() > 1 && cost.matches("\\p{Sc}")) {
            last = separators.get(separators.size() - 2);
            cost = line.substring(last.end()).replaceFirst("\\)$", "").strip();
        }
        String name = last == null ? "" : line.substring(0, last.start()).replaceFirst("[\\s,،;:=–—-]{1,9}$", "");
        if (name.isEmpty() || cost.codePoints().noneMatch(Character::isDigit)) {
            throw new FormatException(Message.of("quick.ideaAndCost"));
        }
        if (name.matches(".*[,،]\\s*\\p{Sc}?\\d{1,3}") && cost.matches("\\d{3}\\D*")) {
            throw new FormatException(Message.of("quick.costUnclear"));
        }
        return new Idea(name, Amounts.parseIn(money.currency(), cost, money.decimals()));
    }
}
