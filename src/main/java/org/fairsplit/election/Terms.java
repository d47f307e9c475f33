package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import java.time.Instant;
import java.time.ZoneId;
import org.fairsplit.language.Denomination;

/** The settings that opening freezes. Only the closing time can move afterwards, through {@link Lifecycle}. */
@Embeddable
public record Terms(
        @Embedded Denomination denomination,
        ZoneId timeZone,
        Instant opensAt,
        Instant closesAt,
        boolean publishAtOnce,
        boolean takesPaper) {

    Terms between(Instant opening, Instant closing) {
        return new Terms(denomination, timeZone, opening, closing, publishAtOnce, takesPaper);
    }
}
