package org.fairsplit.formats;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * What a file of ballots holds. Amounts have the decimals of the contest's purse, which are the currency's unless the
 * file is more precise.
 *
 * @param title empty if the file has none
 * @param currency an ISO 4217 code, or null if the file names none that is known
 * @param categories by project id, for the projects that have one
 * @param descriptions likewise
 * @param withdrawn projects that are in the file but not in the contest; they have no cost
 * @param selected the ids of the official winners, or null if the file does not say
 * @param metadata Pabulib's META or PrefLib's header, with keys in lower case
 * @param warnings the remarks in English, as the command line says them
 * @param remarks what was read in a way that its owner should know about
 */
public record ElectionFile(
        Contest contest,
        VoteType voteType,
        String title,
        @Nullable String currency,
        Map<String, String> categories,
        Map<String, String> descriptions,
        List<Candidate> withdrawn,
        @Nullable Set<String> selected,
        Map<String, String> metadata,
        List<String> warnings,
        List<Message> remarks) {
    public ElectionFile(
            Contest contest,
            VoteType voteType,
            String title,
            @Nullable String currency,
            Map<String, String> categories,
            Map<String, String> descriptions,
            List<Candidate> withdrawn,
            @Nullable Set<String> selected,
            Map<String, String> metadata,
            List<String> warnings) {
        this(
                contest,
                voteType,
                title,
                currency,
                categories,
                descriptions,
                withdrawn,
                selected,
                metadata,
                warnings,
                warnings.stream().map(Message::verbatim).toList());
    }
}
