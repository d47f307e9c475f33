package org.fairsplit.election.conditions;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.StoredAmount;
import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.money.Percentages;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Denomination;
import org.fairsplit.tally.Funding;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/** Translates the conditions on the organiser's forms into commands, and back. */
public final class ConditionForms {
    /** What set-up proposes as the smallest useful amount. */
    public static final int PROPOSED_PERCENT = 50;

    /** The pages offer a draw as a fourth kind of funding. It is counted with open funding. */
    private static final String DRAW = "draw";

    private ConditionForms() {}

    public static boolean choosesDraw(Form form) {
        return form.value("funding").equals(DRAW);
    }

    /** The page always sends the fields of every kind of funding, so those of the other kinds are left out here. */
    public static ConditionsCommand budget(Form form, @Nullable Funding funding, Denomination money) {
        String source = form.sent("drawSource");
        if (choosesDraw(form)) {
            source = form.validation().required("drawSource", source, 300, "conditions.drawSource");
        } else if (funding != null) {
            source = "";
        }
        Map<String, Integer> numbers = new HashMap<>();
        if (funding == null || funding == Funding.CAPPED) {
            numbers.compute("minimumPercent", (field, none) -> wholeNumber(form, field));
        }
        for (BudgetConditions.WholeNumber number : BudgetConditions.WholeNumber.values()) {
            numbers.compute(number.field, (field, none) -> wholeNumber(form, field));
        }
        return new ConditionsCommand(
                numbers, form.has("roundTo") ? new Clearable<>(amount(form, "roundTo", money)) : null, source);
    }

    public static ProjectConditionsCommand project(Form form, Denomination money) {
        return new ProjectConditionsCommand(
                form.has("minimum") ? new Clearable<>(minimum(form, money)) : null, form.sent("exclusiveGroup"));
    }

    /** Turns a form of saved values into what the page shows. */
    public static Form shown(Form form, BudgetTerms terms, Denomination money) {
        BudgetConditions conditions = terms.conditions();
        if (conditions.draw()) {
            form.set("funding", DRAW);
        }
        if (terms.funding() != Funding.CAPPED) {
            form.set("minimumPercent", PROPOSED_PERCENT);
        }
        // An empty field stands for whole units, so a budget that is not rounded has to say so.
        long whole = ConditionsCommand.wholeUnit(money);
        boolean couldRound = whole > 1
                && terms.funding() != Funding.WHOLE
                && !conditions.draw()
                && (terms.amount() == null || ConditionsCommand.allows(terms.amount(), whole));
        if (conditions.roundTo() == whole) {
            form.set("roundTo", "");
        } else if (conditions.roundTo() == 0 && couldRound) {
            form.set("roundTo", Amounts.editable(1, money.decimals()));
        }
        return form;
    }

    /** Empty is zero. What is no whole number comes back negative, which every range refuses. */
    private static @Nullable Integer wholeNumber(Form form, String field) {
        String typed = form.value(field).replaceAll(field.endsWith("Percent") ? "[\\h%]" : "\\h", "");
        if (!form.has(field)) {
            return null;
        }
        return typed.isEmpty() ? 0 : typed.matches("\\p{Nd}{1,9}") ? Integer.parseInt(Folding.words(typed)) : -1;
    }

    private static ProjectConditionsCommand.@Nullable Minimum minimum(Form form, Denomination money) {
        try {
            BigDecimal percent = Percentages.find(form.value("minimum"));
            BigDecimal value = percent != null ? percent : amount(form, "minimum", money);
            return value == null ? null : new ProjectConditionsCommand.Minimum(value, percent != null);
        } catch (FormatException e) {
            form.validation().reject("minimum", e.problem());
            return null;
        }
    }

    private static @Nullable BigDecimal amount(Form form, String field, Denomination money) {
        String typed = form.optional(field, 50);
        try {
            return typed.isEmpty()
                    ? null
                    : StoredAmount.toAmount(Amounts.parseIn(money.currency(), typed, money.decimals()), money);
        } catch (FormatException e) {
            form.validation().reject(field, e.problem());
            return null;
        }
    }
}
