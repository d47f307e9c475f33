package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Objects;
import org.fairsplit.election.ballots.BallotFormat;
import org.fairsplit.election.commands.BudgetCommand;
import org.fairsplit.election.conditions.BudgetConditions;
import org.fairsplit.tally.Funding;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/**
 * What a budget's voters decide, and how. Opening freezes all of it.
 *
 * @param district empty when every voter gets this budget
 * @param amount in minor units; null for a draw, and in a recount of a file without money
 */
@Embeddable
public record BudgetTerms(
        String district,
        @Nullable Long amount,
        int minRanks,
        int maxRanks,
        @Enumerated(EnumType.STRING) Funding funding,
        String rule,
        @Embedded BudgetConditions conditions,
        @Embedded BallotFormat format) {

    public BudgetTerms(
            String district,
            @Nullable Long amount,
            int minRanks,
            int maxRanks,
            Funding funding,
            String rule,
            BudgetConditions conditions) {
        this(district, amount, minRanks, maxRanks, funding, rule, conditions, BallotFormat.RANKING);
    }

    public BudgetTerms(
            String district, @Nullable Long amount, int minRanks, int maxRanks, Funding funding, String rule) {
        this(district, amount, minRanks, maxRanks, funding, rule, BudgetConditions.NONE);
    }

    /** @deprecated Use {@link BudgetCommand#checkRule}. */
    @Deprecated
    public static String readRule(Form form, Funding funding) {
        return BudgetCommand.checkRule(
                Objects.requireNonNullElse(SetupForms.rule(form), ""), funding, form.validation());
    }

    BudgetTerms withAmount(@Nullable Long newAmount) {
        return new BudgetTerms(district, newAmount, minRanks, maxRanks, funding, rule, conditions, format);
    }

    BudgetTerms withDistrict(String newDistrict) {
        return new BudgetTerms(newDistrict, amount, minRanks, maxRanks, funding, rule, conditions, format);
    }

    public BudgetTerms withConditions(BudgetConditions others) {
        return new BudgetTerms(district, amount, minRanks, maxRanks, funding, rule, others, format);
    }
}
