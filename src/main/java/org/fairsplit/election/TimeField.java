package org.fairsplit.election;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.fairsplit.election.commands.ClockTime;
import org.fairsplit.web.Form;
import org.jspecify.annotations.Nullable;

/** A form's field for a time. For one that daylight saving repeats, the page asks which of two offsets is meant. */
public final class TimeField {
    private TimeField() {}

    static @Nullable ClockTime read(Form form, String field, ZoneId zone) {
        ClockTime time = ClockTime.parse(form.sent(field), field, form.validation());
        if (time == null || time.offset() != null) {
            return time;
        }
        ZoneOffset chosen = offerOffsets(form, field, time, zone).stream()
                .filter(offset -> offset.getId().equals(form.value(field + "Offset")))
                .findFirst()
                .orElse(null);
        return new ClockTime(time.local(), null, chosen);
    }

    static List<ZoneOffset> offerOffsets(Form form, String field, ClockTime time, ZoneId zone) {
        List<ZoneOffset> offsets = time.offsetsIn(zone);
        if (offsets.size() > 1) {
            form.set(field + "First", offsets.get(0)).set(field + "Second", offsets.get(1));
        }
        return offsets;
    }
}
