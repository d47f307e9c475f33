package org.fairsplit.formats.rankings;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.table.Table;
import org.fairsplit.tally.Message;

/**
 * How a sheet holds its ballots. As text it is a kind and the letters of its columns, such as {@code choices:B-E}.
 *
 * @param columns from 0; choices are in the order of their places
 */
public record Layout(Kind kind, List<Integer> columns) {
    private static final Pattern RANGE = Pattern.compile("([A-Za-z]{1,3})-([A-Za-z]{1,3})");

    public enum Kind {
        CHOICES,
        RANKS,
        SCORES,
        LIST,
        APPROVALS,
        POINTS,
        TICKS;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Message description() {
            return Message.of("layout.kind." + id());
        }

        /** @deprecated Use {@link #description}, which can be translated. */
        @Deprecated
        public String label() {
            return description().english();
        }

        /** The kind that a layout's text starts with. */
        public static Kind of(String layout) {
            String id = layout.split(":", 2)[0].strip();
            return Stream.of(values())
                    .filter(kind -> kind.id().equalsIgnoreCase(id))
                    .findFirst()
                    .orElseThrow(() -> new FormatException(Message.of("layout.unknown", quote(id))));
        }

        boolean headedByProjects() {
            return this != CHOICES && !oneCell();
        }

        boolean oneCell() {
            return this == LIST || this == APPROVALS;
        }
    }

    /** The columns that a layout's text names by letter, range or heading; empty if it names none. */
    static List<Integer> columnsOf(String layout, Table table) {
        String[] parts = layout.split(":", 2);
        List<Integer> columns = new ArrayList<>();
        for (String name : parts.length < 2 || parts[1].isBlank() ? new String[0] : parts[1].split(",", -1)) {
            Matcher range = RANGE.matcher(name.strip());
            if (range.matches()) {
                int first = table.column(range.group(1));
                int last = table.column(range.group(2));
                int step = first <= last ? 1 : -1;
                IntStream.iterate(first, column -> column != last + step, column -> column + step)
                        .forEach(columns::add);
            } else {
                columns.add(table.column(name.strip()));
            }
            if (Set.copyOf(columns).size() < columns.size()) {
                throw new FormatException(Message.of("layout.columnTwice", quote(name)));
            }
        }
        return columns;
    }

    /** Such as {@code B-E,G}. */
    public String letters() {
        StringJoiner letters = new StringJoiner(",");
        for (int from = 0, to = 0; from < columns.size(); from = ++to) {
            while (to + 1 < columns.size() && columns.get(to + 1) == columns.get(to) + 1) {
                to++;
            }
            letters.add(Table.letters(columns.get(from)) + (to > from ? "-" + Table.letters(columns.get(to)) : ""));
        }
        return letters.toString();
    }

    public String text() {
        return kind.id() + ":" + letters();
    }

    Layout as(Kind other) {
        return new Layout(other, columns);
    }
}
