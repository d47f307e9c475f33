package org.fairsplit.tally.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.measures.Claims;

/** Funds the project with the highest R+ that fits, again and again. The cheaper wins a tie, then the earlier. */
public final class StrongestClaim extends WholeRule {
    public StrongestClaim() {
        super("strongest-claim");
    }

    @Override
    protected Decision decide(Count count) {
        List<double[]> byRound = new ArrayList<>();
        Decision decision = fundByStrength(
                count,
                shares -> {
                    double[] claims = Claims.ifFunded(count, shares);
                    byRound.add(claims);
                    return claims;
                },
                Comparator.<Integer>comparingLong(count::cost).thenComparing(Comparator.naturalOrder()));
        int[] rounds = Objects.requireNonNull(decision.decidingRounds);
        decision.claimsInRound = IntStream.range(0, count.projects)
                .mapToDouble(a -> rounds[a] == 0 ? 0 : byRound.get(rounds[a] - 1)[a])
                .toArray();
        return decision;
    }
}
