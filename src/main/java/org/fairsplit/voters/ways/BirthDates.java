package org.fairsplit.voters.ways;

import com.ibm.icu.text.DateFormatSymbols;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Language;

/** Reads dates of birth as rolls and people write them, and never guesses between 3 April and 4 March. */
public final class BirthDates {
    /** How the roll writes a date such as 03/04/1980. */
    public enum Order {
        ASK,
        DAY_FIRST,
        MONTH_FIRST
    }

    private static final Pattern EIGHT_DIGITS = Pattern.compile("((?:19|20)\\d\\d)(0\\d|1[0-2])(\\d\\d)");
    private static final Pattern TIME_OF_DAY = Pattern.compile("[ T]\\d\\d?:\\d\\d.*");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(st|nd|rd|th|er)\\b|\\b(de|of|r)\\b");
    private static final Map<String, Integer> MONTHS = monthNames();

    private BirthDates() {}

    /** Every date that the text can mean: none, one, or two if the order of day and month is not known. */
    public static List<LocalDate> readings(String text, Order order) {
        String bare = TIME_OF_DAY.matcher(text.strip()).replaceFirst("");
        String[] parts = ORDINAL.matcher(Folding.words(
                        EIGHT_DIGITS.matcher(bare).matches()
                                ? EIGHT_DIGITS.matcher(bare).replaceFirst("$1-$2-$3")
                                : bare))
                .replaceAll("")
                .strip()
                .split(" +");
        if (parts.length != 3) {
            return List.of();
        }
        if (parts[0].matches("\\d{4}")) {
            return of(parts[2], parts[1], parts[0]).stream().toList();
        }
        boolean monthInWords = MONTHS.containsKey(parts[0]) || MONTHS.containsKey(parts[1]);
        // Nobody writes the month first with dots.
        Order known = monthInWords ? Order.ASK : order == Order.ASK && bare.contains(".") ? Order.DAY_FIRST : order;
        return Stream.of(
                        of(parts[0], parts[1], parts[2]).filter(date -> known != Order.MONTH_FIRST),
                        of(parts[1], parts[0], parts[2]).filter(date -> known != Order.DAY_FIRST))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** The month may be a name in any of our languages, and the year have two digits. */
    public static Optional<LocalDate> of(String day, String month, String year) {
        String monthWord = Folding.words(month);
        try {
            String digits = Folding.words(year);
            return digits.length() != 2 && digits.length() != 4
                    ? Optional.empty()
                    : Optional.of(LocalDate.of(
                            Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0),
                            MONTHS.containsKey(monthWord) ? MONTHS.get(monthWord) : Integer.parseInt(monthWord),
                            Integer.parseInt(Folding.words(day))));
        } catch (NumberFormatException | DateTimeException notADate) {
            return Optional.empty();
        }
    }

    /**
     * A workbook holds a date as a number of days since 1900 or 1904. What the cell shows says which.
     *
     * @deprecated A sheet's row gives a date cell's own date.
     */
    @Deprecated
    public static Optional<LocalDate> ofWorkbookCell(String number, String shown) {
        if (!number.matches("\\d{1,5}(\\.\\d+)?") || shown.matches("\\d+")) {
            return Optional.empty();
        }
        List<String> parts =
                List.of(Folding.withoutLeadingZeros(Folding.words(shown)).split(" "));
        return Stream.of(LocalDate.of(1899, 12, 30), LocalDate.of(1904, 1, 1))
                .map(epoch -> epoch.plusDays((long) Double.parseDouble(number)))
                .filter(date -> parts.contains(Integer.toString(date.getDayOfMonth()))
                        && (parts.contains(Integer.toString(date.getYear()))
                                || parts.contains(Integer.toString(date.getYear() % 100))))
                .findFirst();
    }

    /** Without the century, which a roll may leave out. */
    public static String comparable(LocalDate date) {
        return date.getDayOfMonth() + " " + date.getMonthValue() + " " + date.getYear() % 100;
    }

    private static Map<String, Integer> monthNames() {
        Map<String, Integer> months = new HashMap<>(Map.of("sep", 9));
        for (Language language : Language.values()) {
            var symbols = new DateFormatSymbols(language.locale());
            for (int context : new int[] {DateFormatSymbols.FORMAT, DateFormatSymbols.STANDALONE}) {
                for (int width : new int[] {DateFormatSymbols.WIDE, DateFormatSymbols.ABBREVIATED}) {
                    String[] names = symbols.getMonths(context, width);
                    IntStream.range(0, names.length)
                            .forEach(month -> months.put(Folding.words(names[month]), month + 1));
                }
            }
        }
        return months;
    }
}
