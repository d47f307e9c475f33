package org.fairsplit.formats.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a list without headings by what its columns hold. It matches a column only if no other could be meant. */
public final class UnheadedList {
    private static final Pattern BULLET = Pattern.compile("^(?:[-–•*·]|\\d{1,3}[.)])\\s+");
    private static final Pattern GAP = Pattern.compile("\\s*[,:=]\\s*|\\s+[-–—]\\s+|\\s*\\(|\\s+");
    private static final int LONGEST_LINE = 400;

    private UnheadedList() {}

    /**
     * Lines such as "Park – £12,000" as a name and a cost with a tab between them, or null unless most lines are such.
     * Split at its commas, that line would give a cost of 12.
     */
    public static @Nullable String asCells(String text) {
        List<String> lines = text.lines().map(CellText::clean).toList();
        List<String> rows = new ArrayList<>();
        long priced = 0;
        for (String line : lines) {
            String item = BULLET.matcher(line).replaceFirst("");
            String row = split(item);
            priced += row == null ? 0 : 1;
            rows.add(row != null ? row : quoted(item) + "\t");
        }
        List<String> filled = lines.stream().filter(line -> !line.isEmpty()).toList();
        return 2 * priced > filled.size() || (priced == 0 && areNamesWithCommas(filled))
                ? String.join("\n", rows)
                : null;
    }

    /** Such as "Underpass, Route 66" among lines that have no comma. */
    private static boolean areNamesWithCommas(List<String> lines) {
        long withCommas = lines.stream().filter(line -> line.contains(",")).count();
        return withCommas > 0
                && 2 * withCommas <= lines.size()
                && lines.stream().noneMatch(line -> line.matches(".*(?:[\\t;|\"]|,\\S|,$).*"));
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    private static @Nullable String split(String line) {
        if (line.length() > LONGEST_LINE || line.matches(".*[\\t;|].*|\".*|\\d+,.*")) {
            return null;
        }
        for (Matcher gap = GAP.matcher(line); gap.find(); ) {
            String name = line.substring(0, gap.start());
            String amount = line.substring(gap.end()).replaceFirst("\\)$", "");
            boolean signed = !amount.matches("[\\d ,.']*");
            // A bare number after a space or a bare comma may be part of the name, or another column.
            boolean setApart = gap.group().length() > 1
                    && !gap.group().isBlank()
                    && !gap.group().endsWith("(");
            // Many words of three letters are also currency codes.
            boolean wordFirst = amount.matches("\\p{L}?\\p{Ll}.*");
            if (!name.isEmpty() && (signed || setApart) && !wordFirst && TypedNumber.isAmount(amount)) {
                return name.matches(".*,\\S.*") ? null : quoted(name) + "\t" + amount;
            }
        }
        return null;
    }

    /** The columns of a list of projects, by the fields' keys. */
    public static Map<String, Integer> projectColumns(Table table) {
        List<Integer> numbers = columns(table, TypedNumber::isAmount);
        List<Integer> texts =
                columns(table, cell -> !TypedNumber.isAmount(cell) && !cell.matches("\\p{L}{0,4}[- ]?\\d+"));
        Map<String, Integer> found = new HashMap<>();
        if (texts.isEmpty()) {
            texts = columns(table, cell -> !TypedNumber.isAmount(cell));
        }
        if (!texts.isEmpty()) {
            // A ward or a category repeats, and a project's name does not.
            int name = texts.stream()
                    .filter(column -> allDiffer(table, column))
                    .findFirst()
                    .orElse(texts.get(0));
            found.put(Field.PROJECT_NAME.key(), name);
            List<Integer> costs =
                    numbers.stream().filter(column -> column > 0 || name == 0).toList();
            boolean firstIsNumber = name > 0
                    && !texts.contains(0)
                    && columns(table, cell -> cell.matches("\\p{L}{0,4}[- ]?\\d{1,4}"))
                            .contains(0);
            if (firstIsNumber && !costs.isEmpty()) {
                found.put(Field.PROJECT_ID.key(), 0);
            }
            // A comma that marks thousands has cut the amount in two, and left its start at the end of the name.
            boolean cut = table.firstRows().stream()
                    .anyMatch(row -> row.cell(name).matches(".*(?:\\p{Sc}|[-–—:] )\\d{1,3}")
                            && row.cell(name + 1).matches("\\d{3}"));
            if (costs.size() == 1 && !cut) {
                found.put(Field.COST.key(), costs.get(0));
            }
        }
        return found;
    }

    /** The columns of a roll, but for the e-mail addresses, which are found with or without headings. */
    public static Map<String, Integer> voterColumns(Table table) {
        List<Integer> numbers = columns(table, cell -> cell.matches("[\\p{L}-]{0,6}\\d[\\w-]*"));
        List<Integer> names = columns(table, cell -> cell.matches("[\\p{L}\\p{M} .,'’-]+"));
        Map<String, Integer> found = new HashMap<>();
        if (numbers.size() == 1 && allDiffer(table, numbers.get(0))) {
            found.put(Field.VOTER_ID.key(), numbers.get(0));
        }
        if (names.size() == 1) {
            found.put(Field.VOTER_NAME.key(), names.get(0));
        }
        return found;
    }

    /** Those in which most filled cells pass the test. */
    private static List<Integer> columns(Table table, Predicate<String> test) {
        return IntStream.range(0, table.headings().size())
                .filter(column -> 2 * cells(table, column).filter(test).count()
                        > cells(table, column).count())
                .boxed()
                .toList();
    }

    private static boolean allDiffer(Table table, int column) {
        return cells(table, column).distinct().count() == cells(table, column).count();
    }

    private static Stream<String> cells(Table table, int column) {
        return table.firstRows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty() && cell.length() < LONGEST_LINE);
    }
}
