package org.fairsplit.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.money.CurrencySigns;

/** Matches a row of headings to the wanted fields. */
public final class FieldMatcher {
    private static final int LONGEST_HEADING = 200;
    private static final Pattern REMARK = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
    private static final Pattern SYMBOL = Pattern.compile("\\p{Sc}");
    private static final Pattern LAST_WORD = Pattern.compile("(.+?)(?: (?:in|en|w))? (\\S+)");

    private final Map<Field, List<String>> headingsByField = new LinkedHashMap<>();

    public FieldMatcher(List<Field> fields) {
        // A heading that suits two fields, such as "Budget", goes to the required one.
        fields.stream()
                .sorted(Comparator.comparing(field -> !field.required()))
                .forEach(field -> headingsByField.put(
                        field,
                        Stream.concat(Stream.of(field.key()), field.headings().stream())
                                .map(FieldMatcher::exact)
                                .toList()));
    }

    /** The column of each field that has one, by key. Those already chosen stand. */
    public Map<String, Integer> match(List<String> headings, Map<String, Integer> chosen) {
        Map<String, Integer> columns = new HashMap<>(chosen);
        Map<String, List<Integer>> columnsByHeading = new HashMap<>();
        for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(FieldMatcher::exact, FieldMatcher::loose)) {
            for (int column = 0; column < headings.size(); column++) {
                if (!headings.get(column).isEmpty()) {
                    columnsByHeading
                            .computeIfAbsent(form.apply(headings.get(column)), unused -> new ArrayList<>())
                            .add(column);
                }
            }
        }
        columnsByHeading.remove("");
        headingsByField.forEach((field, names) -> names.stream()
                .flatMap(name -> columnsByHeading.getOrDefault(name, List.of()).stream())
                .filter(column -> !columns.containsValue(column))
                .findFirst()
                .ifPresent(column -> columns.putIfAbsent(field.key(), column)));
        return columns;
    }

    /** Zero if the row has no known heading. */
    public int score(List<String> headings) {
        return match(headings, Map.of()).size();
    }

    /** Whether a sheet with these headings could be the one meant. */
    public boolean suffices(List<String> headings) {
        Set<String> found = match(headings, Map.of()).keySet();
        return !found.isEmpty()
                && headingsByField.keySet().stream()
                        .allMatch(field -> !field.required() || found.contains(field.key()));
    }

    private static String exact(String heading) {
        return heading.equals("#")
                ? heading
                : heading.length() > LONGEST_HEADING
                        ? ""
                        : CellText.fold(heading).replace(" ", "");
    }

    /** Without a remark or a currency, as in "Cost (gross)" or "Koszt w zł". */
    private static String loose(String heading) {
        if (heading.length() > LONGEST_HEADING) {
            return "";
        }
        // Folding drops symbols, which would leave "Cost in" of "Cost in €". So a symbol first becomes a currency code.
        String key = CellText.fold(
                SYMBOL.matcher(REMARK.matcher(heading).replaceAll("")).replaceAll(" eur"));
        Matcher last = LAST_WORD.matcher(key);
        return (last.matches() && CurrencySigns.isSign(last.group(2)) ? last.group(1) : key).replace(" ", "");
    }
}
