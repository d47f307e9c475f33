package org.fairsplit.election.commands;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/**
 * A time as the clocks show it in the election's zone. Daylight saving can skip such a time, or repeat it.
 *
 * @param offset fixes the instant, whatever the zone
 * @param ifRepeated says which of the two is meant, on a night when the time comes twice
 */
public record ClockTime(
        LocalDateTime local,
        @Nullable ZoneOffset offset,
        @Nullable ZoneOffset ifRepeated) {
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2200;

    /** To the minute, as people set it. */
    public static ClockTime of(Instant instant, ZoneId zone) {
        ZonedDateTime time = instant.atZone(zone);
        return new ClockTime(time.toLocalDateTime().truncatedTo(ChronoUnit.MINUTES), null, time.getOffset());
    }

    /** From ISO 8601, with or without an offset. Null for no text or, with a violation, for any other. */
    public static @Nullable ClockTime parse(@Nullable String text, String field, Validation validation) {
        if (text == null) {
            return null;
        }
        try {
            var parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    Validation.clean(text).replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
            return new ClockTime(
                    LocalDateTime.from(parsed),
                    parsed instanceof OffsetDateTime exact ? exact.getOffset() : null,
                    null);
        } catch (DateTimeException e) {
            validation.reject(field, "election.time", field);
            return null;
        }
    }

    public static Instant instantOf(@Nullable ClockTime time, ZoneId zone, String field, Validation validation) {
        if (time == null) {
            validation.reject(field, "election.time", field);
        } else if (time.local.getYear() < FIRST_YEAR || time.local.getYear() > LAST_YEAR) {
            validation.reject(field, "election.year", FIRST_YEAR, LAST_YEAR);
        } else {
            return time.offset == null ? time.in(zone, field, validation) : time.local.toInstant(time.offset);
        }
        return Instant.EPOCH;
    }

    /** None if the zone's clocks skip this time, and two if they repeat it. */
    public List<ZoneOffset> offsetsIn(ZoneId zone) {
        return zone.getRules().getValidOffsets(local);
    }

    private Instant in(ZoneId zone, String field, Validation validation) {
        List<ZoneOffset> offsets = offsetsIn(zone);
        if (offsets.isEmpty()) {
            var jump = zone.getRules().getTransition(local);
            validation.reject(
                    field,
                    "election.skippedTime",
                    zone,
                    jump.getDateTimeBefore().toLocalTime(),
                    jump.getDateTimeAfter().toLocalTime());
        } else if (offsets.size() > 1 && (ifRepeated == null || !offsets.contains(ifRepeated))) {
            validation.reject(field, "election.repeatedTime", zone);
        }
        return ZonedDateTime.ofLocal(local, zone, ifRepeated).toInstant();
    }
}
