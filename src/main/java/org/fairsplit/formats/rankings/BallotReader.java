package org.fairsplit.formats.rankings;

import org.fairsplit.formats.table.Row;

/** Reads a row's ballot under one {@link Layout}. */
sealed interface BallotReader permits ChoiceColumns, RankColumns, ListCell {
    /** The tiers of project indexes, best first. */
    int[][] read(Row row);
}
