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
            "([-+−]?)(\\d{1,3}(?:%1$s\\d{1,20})?) ?(?:° ?(?:(\\d\\d?(?:%1$s\\d{1,9})?) ?['′] ?(?:(\\d\\d?(?:%1$s\\d{1,9})?) ?[\"″] ?)?)?)?([%2$s]?)";
    private static final List<Pattern> PAIRS = List.of(pair("\\.", " ?[,; ] ?"), pair(",", "(?: ?; ?|,? )"));

    private static Pattern pair(String decimalMark, String between) {
        return Pattern.compile(
                "\\(?" + ANGLE.formatted(decimalMark, "NS") + between + ANGLE.formatted(decimalMark, "EW") + "\\)?");
    }

    /** Null, with a violation, unless both are given and in range. They are kept to about a centimetre. */
    public static @Nullable Coordinates of(
            @Nullable Double latitude, @Nullable Double longitude, Validation validation) {
        if (latitude == null || longitude == null || !(Math.abs(latitude) <= 90) || !(Math.abs(longitude) <= 180)) {
            validation.reject("coordinates", "project.coordinates");
            return null;
        }
        return new Coordinates(Math.round(latitude * 1e7) / 1e7, Math.round(longitude * 1e7) / 1e7);
    }

    /**
     * Reads {@code 51.5072, -0.1276}, {@code 51,5072; -0,1276} or {@code 51°30'26"N 0°7'39"W}. Null for an empty text
     * or, with a violation, for any other.
     */
    public static @Nullable Coordinates parse(String text, Validation validation) {
        String plain = Validation.clean(text).replaceAll("\\h+", " ").toUpperCase(Locale.ROOT);
        if (plain.isEmpty()) {
            return null;
        }
        // "52,23" is one number with a decimal comma far more often than it is a place.
        for (Pattern pair : plain.matches("-?\\d+,\\d+") ? List.<Pattern>of() : PAIRS) {
            Matcher parts = pair.matcher(plain);
            if (parts.matches()) {
                return of(angle(parts, 1), angle(parts, 6), validation);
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
