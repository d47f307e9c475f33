package org.fairsplit.formats.rankings;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Message;

/** Points out a form that was sent twice from one e-mail address. Only the sheet's owner can say which one counts. */
final class RepeatedSenders {
    private static final int MOST_REMEMBERED = 100_000;

    private final List<Integer> columns;
    private final Map<String, Integer> firstRows = new HashMap<>();

    RepeatedSenders(Evidence sheet) {
        this.columns = sheet.columns()
                .filter(column -> sheet.filledMostly(column, cell -> cell.indexOf('@') > 0 && cell.indexOf(' ') < 0))
                .limit(1)
                .toList();
    }

    /** The warning leaves the address out, as warnings are kept with a recount. */
    void check(Row row, Warnings warnings) {
        for (int column : columns) {
            String address = row.cell(column).toLowerCase(Locale.ROOT);
            Integer first = firstRows.get(address);
            if (first != null && first != row.number()) {
                warnings.add("sender", () -> Message.of("readingBallots.sameSender", row.number(), first));
            } else if (address.indexOf('@') > 0 && firstRows.size() < MOST_REMEMBERED) {
                firstRows.put(address, row.number());
            }
        }
    }
}
