package org.fairsplit.tally.rules;

import java.util.ArrayList;
import java.util.List;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Round;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;

/** Records the money left, the rounds and the reasons while whole projects are funded one after another. */
final class FundingRounds {
    private final Count count;
    private final Decision decision;
    private final List<Round> rounds = new ArrayList<>();
    private final int[] decidingRounds;
    private final boolean[] passedOver;
    private long left;

    FundingRounds(Count count) {
        this.count = count;
        this.decision = new Decision(new double[count.projects]);
        this.decidingRounds = new int[count.projects];
        this.passedOver = new boolean[count.projects];
        this.left = count.budget();
    }

    double[] shares() {
        return decision.shares;
    }

    boolean funded(int project) {
        return decision.reasons[project] == Reason.FULLY_FUNDED;
    }

    /** Whether it is unfunded, and no condition rules it out. */
    boolean waiting(int project) {
        return !funded(project) && count.eligible[project] && decision.reasons[project] != Reason.EXCLUDED;
    }

    boolean fits(int project) {
        return count.cost(project) <= left;
    }

    void fund(int winner, double value, List<Integer> tied, List<Integer> stronger) {
        int number = rounds.size() + 1;
        long before = left;
        left -= count.cost(winner);
        decision.shares[winner] = count.caps[winner];
        decision.reasons[winner] = Reason.FULLY_FUNDED;
        decidingRounds[winner] = number;
        for (int rival : count.alternativesTo(winner)) {
            if (waiting(rival) && count.supporters[rival] > 0 && count.cost(rival) <= before) {
                decidingRounds[rival] = number;
                decision.reasons[rival] = Reason.EXCLUDED;
            }
        }
        for (int a = 0; a < count.projects; a++) {
            if (waiting(a) && count.supporters[a] > 0 && count.cost(a) <= before && !fits(a)) {
                decidingRounds[a] = number;
                decision.reasons[a] = tied.contains(a) ? Reason.LOST_TIE : null;
            }
        }
        List<String> losers =
                tied.stream().filter(a -> a != winner).map(count::id).toList();
        rounds.add(new Round(number, count.id(winner), value, count.cost(winner), left, losers, passOver(stronger)));
    }

    /** Notes that these projects' turn came when they did not fit, and returns those for which that is new. */
    List<String> passOver(List<Integer> projects) {
        List<String> ids = new ArrayList<>();
        for (int a : projects) {
            if (!passedOver[a]) {
                passedOver[a] = true;
                ids.add(count.id(a));
            }
        }
        return ids;
    }

    Decision decision(Reason otherwise) {
        for (int a = 0; a < count.projects; a++) {
            if (count.cost(a) > count.budget()) {
                decision.reasons[a] = Reason.OVER_BUDGET;
            } else if (decision.reasons[a] == null) {
                decision.reasons[a] = passedOver[a] ? Reason.DID_NOT_FIT : otherwise;
            }
        }
        decision.rounds = rounds;
        decision.decidingRounds = decidingRounds;
        return decision;
    }
}
