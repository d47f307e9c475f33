package org.fairsplit.tally.rules;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;

/**
 * Funds projects in order of their points, or of their Borda score where voters gave none. The earlier wins a tie. It
 * either skips a project that does not fit, or stops there.
 */
public final class Greedy extends WholeRule {
    private final boolean stops;

    public Greedy(boolean stops) {
        super(stops ? "greedy-stop" : "greedy");
        this.stops = stops;
    }

    @Override
    public boolean addsPoints() {
        return true;
    }

    @Override
    protected Decision decide(Count count) {
        long[] scores = bordaScores(count);
        double[] strengths = count.contest.points().isEmpty()
                ? Arrays.stream(scores).asDoubleStream().toArray()
                : count.contest.points().stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray();
        Decision decision = stops
                ? fundUntilMisfit(count, strengths)
                : fundByStrength(count, shares -> strengths, Comparator.naturalOrder());
        decision.scores = scores;
        return decision;
    }

    private static long[] bordaScores(Count count) {
        boolean approvals = count.supportersByRank[0].length == 1;
        int firstPlace = approvals ? 1 : Math.max(count.contest.longestBallot(), count.profile.longest());
        long[] scores = new long[count.projects];
        for (int a = 0; a < count.projects; a++) {
            for (int place = 0; place < count.supportersByRank[a].length; place++) {
                scores[a] += count.supportersByRank[a][place] * (firstPlace - place);
            }
        }
        return scores;
    }

    private static Decision fundUntilMisfit(Count count, double[] strengths) {
        FundingRounds rounds = new FundingRounds(count);
        while (true) {
            count.step();
            List<Integer> tied = strongest(
                    IntStream.range(0, count.projects)
                            .filter(a -> rounds.waiting(a)
                                    && strengths[a] > 0
                                    && count.alternativesTo(a).stream().noneMatch(rounds::funded))
                            .boxed()
                            .toList(),
                    strengths);
            if (tied.isEmpty() || !rounds.fits(tied.get(0))) {
                rounds.passOver(tied.stream().limit(1).toList());
                return rounds.decision(Reason.AFTER_STOP);
            }
            rounds.fund(tied.get(0), strengths[tied.get(0)], tied, List.of());
        }
    }
}
