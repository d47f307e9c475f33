package org.fairsplit.tally.engine;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Rule;

/** Refuses conditions that cannot be met together, or not by the chosen rule. */
public final class Contradictions {
    private Contradictions() {}

    public static void refuse(Contest contest, Rule rule, Funding funding) {
        Purse purse = contest.purse();
        if (funding == Funding.CAPPED && contest.hasMinimums()) {
            checkMinimums(contest, Objects.requireNonNull(purse), rule);
        }
        contest.conditions().exclusive().forEach(group -> checkAlternatives(contest, group, rule));
        long unit = contest.conditions().roundTo();
        if (unit > 0 && funding != Funding.WHOLE) {
            if (purse == null) {
                throw refusal("tally.roundingWithoutBudget");
            }
            if (unit > purse.budget() / Conditions.FEWEST_ROUNDING_UNITS) {
                throw refusal("tally.roundingTooCoarse", purse.format(unit), purse.format(purse.budget()));
            }
        }
    }

    private static void checkMinimums(Contest contest, Purse purse, Rule rule) {
        if (!rule.takesMinimums()) {
            throw refusal("tally.takesNoMinimums", rule.id());
        }
        for (Candidate project : contest.projects()) {
            if (project.minimum() != null && project.cost() != null && project.minimum() > project.cost()) {
                throw refusal(
                        "tally.minimumAboveCost",
                        project.id(),
                        purse.format(project.minimum()),
                        purse.format(project.cost()));
            }
        }
    }

    private static void checkAlternatives(Contest contest, List<String> group, Rule rule) {
        if (!rule.takesAlternatives()) {
            throw refusal("tally.takesNoAlternatives", rule.id());
        }
        for (String id : group) {
            if (contest.projects().stream().noneMatch(project -> project.id().equals(id))) {
                throw refusal("tally.unknownAlternative", "'" + id + "'");
            }
        }
        if (group.size() < 2 || Set.copyOf(group).size() < group.size()) {
            throw refusal("tally.tooFewAlternatives", "'" + String.join(",", group) + "'");
        }
    }

    private static CountException refusal(String key, Object... arguments) {
        return new CountException(CountException.Kind.REFUSED, Message.of(key, arguments));
    }
}
