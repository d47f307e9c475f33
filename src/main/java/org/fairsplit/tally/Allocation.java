package org.fairsplit.tally;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one project gets, and why. Money is in minor units.
 *
 * @param share of the budget, from 0 to 1
 * @param amount null if the contest had no budget
 * @param funded whether it gets anything; a project that costs nothing can be funded with an amount of zero
 * @param supportersByRank how many voters put it in first place, second place and so on; tied projects all take the
 *     best of their places, and every project's list has the same length
 * @param claim its claim at the final split (R; R+ under whole funding, or if it has a minimum and gets nothing); it can be infinite
 * @param round under whole funding, the round that funded it or after which it no longer fitted
 * @param claimInRound under {@code strongest-claim}, its claim in that round
 * @param seatChance its chance of a seat on the committee of {@code stable-lottery} or {@code stable-committee}
 * @param score its points under {@code greedy}, or where a threshold is set on points
 * @param minimum under capped funding, its smallest useful amount if it has one
 */
public record Allocation(
        String id,
        String name,
        @Nullable Long cost,
        double share,
        @Nullable Long amount,
        boolean funded,
        List<Long> supportersByRank,
        double claim,
        Reason reason,
        @Nullable Integer round,
        @Nullable Double claimInRound,
        @Nullable Double seatChance,
        @Nullable Long score,
        @Nullable Long minimum) {
    public Allocation {
        supportersByRank = List.copyOf(supportersByRank);
    }

    /** For a project without a minimum. */
    public Allocation(
            String id,
            String name,
            @Nullable Long cost,
            double share,
            @Nullable Long amount,
            boolean funded,
            List<Long> supportersByRank,
            double claim,
            Reason reason,
            @Nullable Integer round,
            @Nullable Double claimInRound,
            @Nullable Double seatChance,
            @Nullable Long score) {
        this(
                id,
                name,
                cost,
                share,
                amount,
                funded,
                supportersByRank,
                claim,
                reason,
                round,
                claimInRound,
                seatChance,
                score,
                null);
    }

    /** The number of voters who ranked it at all. */
    public long supporters() {
        return supportersByRank.stream().mapToLong(Long::longValue).sum();
    }
}
