package org.fairsplit.api;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairsplit.election.ProjectSetup;
import org.jspecify.annotations.Nullable;

/** What a script sends about budgets and their projects. */
public final class BudgetRequests {
    @Schema(
            description =
                    "A new budget needs a name and an amount, and takes the rest from the last one. In a change, what is left out stays.")
    public record BudgetInput(
            @Schema(maxLength = 200) @Nullable String name,

            @Schema(description = Translations.ABOUT) @Nullable
            Map<String, Translations.BudgetTexts> translations,

            @Schema(description = "Only this district’s voters get the budget. Empty for every voter.") @Nullable
            String district,

            @Schema(implementation = String.class, description = Money.ABOUT, examples = "30000.00") @Nullable
            Money amount,

            @Schema(
                    description = ElectionRequests.FUNDING,
                    enumeration = {"whole", "capped", "open"})
            @Nullable
            String funding,

            @Schema(description = ElectionRequests.RULE) @Nullable
            String rule,

            @Nullable Integer minRanks,
            @Nullable Integer maxRanks,

            @Schema(description = ElectionRequests.VERSION) @Nullable
            Integer version,

            @Schema(description = ElectionRequests.REASON) @Nullable
            String reason,

            @Schema(
                    description =
                            "True confirms a change of district that would move its voters into another district.")
            @Nullable
            Boolean mergeDistricts,

            BudgetConditionsJson.@Nullable Input conditions,

            @Schema(
                    description = ElectionRequests.BALLOT,
                    enumeration = {"ranking", "approval", "knapsack", "points"})
            @Nullable
            String ballot,

            @Schema(description = "On a points ballot: what a voter shares out.", defaultValue = "10") @Nullable
            Integer maxPoints,

            @Schema(description = "On a points ballot: the most for one project, or 0 for no limit.") @Nullable
            Integer maxPointsPerProject)
            implements Body {
        /** @deprecated Use the constructor with every component. */
        @Deprecated
        public BudgetInput(
                @Nullable String name,
                @Nullable Map<String, Translations.BudgetTexts> translations,
                @Nullable String district,
                @Nullable Money amount,
                @Nullable String funding,
                @Nullable String rule,
                @Nullable Integer minRanks,
                @Nullable Integer maxRanks,
                @Nullable Integer version,
                @Nullable String reason) {
            this(
                    name,
                    translations,
                    district,
                    amount,
                    funding,
                    rule,
                    minRanks,
                    maxRanks,
                    version,
                    reason,
                    null,
                    null,
                    null,
                    null,
                    null);
        }
    }

    public record ProjectList(
            @Schema(required = true, maxItems = ProjectSetup.MOST_PER_BUDGET) @Nullable
            List<@Nullable ProjectInput> projects)
            implements Body {}

    @Schema(
            description =
                    "It changes the project with the same reference or, without one, the same name; what is left out stays. Otherwise it is added.")
    public record ProjectInput(
            @Schema(
                    description = "Its number on paper and in files, unique in the election. Given to it if left out.",
                    examples = "A-12")
            @Nullable
            String reference,

            @Schema(description = "Needed for a new project.", maxLength = 300) @Nullable
            String name,

            @Schema(
                    implementation = String.class,
                    description = Money.ABOUT + " Needed for a new project, unless funding is open.",
                    examples = "12500.50")
            @Nullable
            Money cost,

            @Schema(description = "Markdown.") @Nullable String description,
            @Nullable String category,
            @Nullable String place,

            @Schema(description = Translations.ABOUT) @Nullable
            Map<String, Translations.ProjectTexts> translations,

            @Schema(
                    implementation = String.class,
                    description = BudgetConditionsJson.MINIMUM
                            + " Send an amount, a percentage such as \"60%\", or \"\" to remove it.",
                    examples = "5000.00")
            BudgetConditionsJson.@Nullable Minimum minimum,

            @Schema(description = BudgetConditionsJson.GROUP) @Nullable
            String exclusiveGroup,

            @Nullable CoordinatesJson coordinates) {
        /** @deprecated Use the constructor with every component. */
        @Deprecated
        public ProjectInput(
                @Nullable String reference,
                @Nullable String name,
                @Nullable Money cost,
                @Nullable String description,
                @Nullable String category,
                @Nullable String place,
                @Nullable Map<String, Translations.ProjectTexts> translations) {
            this(reference, name, cost, description, category, place, translations, null, null, null);
        }
    }

    @Schema(
            description =
                    "What is left out stays. After opening, the reference, the cost, the minimum and the group cannot change.")
    public record ProjectChange(
            @Nullable String reference,
            @Nullable String name,

            @Schema(implementation = String.class, description = Money.ABOUT) @Nullable
            Money cost,

            @Nullable String description,
            @Nullable String category,
            @Nullable String place,
            @Nullable Map<String, Translations.ProjectTexts> translations,

            @Schema(description = ElectionRequests.VERSION) @Nullable
            Integer version,

            @Schema(description = ElectionRequests.REASON) @Nullable
            String reason,

            @Schema(
                    implementation = String.class,
                    description = BudgetConditionsJson.MINIMUM
                            + " Send an amount, a percentage such as \"60%\", or \"\" to remove it.",
                    examples = "5000.00")
            BudgetConditionsJson.@Nullable Minimum minimum,

            @Schema(description = BudgetConditionsJson.GROUP) @Nullable
            String exclusiveGroup,

            @Nullable CoordinatesJson coordinates)
            implements Body {
        /** @deprecated Use the constructor with every component. */
        @Deprecated
        public ProjectChange(
                @Nullable String reference,
                @Nullable String name,
                @Nullable Money cost,
                @Nullable String description,
                @Nullable String category,
                @Nullable String place,
                @Nullable Map<String, Translations.ProjectTexts> translations,
                @Nullable Integer version,
                @Nullable String reason) {
            this(reference, name, cost, description, category, place, translations, version, reason, null, null, null);
        }
    }

    private BudgetRequests() {}
}
