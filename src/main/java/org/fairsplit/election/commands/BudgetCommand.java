package org.fairsplit.election.commands;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.election.conditions.ConditionsCommand;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/**
 * @param rule a rule's id; an empty one means the funding's default
 * @param mergeDistricts confirms that the budget's voters are to join another district
 */
public record BudgetCommand(
        TextCommand name,
        @Nullable String district,
        @Nullable BigDecimal amount,
        @Nullable Integer minRanks,
        @Nullable Integer maxRanks,
        @Nullable Funding funding,
        @Nullable String rule,
        boolean mergeDistricts,
        ConditionsCommand conditions,
        BallotCommand ballot) {

    /** What an election's first budget starts from. Its amount and its funding have to be given. */
    public static final BudgetTerms BLANK = new BudgetTerms(
            "", null, 1, 5, Funding.OPEN, Rules.defaultFor(Funding.OPEN).id());

    public static String checkRule(String given, Funding funding, Validation validation) {
        String id = given.isEmpty() ? Rules.defaultFor(funding).id() : given;
        List<Rule> valid = Rules.validFor(funding);
        if (validation.of("funding").isEmpty()
                && valid.stream().noneMatch(known -> known.id().equals(id))) {
            validation.reject(
                    "rule",
                    "budget.rule",
                    valid.stream()
                            .map(known -> Message.of("budget.ruleWithId", known.titleMessage(), known.id()))
                            .toList());
        }
        return id;
    }

    /** Empty for the default rule, so that a budget which uses it gets the new one when its funding changes. */
    private static String chosenRule(BudgetTerms terms) {
        return terms.rule().equals(Rules.defaultFor(terms.funding()).id()) ? "" : terms.rule();
    }

    /** The translations that the first budget was given for its first name end with that name. */
    public LocalText applyTo(LocalText savedName, Validation validation) {
        LocalText text = name.applyToRequired(savedName, "name", 200, "budget.name", validation);
        Map<Language, String> own = new HashMap<>(text.translations());
        text.outdated()
                .forEach(language -> own.remove(language, Texts.in(language).get("election.everyone")));
        return new LocalText(text.main(), own, text.outdated());
    }

    public BudgetTerms applyTo(BudgetTerms saved, Denomination money, Validation validation) {
        Long minorUnits = null;
        if (!conditions.draws(saved.conditions()) && validation.of("drawSource").isEmpty()) {
            minorUnits = StoredAmount.of(
                    amount == null ? StoredAmount.toAmount(saved.amount(), money) : amount,
                    money,
                    "amount",
                    validation);
        } else if (amount != null) {
            validation.reject("amount", "conditions.drawHasNoAmount");
        }
        int least = validation.within(
                "minRanks", requireNonNullElse(minRanks, saved.minRanks()), 1, BallotKind.MOST_PROJECTS);
        int most = validation.within(
                "maxRanks", requireNonNullElse(maxRanks, saved.maxRanks()), 1, BallotKind.MOST_PROJECTS);
        if (most < least && validation.of("minRanks").isEmpty()) {
            validation.reject("maxRanks", "budget.mostBelowLeast");
        }
        Funding newFunding = requireNonNullElse(funding, saved.funding());
        String newRule =
                checkRule(Validation.clean(requireNonNullElse(rule, chosenRule(saved))), newFunding, validation);
        var terms = new BudgetTerms(
                validation.text("district", requireNonNullElse(district, saved.district()), 100),
                minorUnits,
                least,
                most,
                newFunding,
                newRule,
                saved.conditions(),
                ballot.applyTo(saved.format(), newRule, validation));
        return terms.withConditions(conditions.applyTo(saved.conditions(), terms, money, validation));
    }
}
