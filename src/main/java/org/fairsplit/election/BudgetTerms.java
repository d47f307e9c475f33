package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import org.fairsplit.election.commands.BudgetCommand;
import org.fairsplit.tally.Funding;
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

    /** An empty field means the rule that is recommended for the funding. */
    public static String readRule(Form form, Funding funding) {
        return BudgetCommand.checkRule(form.value("rule"), funding, form.validation());
    }

    BudgetTerms withAmount(@Nullable Long newAmount) {
        return new BudgetTerms(district, newAmount, minRanks, maxRanks, funding, rule);
    }

    BudgetTerms withDistrict(String newDistrict) {
        return new BudgetTerms(newDistrict, amount, minRanks, maxRanks, funding, rule);
    }
}
