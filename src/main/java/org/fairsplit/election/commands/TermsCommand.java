package org.fairsplit.election.commands;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.fairsplit.election.Terms;
import org.fairsplit.language.Denomination;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

public record TermsCommand(
        @Nullable Denomination denomination,
        @Nullable ZoneId timeZone,
        @Nullable ClockTime opensAt,
        @Nullable ClockTime closesAt,
        @Nullable Boolean publishAtOnce,
        @Nullable Boolean takesPaper) {

    /** Stands in for a currency that is missing, so that the amounts can still be checked. */
    public static final Denomination NO_CURRENCY = new Denomination("", 2);

    /** From its ISO 4217 code. Null for no code or, with a violation, for an unknown one. */
    public static @Nullable Denomination parseCurrency(@Nullable String code, Validation validation) {
        Denomination known = Denomination.of(Validation.clean(code)).orElse(null);
        if (code != null && known == null) {
            validation.reject("currency", "election.currency");
        }
        return known;
    }

    /** From its name, such as Europe/Warsaw. Null for no name or, with a violation, for an unknown one. */
    public static @Nullable ZoneId parseZone(@Nullable String name, Validation validation) {
        boolean known = ZoneId.getAvailableZoneIds().contains(Validation.clean(name));
        if (name != null && !known) {
            validation.reject("timeZone", "election.timeZone");
        }
        return known ? ZoneId.of(Validation.clean(name)) : null;
    }

    /** The terms of a new election. */
    public Terms create(Validation validation) {
        if (denomination == null) {
            validation.reject("currency", "election.currency");
        }
        if (timeZone == null) {
            validation.reject("timeZone", "election.timeZone");
        }
        ZoneId zone = requireNonNullElse(timeZone, ZoneOffset.UTC);
        Instant opening = ClockTime.instantOf(opensAt, zone, "opensAt", validation);
        Instant closing = ClockTime.instantOf(closesAt, zone, "closesAt", validation);
        if (validation.of("opensAt").isEmpty() && !closing.isAfter(opening)) {
            validation.reject("closesAt", "election.closesFirst");
        }
        return new Terms(
                requireNonNullElse(denomination, NO_CURRENCY),
                zone,
                opening,
                closing,
                requireNonNullElse(publishAtOnce, true),
                requireNonNullElse(takesPaper, false));
    }

    /** In a new zone, a time that is left out keeps its place on the clock. */
    public Terms applyTo(Terms saved, Validation validation) {
        return new TermsCommand(
                        requireNonNullElse(denomination, saved.denomination()),
                        requireNonNullElse(timeZone, saved.timeZone()),
                        orSaved(opensAt, ClockTime.of(saved.opensAt(), saved.timeZone())),
                        orSaved(closesAt, ClockTime.of(saved.closesAt(), saved.timeZone())),
                        requireNonNullElse(publishAtOnce, saved.publishAtOnce()),
                        requireNonNullElse(takesPaper, saved.takesPaper()))
                .create(validation);
    }

    /** A repeated time that was settled before is not asked about again. */
    private static ClockTime orSaved(@Nullable ClockTime given, ClockTime saved) {
        return given == null || given.equals(new ClockTime(saved.local(), null, null)) ? saved : given;
    }
}
