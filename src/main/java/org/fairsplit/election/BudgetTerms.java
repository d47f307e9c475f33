package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.stream.Collectors;
import org.fairsplit.language.Denomination;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/**
 * What a budget's voters decide, and how. Opening freezes all of it.
 *
 * @param district empty when every voter gets this budget
 * @param amount in minor units; null only in a recount of a file without money
 */
@Embeddable
public record BudgetTerms(
        String district,
        @Nullable Long amount,
        int minRanks,
        int maxRanks,
        @Enumerated(EnumType.STRING) Funding funding,
        String rule) {
    // A ranking in progress has to fit in a cookie.
    private static final int MOST_RANKS = 500;

    static BudgetTerms read(Form form, Denomination denomination) {
        long amount = Fields.readAmount(form, "amount", denomination);
        int least = form.number("minRanks", 1, MOST_RANKS);
        int most = form.number("maxRanks", 1, MOST_RANKS);
        if (most < least) {
            form.reject("maxRanks", "The most that a voter ranks cannot be below the least.");
        }
        Funding funding = form.choice("funding", Funding.class, "Say whether projects can be part-funded.");
        return new BudgetTerms(form.optional("district", 100), amount, least, most, funding, readRule(form, funding));
    }

    /** An empty field means the rule that is recommended for the funding. */
    public static String readRule(Form form, Funding funding) {
        String rule = form.value("rule").isEmpty() ? Rules.recommended(funding).id() : form.value("rule");
        List<Rule> valid = Rules.validFor(funding);
        if (form.error("funding") == null
                && valid.stream().noneMatch(known -> known.id().equals(rule))) {
            form.reject(
                    "rule",
                    "This rule does not go with the funding that you chose. These do: "
                            + valid.stream()
                                    .map(known -> known.title() + " (" + known.id() + ")")
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return rule;
    }

    Form write(Form form, Denomination denomination) {
        return form.set("district", district)
                .set("amount", Fields.amount(amount, denomination))
                .set("minRanks", minRanks)
                .set("maxRanks", maxRanks)
                .set("funding", funding.id())
                .set("rule", rule.equals(Rules.recommended(funding).id()) ? "" : rule);
    }

    BudgetTerms withAmount(long newAmount) {
        return new BudgetTerms(district, newAmount, minRanks, maxRanks, funding, rule);
    }
}
