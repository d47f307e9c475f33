package org.fairsplit.tally.engine;

import java.util.List;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Round;
import org.fairsplit.tally.Step;
import org.fairsplit.tally.solver.Knapsack;
import org.fairsplit.tally.solver.Vectors;
import org.jspecify.annotations.Nullable;

/** What a rule decided. The parts that only some rules have are filled in by those rules. */
public final class Decision {
    public final double[] shares;
    /** Where this is null, the reason is only whether the project is fully funded. */
    public final @Nullable Reason[] reasons;

    public Certificate certificate = Certificate.NONE;
    public List<Round> rounds = List.of();
    public List<Step> steps = List.of();
    /** From 1; zero for a project that no round decided. */
    public int @Nullable [] decidingRounds;

    public double @Nullable [] claimsInRound;
    public double @Nullable [] seatChances;
    public long @Nullable [] scores;

    public @Nullable Double claimLevel;

    public @Nullable Integer committeeSize;

    public @Nullable Double endowment;

    public Decision(double[] shares) {
        this.shares = shares;
        this.reasons = new Reason[shares.length];
    }

    /** For a rule that knows nothing of costs: its split, scaled up as far as the caps and the budget allow. */
    public static Decision withinCaps(Count count, double[] split) {
        return new Decision(count.funding == Funding.OPEN ? split : Knapsack.spread(split, count.caps));
    }

    /** This decision of a rule without rounds, which was among only some projects, as one over all of them. */
    public Decision spreadOver(int[] some, int projects) {
        Decision all = new Decision(Vectors.scatter(shares, some, projects));
        all.certificate = certificate;
        all.committeeSize = committeeSize;
        all.seatChances = seatChances == null ? null : Vectors.scatter(seatChances, some, projects);
        return all;
    }
}
