package org.fairsplit.api;

import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a script sends to create and change an election. */
public final class ElectionRequests {
    static final String TIME = "ISO 8601. Without an offset, it is the time on the clocks of the election’s zone.";
    static final String VERSION =
            "The version that you read. If someone saved since, the change is refused. Leave it out to overwrite.";
    static final String REASON = "Shown to the public. Needed once voting has opened.";
    static final String FUNDING =
            "whole: a project gets all of its cost or nothing. capped: any amount up to its cost. open: any amount.";
    static final String RULE =
            "The counting rule’s id. We recommend pf. Left out or empty, it is pf, or strongest-claim for whole funding.";
    static final String BALLOT =
            "ranking, the default: minRanks to maxRanks projects in order. approval: as many, in no order. knapsack: any projects within the amount. points: maxPoints to share out.";
    static final String IDENTIFICATION =
            "Printed codes; invitations by e-mail; those and registering oneself; anyone with the link, once for each browser; or accounts at the identity provider.";

    @Schema(description = "A draft election, with its first budget, which is for every voter.")
    public record NewElection(
            @Schema(required = true, maxLength = 200) @Nullable
            String title,

            @Schema(description = "Markdown.") @Nullable String description,

            @Schema(required = true, description = "Who runs it, such as the town.") @Nullable
            String organiser,

            @Schema(description = "Where voters get help.") @Nullable
            String contact,

            @Schema(description = "The language of your own texts.", defaultValue = "en") @Nullable
            String language,

            @Schema(defaultValue = "#14586e") @Nullable String colour,

            @Schema(description = Translations.ABOUT) @Nullable
            Map<String, Translations.ElectionTexts> translations,

            @Schema(required = true, description = "ISO 4217.", examples = "EUR") @Nullable
            String currency,

            @Schema(required = true, examples = "Europe/Warsaw") @Nullable
            String timeZone,

            @Schema(required = true, description = TIME, examples = "2030-05-01T08:00:00+02:00") @Nullable
            String opensAt,

            @Schema(required = true, description = TIME, examples = "2030-05-31T18:00:00+02:00") @Nullable
            String closesAt,

            @Schema(description = "Whether the result is published as soon as it is counted.", defaultValue = "true")
            @Nullable
            Boolean publishAtOnce,

            @Schema(defaultValue = "false") @Nullable Boolean takesPaper,

            @Schema(
                    description = IDENTIFICATION,
                    enumeration = {"codes", "email", "register", "link", "accounts"},
                    defaultValue = "codes")
            @Nullable
            String identification,

            @Schema(description = "With accounts: the role that a voter needs.") @Nullable
            String requiredRole,

            @Schema(description = "With accounts: the group that a voter must be in.") @Nullable
            String requiredGroup,

            @Schema(description = "With accounts: whether a voter must also be on the roll.") @Nullable
            Boolean rollOnly,

            @Schema(description = "With accounts: the claim that names a voter’s district.") @Nullable
            String districtClaim,

            @Schema(
                    implementation = String.class,
                    description = Money.ABOUT + " Needed, except for a draw.",
                    examples = "100000.00")
            @Nullable
            Money amount,

            @Schema(
                    required = true,
                    description = FUNDING,
                    enumeration = {"whole", "capped", "open"})
            @Nullable
            String funding,

            @Schema(description = RULE) @Nullable String rule,

            @Schema(description = "The fewest projects that a voter ranks.", defaultValue = "1") @Nullable
            Integer minRanks,

            @Schema(description = "The most projects that a voter ranks.", defaultValue = "5") @Nullable
            Integer maxRanks,

            BudgetConditionsJson.@Nullable Input conditions,

            @Schema(
                    description = BALLOT,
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
        public NewElection(
                @Nullable String title,
                @Nullable String description,
                @Nullable String organiser,
                @Nullable String contact,
                @Nullable String language,
                @Nullable String colour,
                @Nullable Map<String, Translations.ElectionTexts> translations,
                @Nullable String currency,
                @Nullable String timeZone,
                @Nullable String opensAt,
                @Nullable String closesAt,
                @Nullable Boolean publishAtOnce,
                @Nullable Boolean takesPaper,
                @Nullable String identification,
                @Nullable String requiredRole,
                @Nullable String requiredGroup,
                @Nullable Boolean rollOnly,
                @Nullable String districtClaim,
                @Nullable Money amount,
                @Nullable String funding,
                @Nullable String rule,
                @Nullable Integer minRanks,
                @Nullable Integer maxRanks) {
            this(
                    title,
                    description,
                    organiser,
                    contact,
                    language,
                    colour,
                    translations,
                    currency,
                    timeZone,
                    opensAt,
                    closesAt,
                    publishAtOnce,
                    takesPaper,
                    identification,
                    requiredRole,
                    requiredGroup,
                    rollOnly,
                    districtClaim,
                    amount,
                    funding,
                    rule,
                    minRanks,
                    maxRanks,
                    null,
                    null,
                    null,
                    null);
        }
    }

    @Schema(
            description =
                    "The keys are those of NewElection; what is left out stays. After opening, only the wording can change.")
    public record ElectionChange(
            @Nullable String title,
            @Nullable String description,
            @Nullable String organiser,
            @Nullable String contact,
            @Nullable String language,
            @Nullable String colour,
            @Nullable Map<String, Translations.ElectionTexts> translations,
            @Nullable String currency,

            @Schema(description = "Opening and closing keep their time on the clock, unless you send them too.")
            @Nullable
            String timeZone,

            @Nullable String opensAt,
            @Nullable String closesAt,
            @Nullable Boolean publishAtOnce,
            @Nullable Boolean takesPaper,
            @Nullable String identification,
            @Nullable String requiredRole,
            @Nullable String requiredGroup,
            @Nullable Boolean rollOnly,
            @Nullable String districtClaim,
            @Schema(description = VERSION) @Nullable Integer version,
            @Schema(description = REASON) @Nullable String reason)
            implements Body {}

    public record Reason(
            @Schema(required = true, description = "Shown to the public.", maxLength = 1000) @Nullable
            String reason) implements Body {}

    public record Extension(
            @Schema(required = true, description = TIME) @Nullable
            String closesAt,

            @Schema(required = true, description = "Shown to the public.", maxLength = 1000) @Nullable
            String reason)
            implements Body {}

    private ElectionRequests() {}
}
