package org.fairsplit.tally.rules;

import java.util.Arrays;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.engine.ParallelSums;
import org.fairsplit.tally.solver.Knapsack;

/** Half the budget evenly, and half by points of 1, 1/2, 1/3 and so on for the places on each ballot. */
public final class Harmonic extends Rule {
    public Harmonic() {
        super("harmonic");
    }

    @Override
    protected Decision decide(Count count) {
        int m = count.projects;
        Profile profile = count.profile;
        double[] pointsUpTo = new double[m + 1];
        for (int place = 1; place <= m; place++) {
            pointsUpTo[place] = pointsUpTo[place - 1] + 1.0 / place;
        }
        // Every project gets what a ballot gives those it leaves out (index m); the ranked ones get the difference.
        double[] points = ParallelSums.overBallots(profile, m + 1, (sum, from, to) -> {
            for (int ballot = from; ballot < to; ballot++) {
                int length = profile.end(ballot) - profile.start(ballot);
                double leftOut = length == m ? 0 : mean(pointsUpTo, length, m);
                sum[m] += profile.copies(ballot) * leftOut;
                int above = 0;
                for (int[] tier : profile.tiers(ballot)) {
                    double each = mean(pointsUpTo, above, above + tier.length);
                    for (int a : tier) {
                        sum[a] += profile.copies(ballot) * (each - leftOut);
                    }
                    above += tier.length;
                }
            }
        });
        double[] split = new double[m];
        Arrays.setAll(split, a -> 0.5 / m + 0.5 * (points[a] + points[m]) / profile.ballots() / pointsUpTo[m]);
        return new Decision(Knapsack.spread(split, count.caps));
    }

    private static double mean(double[] pointsUpTo, int from, int to) {
        return (pointsUpTo[to] - pointsUpTo[from]) / (to - from);
    }
}
