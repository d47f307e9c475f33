package org.fairsplit.tally.rules;

import java.util.List;
import java.util.Optional;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.WorstCase;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;

/** The split of two projects with the lowest Nash welfare distortion. */
public final class NashTwo extends Rule {

    public NashTwo() {
        super("nash-two");
    }

    @Override
    protected Optional<Message> obstacle(int projects, int shortestBallot, int longestBallot) {
        return projects == 2 && shortestBallot >= 2 ? Optional.empty() : Optional.of(Message.of("tally.needsTwo"));
    }

    @Override
    protected Decision decide(Count count) {
        if (!count.profile.strict()) {
            throw new CountException(CountException.Kind.REFUSED, Message.of("tally.needsTwoUntied"));
        }
        long first = count.supportersByRank[0][0];
        long second = count.supportersByRank[1][0];
        double smaller = minorityShare(Math.min(first, second), Math.max(first, second));
        return Decision.withinCaps(
                count, first < second ? new double[] {smaller, 1 - smaller} : new double[] {1 - smaller, smaller});
    }

    @Override
    protected List<WorstCase> worstCases(Profile profile) {
        return List.of(new WorstCase("nashDistortion", Math.sqrt(2), true));
    }

    /** Solves minority * ln(s) = majority * ln(1 - s) by bisection. */
    private static double minorityShare(long minority, long majority) {
        if (minority == 0) {
            return 0;
        }
        double low = 0;
        double high = 0.5;
        for (int halving = 0; halving < 120 && minority < majority; halving++) {
            double middle = (low + high) / 2;
            if (minority * StrictMath.log(middle) < majority * StrictMath.log1p(-middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
