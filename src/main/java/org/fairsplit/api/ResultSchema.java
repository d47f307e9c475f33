package org.fairsplit.api;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Describes the stored result for OpenAPI. The result itself is served as it was stored, byte for byte. */
@Schema(
        name = "Result",
        description =
                "A budget’s result, in the form of `fairsplit tally --json`. Keys that do not apply to its rule are left out. With conditions it also has threshold, exclusive and roundTo, and a project has its minimum.")
public record ResultSchema(
        String rule,
        String funding,

        @Schema(description = "The ballots that rank a project.")
        long ballots,

        long blankBallots,
        @Schema(description = "Of the currency.") int decimals,
        @Schema(description = "An exact decimal.") String budget,
        @Schema(description = "An exact decimal.") String unspent,
        @Schema(description = "Without the withdrawn ones.") List<Allocation> projects,

        @Schema(description = "The measured guarantees, such as fairness and core.")
        Map<String, Object> guarantee,

        @Schema(description = "What `fairsplit verify` checks.")
        Map<String, Object> certificate,

        @Schema(description = "Rounds, steps, groups and the shares of voters who were served.")
        Map<String, Object> explanation,

        @Schema(description = "Of the published file of ballots.")
        String ballotsSha256,

        @Schema(description = "Of the program that counted.")
        String version) {

    public record Allocation(
            @Schema(description = "The project’s reference.")
            String id,

            String name,
            @Schema(description = "An exact decimal.") String cost,

            @Schema(description = "Of the budget, from 0 to 1.")
            double share,

            @Schema(description = "What it gets, as an exact decimal.")
            String amount,

            boolean funded,

            @Schema(description = "How many ballots put it first, second and so on.")
            List<Long> supportersByRank,

            @Schema(description = "Why it got that amount.") String reason) {}
}
