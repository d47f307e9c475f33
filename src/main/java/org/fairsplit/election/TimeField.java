package org.fairsplit.election;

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
import org.fairsplit.web.Form;

/** A time typed as the clocks show it in the election's zone. Daylight saving can skip such a time, or repeat it. */
public final class TimeField {
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2200;

    private TimeField() {}

    /** For a repeated time, it leaves the two offsets in the form for the page to ask about. */
    static Instant read(Form form, String field, ZoneId zone) {
        String typed = form.value(field).replace(' ', 'T');
        try {
            var parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(typed, OffsetDateTime::from, LocalDateTime::from);
            int year = LocalDateTime.from(parsed).getYear();
            if (year < FIRST_YEAR || year > LAST_YEAR) {
                form.reject(field, "Enter a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
                return Instant.EPOCH;
            }
            return parsed instanceof OffsetDateTime exact
                    ? exact.toInstant()
                    : inZone(form, field, LocalDateTime.from(parsed), zone);
        } catch (DateTimeException e) {
            form.reject(
                    field,
                    "Enter the date and time at which voting " + (field.equals("opensAt") ? "opens" : "closes")
                            + ", like 2030-05-31 18:00.");
            return Instant.EPOCH;
        }
    }

    static void write(Form form, String field, Instant instant, ZoneId zone) {
        ZonedDateTime time = instant.atZone(zone);
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time.toLocalDateTime());
        form.set(field, time.toLocalDateTime().truncatedTo(ChronoUnit.MINUTES));
        if (offsets.size() > 1) {
            offer(form, field, offsets).set(field + "Offset", time.getOffset());
        }
    }

    private static Instant inZone(Form form, String field, LocalDateTime time, ZoneId zone) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
        if (offsets.isEmpty()) {
            var change = zone.getRules().getTransition(time);
            form.reject(
                    field,
                    "That night the clocks in " + zone + " jump from "
                            + change.getDateTimeBefore().toLocalTime() + " to "
                            + change.getDateTimeAfter().toLocalTime()
                            + ", so this time never comes. Which time do you mean?");
        } else if (offsets.size() > 1) {
            offer(form, field, offsets);
            for (ZoneOffset offset : offsets) {
                if (offset.getId().equals(form.value(field + "Offset"))) {
                    return time.toInstant(offset);
                }
            }
            form.reject(
                    field,
                    "That night the clocks in " + zone + " go back, so this time comes twice. Which one do you mean?");
        }
        return time.atZone(zone).toInstant();
    }

    private static Form offer(Form form, String field, List<ZoneOffset> offsets) {
        return form.set(field + "First", offsets.get(0)).set(field + "Second", offsets.get(1));
    }
}
