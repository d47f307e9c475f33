package org.fairsplit.formats.money;

import static org.fairsplit.formats.FormatException.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.DecimalMark;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** A typed amount with its value under each decimal mark; a reading is null where that mark makes no sense of it. */
public record TypedNumber(
        String typed,
        @Nullable BigDecimal withPoint,
        @Nullable BigDecimal withComma) {
    private static final int LONGEST = 80;
    private static final char ARABIC_DECIMAL = '\u066B';
    private static final Pattern PARTS = Pattern.compile("(\\D*)(\\d(?:[\\d., \u066B]*\\d)?)(\\D*)");
    private static final Pattern WHOLE = Pattern.compile("\\d*|[1-9]\\d{0,2}(?: \\d{3})+|[1-9]\\d?(?: \\d{2})+ \\d{3}");
    private static final Pattern NO_CENTS = Pattern.compile("^[.,]-{0,2}");
    private static final Pattern EXPONENT = Pattern.compile("\\d{1,20}(?:[.,]\\d{1,20})?[eE][+-]?\\d{1,2}");
    /** Spreadsheets show numbers from this size on with an exponent, and save only the digits shown. */
    private static final BigDecimal SHORTENED_FROM = new BigDecimal("1e11");

    public static TypedNumber of(String typed) {
        String text = typed.length() > LONGEST ? "?" : simplify(typed);
        if (text.isEmpty()) {
            throw new FormatException(Message.of("typedAmount.missing"));
        }
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            throw notAnAmount(typed);
        }
        String before = parts.group(1);
        String digits = parts.group(2);
        String after = NO_CENTS.matcher(parts.group(3)).replaceFirst("").strip();
        // The point of "Fr.50" ends a word; that of "$.50" starts a fraction.
        if (before.matches("(?:.*\\P{L})?[.,\u066B]")) {
            digits = "0" + before.charAt(before.length() - 1) + digits;
            before = before.substring(0, before.length() - 1);
        }
        if (before.contains("-") || after.startsWith("-") || (before.contains("(") && after.contains(")"))) {
            throw MinorUnits.negative(typed);
        }
        before = before.replace("+", "").strip();
        if (!(before.isEmpty() || CurrencySigns.isSign(before)) || !(after.isEmpty() || CurrencySigns.isSign(after))) {
            throw notAnAmount(typed);
        }
        TypedNumber number;
        if (digits.indexOf(ARABIC_DECIMAL) >= 0) {
            BigDecimal value = read(digits, ARABIC_DECIMAL, ',');
            number = new TypedNumber(typed, value, value);
        } else {
            number = new TypedNumber(typed, read(digits, '.', ','), read(digits, ',', '.'));
        }
        if (number.withPoint == null && number.withComma == null) {
            throw notAnAmount(typed);
        }
        return number;
    }

    /** Also reads what programs write: a workbook's number, which is never ambiguous, or an exponent. */
    public static TypedNumber ofCell(String text, boolean numeric) {
        if (!numeric && !EXPONENT.matcher(text).matches()) {
            return of(text);
        }
        BigDecimal value = new BigDecimal(text.replace(',', '.'));
        if (!numeric && value.compareTo(SHORTENED_FROM) >= 0) {
            throw new FormatException(Message.of("typedAmount.shortened", quote(text)));
        }
        return new TypedNumber(text, value, value);
    }

    public static boolean isAmount(String text) {
        try {
            ofCell(text, false);
            return true;
        } catch (FormatException e) {
            return false;
        }
    }

    /** The mark that this text proves its writer uses, if it proves one. */
    @Nullable
    DecimalMark shownMark() {
        return withComma == null ? DecimalMark.POINT : withPoint == null ? DecimalMark.COMMA : null;
    }

    public boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }

    /**
     * As {@link #value}, for what a person wrote. A currency with two decimals cannot have three, so the separator of
     * 300,000 marks thousands.
     */
    public BigDecimal valueAsTyped(int decimals, @Nullable DecimalMark known) {
        return value(decimals, known == null && decimals < 3 && !hasThreeDecimalSign() ? markIfGrouped() : known);
    }

    /** The decimal mark under which an ambiguous amount's separator marks thousands. */
    DecimalMark markIfGrouped() {
        return withComma != null && withPoint != null && withComma.compareTo(withPoint) > 0
                ? DecimalMark.COMMA
                : DecimalMark.POINT;
    }

    /** A bare 333.333 may be a formula's unrounded result. With a currency sign or a final zero, it cannot be. */
    boolean isPlainlyGrouped() {
        return isAmbiguous()
                && !hasThreeDecimalSign()
                && (!sign().isEmpty() || typed.strip().endsWith("0"));
    }

    private boolean hasThreeDecimalSign() {
        return CurrencySigns.hasThreeDecimals(sign());
    }

    /** The currency's sign without its points, or empty. */
    public String sign() {
        return simplify(typed).replaceAll("[\\d., +-]", "");
    }

    public BigDecimal value(int decimals, @Nullable DecimalMark known) {
        if (withPoint == null || withComma == null) {
            return Objects.requireNonNull(withPoint == null ? withComma : withPoint);
        }
        if (known != null || !isAmbiguous()) {
            return known == DecimalMark.COMMA ? withComma : withPoint;
        }
        BigDecimal large = withPoint.max(withComma);
        if (decimals == 0) {
            return large;
        }
        BigDecimal small = withPoint.min(withComma);
        DecimalMark grouping = withPoint.compareTo(large) == 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        String fraction = small.stripTrailingZeros().toPlainString();
        Message advice = !fraction.equals(small.toPlainString())
                ? Message.of("typedAmount.wholeOrFraction", large, fraction)
                : decimals < 3
                        ? Message.of("typedAmount.wholeOrFewerDecimals", large, decimals)
                        : Message.of("typedAmount.wholeOrPadded", large, fraction + "0");
        String used = grouping.other().word();
        throw new AmbiguityException(
                Message.of("typedAmount.ambiguous", quote(typed), used).then(advice),
                Topic.DECIMAL_MARK,
                Message.of("typedAmount.whatIsMeant", quote(typed)),
                List.of(
                        new Answer(
                                grouping.word(),
                                Message.of("typedAmount.marksThousands", used),
                                Message.verbatim(large.toString())),
                        new Answer(used, Message.of("typedAmount.marksDecimals", used), Message.verbatim(fraction))));
    }

    private static @Nullable BigDecimal read(String digits, char decimal, char grouping) {
        int mark = digits.indexOf(decimal);
        String whole = mark < 0 ? digits : digits.substring(0, mark);
        String fraction = mark < 0 ? "" : digits.substring(mark + 1);
        boolean mixesGroupings = whole.indexOf(' ') >= 0 && whole.indexOf(grouping) >= 0;
        whole = whole.replace(grouping, ' ');
        if (mixesGroupings
                || !WHOLE.matcher(whole).matches()
                || !fraction.chars().allMatch(Character::isDigit)) {
            return null;
        }
        return new BigDecimal(whole.replace(" ", "") + (mark < 0 ? "" : "." + fraction));
    }

    /** ASCII digits and dashes, one space for whatever only ever groups thousands, and no invisible marks. */
    private static String simplify(String typed) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            if (Character.isDigit(c)) {
                text.append(Character.digit(c, 10));
            } else if (Character.isSpaceChar(c) || Character.isWhitespace(c) || "'’‘ʼ\u066C".indexOf(c) >= 0) {
                text.append(' ');
            } else if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                text.append('-');
            } else if (Character.getType(c) != Character.FORMAT) {
                text.append(c == '，' || c == '،' ? ',' : c == '．' ? '.' : c);
            }
        }
        return text.toString().strip();
    }

    private static FormatException notAnAmount(String typed) {
        return new FormatException(Message.of("typedAmount.notAnAmount", quote(typed)));
    }
}
