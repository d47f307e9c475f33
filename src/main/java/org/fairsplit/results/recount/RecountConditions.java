package org.fairsplit.results.recount;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.conditions.BudgetConditions;
import org.fairsplit.election.conditions.ConditionsCommand;
import org.fairsplit.election.conditions.ProjectConditions;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.language.Denomination;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.engine.Contradictions;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** The conditions of a recount: the file's own, with what the command adds or replaces. */
final class RecountConditions {
    private RecountConditions() {}

    /** How the file says that it was counted; null unless the command asks for that. */
    static @Nullable AsHeld asHeld(ElectionFile file, RecountCommand command, Validation validation) {
        if (!command.rule().equals(AsHeld.ID)) {
            return null;
        }
        AsHeld ours = AsHeld.ofOurs(file);
        Funding held = ours == null ? Funding.WHOLE : ours.funding();
        if (command.funding() != held) {
            throw validation
                    .reject("funding", held == Funding.WHOLE ? "recounting.heldIsWhole" : "recounting.heldInPart")
                    .refusal();
        }
        try {
            return AsHeld.of(file);
        } catch (FormatException unknown) {
            throw validation.reject("rule", unknown.problem()).refusal();
        }
    }

    static BudgetConditions ofBudget(
            Contest contest, BudgetTerms terms, Denomination money, ConditionsCommand given, Validation validation) {
        if (given.roundTo() != null && terms.amount() == null) {
            validation.reject("roundTo", "recounting.nothingToRound");
        }
        if (given.threshold() != null
                && given.threshold() > 0
                && !contest.points().isEmpty()
                && !contest.hasCosts()) {
            validation.reject("threshold", "recounting.pointsNeedCosts");
        }
        Conditions own = contest.conditions();
        return given.applyTo(new BudgetConditions(0, own.threshold(), own.roundTo(), ""), terms, money, validation);
    }

    static Contest withAlternatives(Contest contest, List<List<String>> groups) {
        return groups.isEmpty()
                ? contest
                : contest.withConditions(contest.conditions().withExclusive(groups));
    }

    static void refuseContradictions(
            Contest contest, BudgetTerms terms, RecountCommand command, Validation validation) {
        try {
            Contradictions.refuse(
                    contest.withConditions(contest.conditions().withRoundTo(0)),
                    Rules.byId(terms.rule()),
                    terms.funding());
        } catch (CountException contradiction) {
            throw validation
                    .reject(command.exclusive().isEmpty() ? "rule" : "exclusive", contradiction.problem())
                    .refusal();
        }
    }

    /** Groups of alternatives are named by their numbers. Without costs the ballots are published as PrefLib, which has no points. */
    static ProjectConditions ofProject(Contest contest, Candidate project) {
        List<List<String>> groups = contest.conditions().exclusive();
        int index = contest.projects().indexOf(project);
        return new ProjectConditions(
                project.minimum(),
                IntStream.range(0, groups.size())
                        .filter(group -> groups.get(group).contains(project.id()))
                        .mapToObj(group -> Integer.toString(group + 1))
                        .collect(Collectors.joining(",")),
                index < 0 || contest.points().isEmpty() || !contest.hasCosts()
                        ? null
                        : contest.points().get(index));
    }
}
