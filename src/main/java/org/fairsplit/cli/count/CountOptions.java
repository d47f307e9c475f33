package org.fairsplit.cli.count;

import java.util.Objects;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that tally and compare share. */
final class CountOptions {
    @Option(
            names = "--funding",
            paramLabel = "MODE",
            description = "open (any amount), capped (at most the cost) or whole (the cost or nothing)."
                    + " Default: capped if the file has costs, else open.")
    private @Nullable String funding;

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    boolean json() {
        return json;
    }

    @Nullable
    Funding chosenFunding() {
        try {
            return funding == null ? null : Funding.fromId(funding);
        } catch (IllegalArgumentException unknown) {
            throw new FormatException(String.valueOf(unknown.getMessage()), unknown);
        }
    }

    Funding fundingFor(Contest contest) {
        return Objects.requireNonNullElse(chosenFunding(), contest.hasCosts() ? Funding.CAPPED : Funding.OPEN);
    }
}
