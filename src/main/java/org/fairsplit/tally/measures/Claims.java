package org.fairsplit.tally.measures;

import java.util.Arrays;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.ParallelSums;

/** A project's claim is high when many voters got little from it and from everything they like more. */
public final class Claims {
    private Claims() {}

    /** R: the mean over voters who rank a of 1 / x(h(a)). */
    public static double[] of(Count count, double[] x) {
        return withExtra(count, x, new double[x.length]);
    }

    /** R+: the claim that a project would have if it alone were funded on top of x. */
    public static double[] ifFunded(Count count, double[] x) {
        return withExtra(count, x, count.caps);
    }

    /** R+ at its minimum for a project that gets nothing, and R for any other. */
    public static double[] ifStarted(Count count, double[] x) {
        double[] extra = new double[x.length];
        Arrays.setAll(extra, a -> x[a] == 0 ? count.minimumShare(a) : 0);
        return withExtra(count, x, extra);
    }

    /** R when each voter who leaves a project out might have put it just below their last choice. */
    public static double[] anyCompletion(Count count, double[] x, double[] claims) {
        Profile profile = count.profile;
        double[] total = ParallelSums.overBallots(profile, x.length, (sum, from, to) -> {
            double[] kept = new double[x.length];
            for (int ballot = from; ballot < to; ballot++) {
                addLeftOut(profile, ballot, x, sum, kept);
            }
        });
        Arrays.setAll(total, a -> claims[a] + total[a] / profile.ballots());
        return total;
    }

    /** Adds to every project and then restores the ranked ones, because a loop without a test is vectorised. */
    private static void addLeftOut(Profile profile, int ballot, double[] x, double[] sum, double[] kept) {
        int start = profile.start(ballot);
        int length = profile.end(ballot) - start;
        if (length == x.length) {
            return;
        }
        double mass = 0;
        for (int i = 0; i < length; i++) {
            mass += x[profile.projectAt(start + i)];
            kept[i] = sum[profile.projectAt(start + i)];
        }
        double voters = (double) profile.copies(ballot);
        for (int a = 0; a < x.length; a++) {
            sum[a] += voters / (mass + x[a]);
        }
        for (int i = 0; i < length; i++) {
            sum[profile.projectAt(start + i)] = kept[i];
        }
    }

    private static double[] withExtra(Count count, double[] x, double[] extra) {
        double[] claims = count.tree.sum(x.length, (sum, block) -> {
            double[] mass = count.tree.masses(block, x);
            for (int node = 1; node < mass.length; node++) {
                for (int entry = block.tier()[node]; entry < block.end()[node]; entry++) {
                    int a = count.profile.projectAt(entry);
                    sum[a] += block.voters()[node] / (mass[node] + extra[a]);
                }
            }
        });
        Arrays.setAll(claims, a -> claims[a] / count.profile.ballots());
        return claims;
    }
}
