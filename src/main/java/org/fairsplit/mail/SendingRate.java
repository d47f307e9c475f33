package org.fairsplit.mail;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairsplit.platform.StartRefused;
import org.fairsplit.tally.Message;

/**
 * FAIRSPLIT_SMTP_RATE: the most mails in any second, minute, hour or day.
 *
 * @param stated whether the operator gave it. With {@code none} they say that the server has no limit.
 */
record SendingRate(List<Limit> limits, boolean stated) {
    static final SendingRate UNKNOWN = new SendingRate(List.of(), false);

    private static final Pattern LIMIT = Pattern.compile("([1-9]\\d{0,8}) */ *(second|minute|hour|day)");

    record Limit(int mails, String unit) {
        Duration period() {
            return ChronoUnit.valueOf(unit.toUpperCase(Locale.ROOT) + "S").getDuration();
        }
    }

    static SendingRate parse(String given) {
        String text = given.strip().toLowerCase(Locale.ROOT);
        if (text.isEmpty() || text.equals("none")) {
            return new SendingRate(List.of(), !text.isEmpty());
        }
        return new SendingRate(
                Stream.of(text.split(",", -1)).map(SendingRate::limit).toList(), true);
    }

    /** The least time from the first of so many mails to the last. */
    Duration timeFor(long mails) {
        Duration time = Duration.ZERO;
        long beforeLast = Math.max(0, mails - 1);
        // Whole days first, then the hours or minutes that the last day's share takes.
        for (Limit limit : limits.stream()
                .sorted(Comparator.comparing(Limit::period).reversed())
                .toList()) {
            time = time.plus(limit.period().multipliedBy(beforeLast / limit.mails()));
            beforeLast %= limit.mails();
        }
        for (Limit limit : limits) {
            Duration alone = limit.period().multipliedBy(Math.max(0, mails - 1) / limit.mails());
            time = alone.compareTo(time) > 0 ? alone : time;
        }
        return time;
    }

    /** Such as “30 a minute and 10,000 a day”. */
    Message inWords() {
        return limits.stream()
                .map(limit -> Message.of("mailForecast.limit", limit.mails(), limit.unit()))
                .reduce((first, next) -> Message.of("mailForecast.bothLimits", first, next))
                .orElse(Message.verbatim(""));
    }

    private static Limit limit(String text) {
        Matcher limit = LIMIT.matcher(text.strip());
        if (!limit.matches()) {
            throw new StartRefused("FAIRSPLIT_SMTP_RATE must look like 2000/day or 30/minute,10000/day, or be none."
                    + " The units are second, minute, hour and day.");
        }
        return new Limit(Integer.parseInt(limit.group(1)), limit.group(2));
    }
}
