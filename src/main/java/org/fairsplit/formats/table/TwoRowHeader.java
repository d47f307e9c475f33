package org.fairsplit.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairsplit.formats.text.Folding;

/** Joins headings that take two rows, such as "Cost" over "Net" and "Gross", into "Cost [Net]" and "Cost [Gross]". */
final class TwoRowHeader {
    /** What SurveyMonkey writes under a question that has one column. */
    private static final Set<String> FILLERS = Set.copyOf(CellText.foldAll(
            "response, open-ended response, respuesta, respuesta abierta, réponse, réponse ouverte, odpowiedź"));

    private TwoRowHeader() {}

    /** The first rows of a sheet, with the two rows of such a header as one. It has the number of the lower. */
    static List<Row> joinedIn(List<Row> head) {
        for (int i = 0; i + 1 < head.size(); i++) {
            Row upper = head.get(i);
            if (upper.filledCells().size() > 1) {
                if (continues(upper, head.get(i + 1))) {
                    List<Row> joined = new ArrayList<>(head);
                    joined.remove(i + 1);
                    joined.set(i, join(upper, head.get(i + 1)));
                    return joined;
                }
                if (SheetChoice.holdsData(head.get(i + 1))) {
                    break;
                }
            }
        }
        return head;
    }

    /** Every cell of the lower row must belong to a heading above it. Otherwise it may be the first row of data. */
    private static boolean continues(Row upper, Row lower) {
        int first = IntStream.range(0, upper.width())
                .filter(column -> !upper.cell(column).isEmpty())
                .min()
                .orElse(0);
        Set<Integer> merged = lower.look().mergedFromAbove();
        if (SheetChoice.holdsData(upper) || !(lower.cell(first).isEmpty() || merged.contains(first))) {
            return false;
        }
        return IntStream.range(0, lower.width())
                .filter(column -> !lower.cell(column).isEmpty() && !merged.contains(column))
                .allMatch(column -> FILLERS.contains(Folding.words(lower.cell(column)))
                        || (column > first && sharesHeading(upper, column))
                        || (sharesHeading(upper, column + 1)
                                && !lower.cell(column + 1).isEmpty()));
    }

    private static boolean sharesHeading(Row upper, int column) {
        return upper.cell(column).isEmpty() || upper.cell(column).equals(upper.cell(column - 1));
    }

    private static Row join(Row upper, Row lower) {
        List<String> cells = new ArrayList<>();
        String above = "";
        for (int column = 0;
                column < Math.max(upper.rawCells().size(), lower.rawCells().size());
                column++) {
            above = upper.cell(column).isEmpty() ? above : upper.shown(column);
            String below = lower.shown(column);
            boolean addsNothing = below.isEmpty() || below.equals(above) || FILLERS.contains(Folding.words(below));
            // A question can be long, and is repeated for each of its columns.
            String question = above.substring(0, Math.min(above.length(), 150));
            cells.add(addsNothing ? upper.shown(column) : question + " [" + below + "]");
        }
        return new Row(lower.number(), lower.line(), cells, lower.numeric() == null ? null : new BitSet());
    }
}
