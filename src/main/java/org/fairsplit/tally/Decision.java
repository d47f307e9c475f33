package org.fairsplit.tally;

import java.util.List;
import org.fairsplit.tally.solver.Knapsack;
import org.jspecify.annotations.Nullable;

/** What a rule decided. The parts that only some rules have are filled in by those rules. */
final class Decision {
    final double[] shares;
    /** Where this is null, the reason is only whether the project is fully funded. */
    final @Nullable Reason[] reasons;

    Certificate certificate = Certificate.NONE;
    List<Round> rounds = List.of();
    /** From 1; zero for a project that no round decided. */
    int @Nullable [] decidingRounds;

    double @Nullable [] claimsInRound;
    double @Nullable [] seatChances;
    long @Nullable [] scores;

    @Nullable
    Double claimLevel;

    @Nullable
    Integer committeeSize;

    @Nullable
    Double endowment;

    Decision(double[] shares) {
        this.shares = shares;
        this.reasons = new Reason[shares.length];
    }

    /** For a rule that knows nothing of costs: its split, scaled up as far as the caps and the budget allow. */
    static Decision withinCaps(Count count, double[] split) {
        return new Decision(count.funding == Funding.OPEN ? split : Knapsack.spread(split, count.caps));
    }
}
