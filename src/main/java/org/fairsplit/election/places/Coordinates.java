package org.fairsplit.election.places;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** A point in degrees of WGS 84, as maps and phones give it. North and east are positive. */
@Embeddable
public record Coordinates(Double latitude, Double longitude) {
    private static final String ANGLE =
            "([-+−]?)(\\d{1,3}(?:%1$s\\d{1,20})?) ?(?:° ?(?:(\\d\\d?(?:%1$s\\d{1,9})?) ?['′] ?(?:(\\d\\d?(?:%1$s\\d{1,9})?) ?[\"″] ?)?)?)?([NSEW]?)";
    private static final List<Pattern> PAIRS = List.of(pair("\\.", " ?[,; ] ?"), pair(",", "(?: ?; ?|,? )"));
    private static final String WELL_KNOWN_TEXT = "POINT";

    private static Pattern pair(String decimalMark, String between) {
        String angle = ANGLE.formatted(decimalMark);
        return Pattern.compile("(?:" + WELL_KNOWN_TEXT + " ?)?\\(?" + angle + between + angle + "\\)?");
    }

    /**
     * Null, with a violation, unless both are given and in range. They are kept to about a centimetre. Programs write
     * 0, 0 for an unknown place, so that is null too.
     */
    public static @Nullable Coordinates of(
            @Nullable Double latitude, @Nullable Double longitude, Validation validation) {
        if (latitude == null || longitude == null || !(Math.abs(latitude) <= 90) || !(Math.abs(longitude) <= 180)) {
            validation.reject("coordinates", "project.coordinates");
            return null;
        }
        long north = Math.round(latitude * 1e7);
        long east = Math.round(longitude * 1e7);
        return north == 0 && east == 0 ? null : new Coordinates(north / 1e7, east / 1e7);
    }

    /**
     * Reads {@code 51.5072, -0.1276}, {@code 51,5072; -0,1276} or {@code 51°30'26"N 0°7'39"W}. Null for an empty text
     * or, with a violation, for any other.
     */
    public static @Nullable Coordinates parse(String text, Validation validation) {
        return parse(text, false, validation);
    }

    /** @param longitudeFirst the order of two bare numbers; compass letters and {@code POINT (x y)} tell their own */
    public static @Nullable Coordinates parse(String text, boolean longitudeFirst, Validation validation) {
        String plain = Validation.clean(text).replaceAll("\\h+", " ").toUpperCase(Locale.ROOT);
        if (plain.isEmpty() || plain.matches("0(?:,0)?")) {
            return null;
        }
        // "52,23" is one number with a decimal comma far more often than it is a place.
        for (Pattern pair : plain.matches("-?\\d+,\\d+") ? List.<Pattern>of() : PAIRS) {
            Matcher parts = pair.matcher(plain);
            if (!parts.matches()) {
                continue;
            }
            String letters = parts.group(5) + "," + parts.group(10);
            boolean swapped = letters.equals(",")
                    ? longitudeFirst || plain.startsWith(WELL_KNOWN_TEXT)
                    : letters.matches("[EW]?,[NS]?");
            if (swapped || letters.matches("[NS]?,[EW]?")) {
                return of(angle(parts, swapped ? 6 : 1), angle(parts, swapped ? 1 : 6), validation);
            }
        }
        return of(null, null, validation);
    }

    private static double angle(Matcher parts, int first) {
        double degrees = 0;
        for (int i = 0; i < 3; i++) {
            String part = parts.group(first + 1 + i);
            degrees += part == null ? 0 : Double.parseDouble(part.replace(',', '.')) / Math.pow(60, i);
        }
        return parts.group(first).matches("[-−]") || parts.group(first + 4).matches("[SW]") ? -degrees : degrees;
    }

    /** Such as {@code 51.5072, -0.1276}. */
    public String text() {
        return plain(latitude) + ", " + plain(longitude);
    }

    private static String plain(double degrees) {
        return BigDecimal.valueOf(degrees).stripTrailingZeros().toPlainString();
    }
}
