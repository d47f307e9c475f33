package org.fairsplit.tally.measures;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.GroupGuarantee;
import org.fairsplit.tally.Guarantee;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.MoneyRounding;
import org.fairsplit.tally.solver.Knapsack;

/** Measures what a split guarantees on the ballots cast. */
public final class Guarantees {
    private static final int[] GROUP_PERCENTS = {0, 1, 5, 10, 25, 50, 100};

    private final Count count;
    private final double[] x;
    private final boolean[] complete;
    /** R, or R+ where a project needs its cost or its minimum to start. */
    public final double[] claims;

    /** {@code complete} says which projects get their full cost. */
    public Guarantees(Count count, double[] x, boolean[] complete) {
        this.count = count;
        this.x = x;
        this.complete = complete;
        this.claims = count.funding == Funding.WHOLE ? Claims.ifFunded(count, x) : Claims.ifStarted(count, x);
    }

    public Guarantee guarantee() {
        if (count.hasMinimums()) {
            return new Guarantee(null, null, null, null, null, null, coreUpToOne());
        }
        boolean open = count.funding == Funding.OPEN;
        return new Guarantee(
                fairness(claims),
                core(1.0 / count.profile.ballots()),
                core(0.1),
                fairness(Claims.anyCompletion(count, x, claims)),
                open ? new Distortion(count.profile, Utilities.UNIT_SUM).of(x) : null,
                open ? new Distortion(count.profile, Utilities.UNIT_RANGE).of(x) : null,
                null);
    }

    public List<GroupGuarantee> groups() {
        long voters = count.profile.ballots();
        Purse purse = count.contest.purse();
        return Arrays.stream(GROUP_PERCENTS)
                .mapToLong(percent -> Math.max(1, voters - MoneyRounding.ofGroup(voters, 100 - percent, 100)))
                .distinct()
                .mapToObj(group -> new GroupGuarantee(
                        group,
                        (double) group / voters,
                        purse == null ? null : MoneyRounding.ofGroup(purse.budget(), group, voters),
                        count.hasMinimums() ? coreUpToOne() : core((double) group / voters)))
                .toList();
    }

    private double fairness(double[] values) {
        return Math.max(1, Knapsack.best(values, count.caps, 1));
    }

    private double core(double size) {
        double[] room = new double[x.length];
        Arrays.setAll(room, a -> Math.max(0, count.caps[a] - x[a]));
        double afresh = Knapsack.best(claims, count.caps, size) / size;
        double onTop = 1 + Knapsack.best(claims, room, size) / size;
        return Math.max(1, Math.min(afresh, onTop));
    }

    private double coreUpToOne() {
        return 1
                + IntStream.range(0, x.length)
                        .filter(a -> !complete[a] && count.minimums[a] <= count.budget())
                        .mapToDouble(a -> claims[a])
                        .max()
                        .orElse(0);
    }
}
