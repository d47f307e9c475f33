package org.fairsplit.formats;

import java.util.Arrays;
import java.util.List;
import org.fairsplit.formats.table.Remedy;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * One row of a {@link RankingSheet}: its ballot, or why it has none.
 *
 * @param number as the user's spreadsheet numbers it
 * @param tiers indexes into the list of projects, best first, as written; empty for a blank ballot or a problem
 * @param fault names the row, the value and the fix; null if the row is fine
 * @param points what each project of each tier was given, under the layout {@code points}; otherwise empty
 */
public record RankedRow(int number, int[][] tiers, @Nullable Message fault, List<Integer> points) {

    public RankedRow(int number, int[][] tiers, @Nullable String problem) {
        this(number, tiers, problem == null ? null : Message.verbatim(problem), List.of());
    }

    /** {@link #fault} in English. */
    public @Nullable String problem() {
        return fault == null ? null : Remedy.withFlags(fault);
    }
    /** The projects, best first, each at its first mention. Check {@link #hasTies} first where ties are not allowed. */
    public int[] ranking() {
        return Arrays.stream(tiers).flatMapToInt(Arrays::stream).distinct().toArray();
    }

    public boolean hasTies() {
        return Arrays.stream(tiers).anyMatch(tier -> tier.length > 1);
    }
}
