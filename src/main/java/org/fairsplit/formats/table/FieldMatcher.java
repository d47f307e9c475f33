package org.fairsplit.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.Field;

/** Matches a row of headings to the wanted fields. */
public final class FieldMatcher {
    /** These head a cost in one sheet and a district in another, so they count only where nothing surer does. */
    private static final Set<String> VAGUE = Set.copyOf(CellText.foldAll("budget, presupuesto, budżet, الميزانية"));

    private final Map<Field, List<String>> namesByField = new LinkedHashMap<>();

    public FieldMatcher(List<Field> fields) {
        // A heading that suits two fields goes to the required one.
        fields.stream()
                .sorted(Comparator.comparing(field -> !field.required()))
                .forEach(field -> namesByField.put(
                        field,
                        Stream.concat(Stream.of(field.key()), field.headings().stream())
                                .map(Heading::exact)
                                .toList()));
    }

    /**
     * The column of each field that has one, by key. Those already chosen stand. Every heading that matches as a whole
     * is placed before any that matches only without its remark, so "Project name" comes before "Name (Polish)".
     */
    public Map<String, Integer> match(List<String> headings, Map<String, Integer> chosen) {
        Map<String, Integer> columns = new HashMap<>(chosen);
        List<Heading> parsed = headings.stream().map(Heading::of).toList();
        Map<String, List<Integer>> exact = new HashMap<>();
        Map<String, List<Integer>> loose = new HashMap<>();
        for (int column = 0; column < headings.size(); column++) {
            exact.computeIfAbsent(Heading.exact(headings.get(column)), key -> new ArrayList<>())
                    .add(column);
            loose.computeIfAbsent(parsed.get(column).key(), key -> new ArrayList<>())
                    .add(column);
        }
        loose.values()
                .forEach(alike -> alike.sort(
                        Comparator.comparingInt(column -> parsed.get(column).preference())));
        namesByField.forEach((field, names) -> place(field, columnsOf(names, false, exact), columns));
        for (Field field : namesByField.keySet()) {
            String[] translated = field.key().split("\\.", 2);
            if (translated.length == 2) {
                place(
                        field,
                        columnsOf(names(translated[0]), false, loose)
                                .filter(column -> parsed.get(column).language().equals(translated[1])),
                        columns);
            }
        }
        namesByField.forEach((field, names) -> place(field, columnsOf(names, false, loose), columns));
        namesByField.forEach((field, names) -> place(field, columnsOf(names, true, loose), columns));
        return columns;
    }

    /** Every column whose heading could be this field's. */
    public List<Integer> candidates(Field field, List<String> headings) {
        List<String> names = names(field.key());
        return IntStream.range(0, headings.size())
                .filter(column -> names.contains(Heading.exact(headings.get(column)))
                        || names.contains(Heading.of(headings.get(column)).key()))
                .boxed()
                .toList();
    }

    /** Whether the heading ends in a language, as that of a translation does. */
    public static boolean namesLanguage(String heading) {
        return !Heading.of(heading).language().isEmpty();
    }

    /** Whether the heading, without its remark, is a word such as "Budget". */
    public static boolean isVague(String heading) {
        return VAGUE.contains(Heading.of(heading).key());
    }

    /** Zero if the row has no known heading. */
    public int score(List<String> headings) {
        return match(headings, Map.of()).size();
    }

    /** Whether a sheet with these headings could be the one meant. */
    public boolean suffices(List<String> headings) {
        Set<String> found = match(headings, Map.of()).keySet();
        return !found.isEmpty()
                && namesByField.keySet().stream().allMatch(field -> !field.required() || found.contains(field.key()));
    }

    private List<String> names(String key) {
        return namesByField.entrySet().stream()
                .filter(entry -> entry.getKey().key().equals(key))
                .flatMap(entry -> entry.getValue().stream())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static Stream<Integer> columnsOf(List<String> names, boolean vague, Map<String, List<Integer>> byHeading) {
        return names.stream()
                .filter(name -> !name.isEmpty() && VAGUE.contains(name) == vague)
                .flatMap(name -> byHeading.getOrDefault(name, List.of()).stream());
    }

    private static void place(Field field, Stream<Integer> candidates, Map<String, Integer> columns) {
        candidates
                .filter(column -> !columns.containsValue(column))
                .findFirst()
                .ifPresent(column -> columns.putIfAbsent(field.key(), column));
    }
}
