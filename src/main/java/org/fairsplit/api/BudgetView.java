package org.fairsplit.api;

import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairsplit.election.Budget;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.Election;
import org.fairsplit.election.ballots.BallotFormat;
import org.fairsplit.election.conditions.BudgetConditions;
import org.fairsplit.formats.Amounts;
import org.jspecify.annotations.Nullable;

@Schema(name = "Budget", description = "One sum of money, and how its voters decide.")
public record BudgetView(
        long id,
        int version,
        String name,
        @Schema(description = Translations.ABOUT) Map<String, Translations.BudgetTexts> translations,

        @Schema(description = "Empty when every voter gets this budget.")
        String district,

        @Schema(
                description = "An exact decimal. Null for a draw, and in a recount of a file without money.",
                nullable = true,
                examples = "100000.00")
        @Nullable
        String amount,

        @Schema(
                description = ElectionRequests.FUNDING,
                enumeration = {"whole", "capped", "open"})
        String funding,

        String rule,
        int minRanks,
        int maxRanks,
        @Schema(description = "Withdrawn ones included.") int projectCount,
        BudgetConditionsJson.View conditions,

        @Schema(
                description = ElectionRequests.BALLOT,
                enumeration = {"ranking", "approval", "knapsack", "points"})
        String ballot,

        @Schema(description = "Null unless it is a points ballot.", nullable = true) @Nullable
        Integer maxPoints,

        @Schema(description = "Null unless it is a points ballot.", nullable = true) @Nullable
        Integer maxPointsPerProject) {
    /** @deprecated Use the constructor with every component. */
    @Deprecated
    public BudgetView(
            long id,
            int version,
            String name,
            Map<String, Translations.BudgetTexts> translations,
            String district,
            @Nullable String amount,
            String funding,
            String rule,
            int minRanks,
            int maxRanks,
            int projectCount) {
        this(
                id,
                version,
                name,
                translations,
                district,
                amount,
                funding,
                rule,
                minRanks,
                maxRanks,
                projectCount,
                BudgetConditionsJson.View.of(BudgetConditions.NONE, 0),
                BallotFormat.RANKING.ballot().id(),
                null,
                null);
    }

    static BudgetView of(Election election, Budget budget) {
        BudgetTerms terms = budget.terms();
        return new BudgetView(
                budget.id(),
                budget.version(),
                budget.name().main(),
                Translations.of(budget),
                terms.district(),
                amount(terms.amount(), election),
                terms.funding().id(),
                terms.rule(),
                terms.minRanks(),
                terms.maxRanks(),
                budget.projects().size(),
                BudgetConditionsJson.View.of(
                        terms.conditions(), election.denomination().decimals()),
                budget.ballot().id(),
                budget.ballot().repeats() ? terms.format().maxPoints() : null,
                budget.ballot().repeats() ? budget.ballot().mostMarksEach() : null);
    }

    static @Nullable String amount(@Nullable Long minorUnits, Election election) {
        return minorUnits == null
                ? null
                : Amounts.plain(minorUnits, election.denomination().decimals());
    }
}
