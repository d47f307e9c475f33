package org.fairsplit.formats.table.xlsx;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** A workbook's number formats. Apache POI turns a number and its format into the text that a spreadsheet shows. */
final class NumberFormats {
    // Excel's own limits, rounded up.
    private static final int MOST_STYLES = 66_000;
    private static final int MOST_FORMATS = 1_000;
    private static final int LONGEST_FORMAT = 255;
    private static final int GENERAL_DIGITS = 10;
    private static final int DAYS_TO_THE_YEAR_10000 = 2_958_466;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final Pattern FRACTION = Pattern.compile("\\.([0#?]+)");
    private static final Pattern SCALED = Pattern.compile("[0#?],+(?![0#?,])|[eE][+-]|/");

    /**
     * @param quantity false for dates, times and percentages, whose stored number is not what they mean
     * @param decimals the decimals shown, or null if the format also scales the number
     */
    record Format(String code, boolean quantity, @Nullable Integer decimals) {}

    private final List<@Nullable Format> byStyle = new ArrayList<>();
    private final boolean from1904;
    private @Nullable DataFormatter formatter;

    /** @param from1904 whether dates count from 1904, as in older Mac workbooks */
    NumberFormats(boolean from1904) {
        this.from1904 = from1904;
    }

    void read(XmlPart styles) {
        Map<String, String> custom = new HashMap<>();
        Map<String, @Nullable Format> byId = new HashMap<>();
        try (styles) {
            for (String element; (element = styles.nextInside(0)) != null; ) {
                int depth = styles.depth();
                if (element.equals("numFmts")) {
                    while (styles.nextInside(depth) != null) {
                        String code = styles.attribute("formatCode");
                        if (custom.size() < MOST_FORMATS && code.length() <= LONGEST_FORMAT) {
                            custom.put(id(styles), code);
                        }
                    }
                } else if (element.equals("cellXfs")) {
                    for (String inner; (inner = styles.nextInside(depth)) != null; ) {
                        if (inner.equals("xf") && byStyle.size() < MOST_STYLES) {
                            byStyle.add(byId.computeIfAbsent(
                                    id(styles), id -> format(custom.containsKey(id) ? custom.get(id) : builtIn(id))));
                        }
                    }
                }
            }
        }
    }

    private static String id(XmlPart styles) {
        String id = styles.attribute("numFmtId");
        return id.matches("\\d{1,5}") ? id : "0";
    }

    /** The short dates follow the reader's own region, so they are given in the one order that nobody misreads. */
    private static @Nullable String builtIn(String number) {
        int id = Integer.parseInt(number);
        if (id == 14 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return "yyyy-mm-dd";
        }
        return id == 0 || (id >= 23 && id <= 26)
                ? null
                : id == 22 ? "yyyy-mm-dd hh:mm" : BuiltinFormats.getBuiltinFormat(id);
    }

    private static @Nullable Format format(@Nullable String code) {
        if (code == null || code.isEmpty() || code.equalsIgnoreCase("General") || code.equals("@")) {
            return null;
        }
        String positive = LITERALS.matcher(code).replaceAll("").split(";", -1)[0];
        Matcher fraction = FRACTION.matcher(positive);
        boolean plain =
                positive.matches(".*[0#?].*") && !SCALED.matcher(positive).find();
        boolean date = DateUtil.isADateFormat(-1, code) || positive.matches("(?i)[dmyhs ./:,-]*[dmyhs][dmyhs ./:,-]*");
        return new Format(
                code,
                !date && !positive.contains("%"),
                plain ? Integer.valueOf(fraction.find() ? fraction.group(1).length() : 0) : null);
    }

    /** Null for the general format. */
    @Nullable
    Format of(String style) {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        return index >= 0 && index < byStyle.size() ? byStyle.get(index) : null;
    }

    String show(BigDecimal value, Format format) {
        // Padded numbers fill whole rolls, and need no formatter.
        if (value.scale() <= 0 && value.signum() >= 0 && format.code().chars().allMatch(c -> c == '0')) {
            String digits = value.toPlainString();
            return "0".repeat(Math.max(0, format.code().length() - digits.length())) + digits;
        }
        if (formatter == null) {
            formatter = new DataFormatter(Locale.US);
        }
        try {
            return formatter.formatRawCellContents(value.doubleValue(), -1, format.code(), from1904);
        } catch (RuntimeException unknownFormat) {
            return value.toPlainString();
        }
    }

    /** Empty for a percentage, and for a time without a day. */
    Optional<LocalDate> date(BigDecimal value, Format format) {
        double days = value.doubleValue();
        return format.code().contains("%") || days < 1 || days >= DAYS_TO_THE_YEAR_10000
                ? Optional.empty()
                : Optional.of(DateUtil.getLocalDateTime(days, from1904, true).toLocalDate());
    }

    /** The value without the digits that its format hides. The general format shows about ten. */
    static BigDecimal rounded(BigDecimal value, @Nullable Format format) {
        int decimals = format != null && format.decimals() != null
                ? format.decimals()
                : Math.max(3, GENERAL_DIGITS - (value.precision() - value.scale()));
        return value.scale() > decimals
                ? value.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros()
                : value;
    }
}
