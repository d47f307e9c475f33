package org.fairsplit.formats.table;

import java.util.ArrayList;
import java.util.List;
import org.fairsplit.formats.Limits;
import org.jspecify.annotations.Nullable;

/** One pass over the rows that are not blank. */
public interface Rows extends AutoCloseable {
    /** Null at the end. */
    @Nullable
    Row next();

    @Override
    void close();

    /** Reads the first rows, or fewer if they are huge, and ends the pass. */
    default List<Row> head(int most) {
        try (Rows rows = this) {
            List<Row> head = new ArrayList<>();
            long size = 0;
            for (Row row; head.size() < most && size < Limits.ROW_CHARACTERS && (row = rows.next()) != null; ) {
                head.add(row);
                size += row.rawCells().stream()
                        .mapToLong(cell -> cell.length() + 1L)
                        .sum();
            }
            return head;
        }
    }
}
