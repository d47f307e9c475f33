package org.fairsplit.results.recount;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.conditions.BudgetConditions;
import org.fairsplit.election.conditions.ConditionForms;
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
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/** The conditions of a recount: the file's own, with what the form adds or replaces. */
final class RecountConditions {
    private RecountConditions() {}

    /** How the file says that it was counted; null unless the form asks for that. */
    static @Nullable AsHeld asHeld(ElectionFile file, Form form) {
        if (!form.value("rule").equals(AsHeld.ID)) {
            return null;
        }
        if (!List.of("", Funding.WHOLE.id()).contains(form.value("funding"))) {
            throw form.refuse(
                    "funding", "A vote is recounted as it was held with whole projects. Choose that, or another rule.");
        }
        try {
            return AsHeld.of(file);
        } catch (FormatException unknown) {
            throw form.refuse("rule", String.valueOf(unknown.getMessage()));
        }
    }

    static BudgetConditions ofBudget(Contest contest, BudgetTerms terms, Denomination money, Form form) {
        Conditions own = contest.conditions();
        var saved = new BudgetConditions(0, own.threshold(), own.roundTo(), "");
        ConditionsCommand given = ConditionForms.budget(form, terms.funding(), money);
        boolean rounds = !form.value("roundTo").isEmpty();
        if (rounds && terms.amount() == null) {
            form.reject("roundTo", "Amounts cannot be rounded without a budget.");
        }
        return new ConditionsCommand(
                        given.minimumPercent(),
                        form.value("threshold").isEmpty() ? null : given.threshold(),
                        rounds ? given.roundTo() : null,
                        null)
                .applyTo(saved, terms, money, form.validation());
    }

    /** The form lists a group of ids on each line. */
    static Contest withAlternatives(Contest contest, Form form) {
        List<List<String>> groups = form.optional("exclusive", 5000)
                .lines()
                .filter(line -> !line.isBlank())
                .map(line ->
                        Arrays.stream(line.split(",", -1)).map(String::strip).toList())
                .toList();
        return groups.isEmpty()
                ? contest
                : contest.withConditions(contest.conditions().withExclusive(groups));
    }

    static void refuseContradictions(Contest contest, BudgetTerms terms, Form form) {
        try {
            Contradictions.refuse(
                    contest.withConditions(contest.conditions().withRoundTo(0)),
                    Rules.byId(terms.rule()),
                    terms.funding());
        } catch (CountException contradiction) {
            throw form.refuse(
                    form.value("exclusive").isEmpty() ? "rule" : "exclusive",
                    String.valueOf(contradiction.getMessage()));
        }
    }

    /** Groups of alternatives are named by their numbers. */
    static ProjectConditions ofProject(Contest contest, Candidate project) {
        List<List<String>> groups = contest.conditions().exclusive();
        int index = contest.projects().indexOf(project);
        return new ProjectConditions(
                project.minimum(),
                IntStream.range(0, groups.size())
                        .filter(group -> groups.get(group).contains(project.id()))
                        .mapToObj(group -> Integer.toString(group + 1))
                        .collect(Collectors.joining(",")),
                index < 0 || contest.points().isEmpty()
                        ? null
                        : contest.points().get(index));
    }
}
