package org.fairsplit.language;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.TimeZoneFormat;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.NoUnit;
import com.ibm.icu.util.TimeZone;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Messages, numbers, money and times in one language. The key {@code ballot.title} is the line {@code title} of
 * ui/messages/CODE/ballot.properties, in ICU MessageFormat.
 */
public final class Texts {
    private static final MessageFiles ENGLISH = new MessageFiles(Language.EN.code(), Language.EN, null);
    private static final Map<Language, Texts> ALL =
            Arrays.stream(Language.values()).collect(Collectors.toUnmodifiableMap(language -> language, Texts::new));

    private final Language language;
    private final LocalizedNumberFormatter numbers;
    private final MessageFiles messages;
    private final Map<Denomination, LocalizedNumberFormatter> moneyFormats = new ConcurrentHashMap<>();
    private final Map<ZoneId, DateFormat> timeFormats = new ConcurrentHashMap<>();

    private Texts(Language language) {
        this.language = language;
        this.messages = language == Language.EN ? ENGLISH : new MessageFiles(language.code(), language, ENGLISH);
        this.numbers = NumberFormatter.withLocale(language.locale());
    }

    public static Texts in(Language language) {
        return Objects.requireNonNull(ALL.get(language));
    }

    public static boolean exists(String key) {
        return ENGLISH.has(key);
    }

    public Language language() {
        return language;
    }

    public String get(String key, Object... arguments) {
        return messages.format(key, arguments);
    }

    public String number(long value) {
        return numbers.format(value).toString();
    }

    public String decimal(Number value, int places) {
        return numbers.precision(Precision.fixedFraction(places)).format(value).toString();
    }

    /** A share from 0 to 1, with at most one decimal. */
    public String percent(double share) {
        return numbers.unit(NoUnit.PERCENT)
                .precision(Precision.maxFraction(1))
                .format(share * 100)
                .toString();
    }

    /** Exact, with the decimals left out of a round amount. */
    public String money(long minorUnits, Denomination denomination) {
        String money = moneyFormats
                .computeIfAbsent(denomination, this::moneyFormat)
                .format(BigDecimal.valueOf(minorUnits, denomination.decimals()))
                .toString();
        // From right to left, a sign such as UK£ would be torn apart, and would draw the next number to itself.
        return language.direction().equals("rtl") ? money + "\u200e\u200f" : money;
    }

    /** A time as the clocks show it in that zone, with the zone's name. */
    public String time(Instant instant, ZoneId zone) {
        TimeZone icuZone = TimeZone.getTimeZone(zone.getId());
        DateFormat format = timeFormats.computeIfAbsent(zone, unused -> {
            DateFormat created = DateFormat.getInstanceForSkeleton("yMMMMdjmzzzz", language.locale());
            created.setTimeZone(icuZone);
            return created;
        });
        String time;
        synchronized (format) {
            time = format.format(Date.from(instant));
        }
        return time.replace(
                zoneNames().format(TimeZoneFormat.Style.SPECIFIC_LONG, icuZone, instant.toEpochMilli()),
                zoneName(instant, zone));
    }

    /** As {@link #time}, but midnight is the end of the last day: "31 May at 00:00" reads as if 31 May were left. */
    public String deadline(Instant instant, ZoneId zone) {
        if (!endsADay(instant, zone)) {
            return time(instant, zone);
        }
        return get("site.endOfDay", lastDay(instant, zone), zoneName(instant, zone));
    }

    /** The last day that a deadline leaves. */
    public String lastDay(Instant deadline, ZoneId zone) {
        return day(endsADay(deadline, zone) ? startOfDay(deadline, zone).minusSeconds(1) : deadline, zone);
    }

    /** Where the clocks change at midnight, that can come twice, or the day can start at one. */
    private static boolean endsADay(Instant instant, ZoneId zone) {
        return instant.atZone(zone).toLocalTime().equals(LocalTime.MIDNIGHT)
                || instant.equals(startOfDay(instant, zone));
    }

    private static Instant startOfDay(Instant instant, ZoneId zone) {
        return instant.atZone(zone).toLocalDate().atStartOfDay(zone).toInstant();
    }

    public String day(Instant instant, ZoneId zone) {
        DateFormat day = DateFormat.getInstanceForSkeleton("yMMMMd", language.locale());
        day.setTimeZone(TimeZone.getTimeZone(zone.getId()));
        return day.format(Date.from(instant));
    }

    /** Where the zone has no name of its own in that season, ICU writes a bare offset, as for London in winter. */
    private String zoneName(Instant instant, ZoneId zone) {
        TimeZone icuZone = TimeZone.getTimeZone(zone.getId());
        String name = zoneNames().format(TimeZoneFormat.Style.SPECIFIC_LONG, icuZone, instant.toEpochMilli());
        if (name.chars().noneMatch(Character::isDigit)) {
            return name;
        }
        return instant.atZone(zone).getOffset().equals(ZoneOffset.UTC)
                ? zoneNames().getTimeZoneNames().getMetaZoneDisplayName("GMT", TimeZoneNames.NameType.LONG_STANDARD)
                : zoneNames().format(TimeZoneFormat.Style.GENERIC_LOCATION, icuZone, instant.toEpochMilli());
    }

    private TimeZoneFormat zoneNames() {
        return TimeZoneFormat.getInstance(language.locale());
    }

    private LocalizedNumberFormatter moneyFormat(Denomination denomination) {
        LocalizedNumberFormatter format = numbers.precision(Precision.fixedFraction(denomination.decimals())
                .trailingZeroDisplay(NumberFormatter.TrailingZeroDisplay.HIDE_IF_WHOLE));
        return denomination.currency().isEmpty()
                ? format
                : format.unit(com.ibm.icu.util.Currency.getInstance(denomination.currency()))
                        .unitWidth(NumberFormatter.UnitWidth.NARROW);
    }
}
