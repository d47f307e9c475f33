package org.fairsplit.cli.count;

import java.util.Objects;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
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
            throw new FormatException(Message.verbatim(String.valueOf(unknown.getMessage())), unknown);
        }
    }

    /** Whether the funding in use is not the file's own, though nobody asked for another. */
    boolean defaultsAwayFrom(AsHeld ours, Funding used) {
        return funding == null && ours.funding() != used;
    }

    static String namedBy(AsHeld ours) {
        return "warning: The file names the rule " + ours.rule().id() + " and "
                + ours.funding().id() + " funding";
    }

    Funding fundingFor(Contest contest) {
        return Objects.requireNonNullElse(chosenFunding(), contest.hasCosts() ? Funding.CAPPED : Funding.OPEN);
    }
}
