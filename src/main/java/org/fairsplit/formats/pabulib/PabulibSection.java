package org.fairsplit.formats.pabulib;

import static org.fairsplit.formats.FormatException.quote;

import java.util.List;
import java.util.Locale;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Rows;
import org.fairsplit.tally.Message;

/** The header of the PROJECTS or VOTES section. */
record PabulibSection(String title, Row header, List<String> columns) {
    static PabulibSection read(String title, Rows rows) {
        Row header = rows.next();
        if (header == null) {
            throw new FormatException(Message.of("pabulib.endsAfter", title));
        }
        return new PabulibSection(
                title,
                header,
                header.cells().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT).replace(' ', '_'))
                        .toList());
    }

    static boolean isTitle(Row row, String title) {
        return row.cell(0).equalsIgnoreCase(title) && row.width() == 1;
    }

    int optional(String column) {
        return columns.indexOf(column);
    }

    int required(String column) {
        if (!columns.contains(column)) {
            throw new FormatException(
                    Message.of("pabulib.noColumn", header.where(), title, quote(column), CellText.firstFew(columns)));
        }
        return columns.indexOf(column);
    }

    boolean isOverflowedBy(Row row) {
        return row.rawCells().size() > columns.size() && row.width() > columns.size();
    }
}
