package org.fairsplit.tally.rules;

import java.util.Arrays;
import java.util.Comparator;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;

/** Funds projects in order of Borda score, skipping what does not fit. The earlier wins a tie. */
public final class Greedy extends WholeRule {
    public Greedy() {
        super(
                "greedy",
                "Most points first",
                "Funds whole projects in order of their points, as most cities do, which can leave minorities with"
                        + " nothing.");
    }

    @Override
    protected Decision decide(Count count) {
        boolean approvals = count.supportersByRank[0].length == 1;
        int firstPlace = approvals ? 1 : Math.max(count.contest.longestBallot(), count.profile.longest());
        long[] scores = new long[count.projects];
        for (int a = 0; a < count.projects; a++) {
            for (int place = 0; place < count.supportersByRank[a].length; place++) {
                scores[a] += count.supportersByRank[a][place] * (firstPlace - place);
            }
        }
        double[] strengths = Arrays.stream(scores).asDoubleStream().toArray();
        Decision decision = fundByStrength(count, shares -> strengths, Comparator.naturalOrder());
        decision.scores = scores;
        return decision;
    }
}
