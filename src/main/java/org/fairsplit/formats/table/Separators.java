package org.fairsplit.formats.table;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.FormatException;

/** Finds what separates the cells of a text file. */
final class Separators {
    private static final Pattern STATED =
            Pattern.compile("\"?sep=([^\\r\\n\"])\"?[,;\\t]*[\\r\\n]", Pattern.CASE_INSENSITIVE);
    private static final int SAMPLE_ROWS = 200;

    private Separators() {}

    /** The one that splits most rows, and most evenly. A comma loses ties, as it also occurs in text and numbers. */
    static char find(String head) {
        Matcher stated = STATED.matcher(head);
        if (stated.lookingAt()) {
            return stated.group(1).charAt(0);
        }
        char best = ',';
        int bestScore = 0;
        for (char separator : new char[] {'\t', ';', ',', '|'}) {
            int score = score(head, separator);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private static int score(String head, char separator) {
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        DelimitedRows rows = new DelimitedRows(head, separator);
        int split = 0;
        int seen = 0;
        try (rows) {
            for (Row row; seen < SAMPLE_ROWS && (row = rows.next()) != null; seen++) {
                if (row.rawCells().size() > 1) {
                    split++;
                    rowsByWidth.merge(row.rawCells().size(), 1, Integer::sum);
                }
            }
        } catch (FormatException cutInsideQuotes) {
            // The sample may end anywhere; the rows before still count, and real faults show on reading.
        }
        int even = rowsByWidth.values().stream().max(Integer::compare).orElse(0);
        return split == 0 ? 0 : Math.max(1, 2 * split + even - Math.min(rows.strayQuotes(), seen));
    }
}
