package org.fairsplit.election;

import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.fairsplit.language.Denomination;
import org.fairsplit.web.Form;

/** The settings that opening freezes. Only the closing time can move afterwards, through {@link Lifecycle}. */
@Embeddable
public record Terms(
        @Embedded Denomination denomination,
        ZoneId timeZone,
        Instant opensAt,
        Instant closesAt,
        boolean publishAtOnce,
        boolean takesPaper) {

    static Terms read(Form form) {
        Denomination denomination = Denomination.of(form.value("currency")).orElseGet(() -> {
            form.reject("currency", "Choose a currency, by its three-letter code such as EUR.");
            return new Denomination("", 2);
        });
        ZoneId zone = ZoneOffset.UTC;
        if (ZoneId.getAvailableZoneIds().contains(form.value("timeZone"))) {
            zone = ZoneId.of(form.value("timeZone"));
        } else {
            form.reject("timeZone", "Choose a time zone, such as Europe/Warsaw.");
        }
        Instant opensAt = TimeField.read(form, "opensAt", zone);
        Instant closesAt = TimeField.read(form, "closesAt", zone);
        if (form.error("opensAt") == null && !closesAt.isAfter(opensAt)) {
            form.reject("closesAt", "Voting must close after it opens.");
        }
        return new Terms(
                denomination, zone, opensAt, closesAt, form.checked("publishAtOnce"), form.checked("takesPaper"));
    }

    Form write(Form form) {
        TimeField.write(form, "opensAt", opensAt, timeZone);
        TimeField.write(form, "closesAt", closesAt, timeZone);
        return form.set("currency", denomination.currency())
                .set("timeZone", timeZone.getId())
                .set("publishAtOnce", publishAtOnce)
                .set("takesPaper", takesPaper);
    }

    Terms between(Instant opening, Instant closing) {
        return new Terms(denomination, timeZone, opening, closing, publishAtOnce, takesPaper);
    }
}
