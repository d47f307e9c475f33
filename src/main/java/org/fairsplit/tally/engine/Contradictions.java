package org.fairsplit.tally.engine;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Funding;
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
                throw refusal("Amounts cannot be rounded without a budget.");
            }
            if (unit > purse.budget() / Conditions.FEWEST_ROUNDING_UNITS) {
                throw refusal("Amounts cannot be rounded to " + purse.format(unit)
                        + ", which is more than a thousandth of the budget of " + purse.format(purse.budget())
                        + ". The guarantees would no longer describe the result.");
            }
        }
    }

    private static void checkMinimums(Contest contest, Purse purse, Rule rule) {
        if (!rule.takesMinimums()) {
            throw refusal("The rule " + rule.id() + " cannot keep to minimums. Use pf, or count without them.");
        }
        for (Candidate project : contest.projects()) {
            if (project.minimum() != null && project.cost() != null && project.minimum() > project.cost()) {
                throw refusal("Project " + project.id() + " has a minimum of " + purse.format(project.minimum())
                        + ", which is more than its cost of " + purse.format(project.cost()) + ".");
            }
        }
    }

    private static void checkAlternatives(Contest contest, List<String> group, Rule rule) {
        if (!rule.takesAlternatives()) {
            throw refusal("The rule " + rule.id()
                    + " cannot choose between alternatives. Use pf, or a rule for whole projects.");
        }
        for (String id : group) {
            if (contest.projects().stream().noneMatch(project -> project.id().equals(id))) {
                throw refusal("The alternatives name '" + id + "', and no project has that id.");
            }
        }
        if (group.size() < 2 || Set.copyOf(group).size() < group.size()) {
            throw refusal("Alternatives are two or more different projects, not '" + String.join(",", group) + "'.");
        }
    }

    private static CountException refusal(String reason) {
        return new CountException(CountException.Kind.REFUSED, reason);
    }
}
