package org.fairsplit.formats.rankings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Message;

/** Adds up the points of a sheet's ballots. */
final class PointTotals {
    private static final int NO_ROW = 0;

    private final long[] totals;
    private long sum;
    private int rows;
    private int lastRowIfTotal = NO_ROW;

    PointTotals(int projects) {
        this.totals = new long[projects];
    }

    void add(BallotSheet.Ballot ballot) {
        if (ballot.points().isEmpty()) {
            return;
        }
        long before = sum;
        boolean repeatsTotals = rows++ > 1;
        for (int tier = 0; tier < ballot.tiers().length; tier++) {
            long points = (long) ballot.points().get(tier) * ballot.copies();
            for (int project : ballot.tiers()[tier]) {
                repeatsTotals &= totals[project] == points;
                totals[project] += points;
                sum += points;
            }
        }
        lastRowIfTotal = repeatsTotals && sum == 2 * before ? ballot.row().number() : NO_ROW;
    }

    /** @throws FormatException if the last row is a total without a label, which would pass for a ballot */
    List<BigDecimal> totals() {
        if (lastRowIfTotal != NO_ROW) {
            throw new FormatException(Message.of("readingBallots.mayBeTotal", lastRowIfTotal));
        }
        return Arrays.stream(totals).mapToObj(BigDecimal::valueOf).toList();
    }
}
