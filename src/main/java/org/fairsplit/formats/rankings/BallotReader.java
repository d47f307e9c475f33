package org.fairsplit.formats.rankings;

import java.util.List;
import org.fairsplit.formats.table.Row;

/** Reads a row's ballot under one {@link Layout}. */
sealed interface BallotReader permits ChoiceColumns, RankColumns, ListCell {
    /** The tiers of project indexes, best first. */
    int[][] read(Row row);

    /** What each project of each tier was given; empty unless the layout has points. */
    default List<Integer> points(Row row) {
        return List.of();
    }
}
