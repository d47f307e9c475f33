package org.fairsplit.results;

import java.time.Instant;
import org.fairsplit.tally.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A budget's result as it was stored.
 *
 * @param outcome null when there were no ballots, or only blank ones
 * @param ballotsFile the name of the public file that was counted, such as {@code ballots.pb}
 * @param version of the program that counted
 */
public record StoredResult(
        @Nullable Outcome outcome,
        long blankBallots,
        String json,
        String ballotsFile,
        String ballotsSha256,
        String version,
        Instant countedAt) {}
