package org.fairsplit.formats;

import java.time.LocalDate;
import java.util.List;
import org.fairsplit.formats.pabulib.CastAs;
import org.fairsplit.tally.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * What a published file of ballots says about its election.
 *
 * @param unit who held the vote, such as a city
 * @param instance which of its votes this is, such as a year
 * @param currency an ISO 4217 code, if there is one
 * @param minLength the fewest projects that a voter had to rank
 * @param rule the id of the rule that counted it
 * @param funding the id of the funding mode
 * @param withdrawn projects that were on the ballot and are not in the contest
 * @param castAs null to tell the type from the ballots
 */
public record ElectionMetadata(
        String description,
        String country,
        String unit,
        String instance,
        LocalDate begin,
        LocalDate end,
        @Nullable String currency,
        int minLength,
        String rule,
        String funding,
        List<Candidate> withdrawn,
        @Nullable CastAs castAs) {

    public ElectionMetadata(
            String description,
            String country,
            String unit,
            String instance,
            LocalDate begin,
            LocalDate end,
            @Nullable String currency,
            int minLength,
            String rule,
            String funding,
            List<Candidate> withdrawn) {
        this(description, country, unit, instance, begin, end, currency, minLength, rule, funding, withdrawn, null);
    }
}
