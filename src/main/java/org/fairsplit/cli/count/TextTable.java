package org.fairsplit.cli.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Columns of text for a terminal. A column or a labelled row with nothing in it is left out. */
final class TextTable {
    private static final int WIDEST_NAME = 40;

    private final List<List<String>> rows = new ArrayList<>();

    /** A heading that starts with {@code <} is aligned left, the others right. */
    TextTable(List<String> headings) {
        rows.add(headings);
    }

    static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= WIDEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, WIDEST_NAME - 3)) + "...";
    }

    void add(List<String> cells) {
        if (cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
            rows.add(cells);
        }
    }

    /** With an empty line first; nothing at all if there are no rows. */
    List<String> lines() {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            appendColumn(column, lines);
        }
        return rows.size() == 1
                ? List.of()
                : Stream.concat(
                                Stream.of(""),
                                lines.stream().map(line -> line.toString().stripTrailing()))
                        .toList();
    }

    private void appendColumn(int column, List<StringBuilder> lines) {
        List<String> cells =
                new ArrayList<>(rows.stream().map(row -> row.get(column)).toList());
        if (cells.stream().skip(1).allMatch(String::isEmpty)) {
            return;
        }
        boolean left = cells.get(0).startsWith("<");
        cells.set(0, cells.get(0).substring(left ? 1 : 0));
        int width = cells.stream().mapToInt(TextTable::width).max().orElse(0);
        for (int row = 0; row < cells.size(); row++) {
            String padding = " ".repeat(width - width(cells.get(row)));
            lines.get(row)
                    .append(left ? cells.get(row) + padding : padding + cells.get(row))
                    .append("  ");
        }
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
