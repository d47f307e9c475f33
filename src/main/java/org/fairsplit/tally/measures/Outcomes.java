package org.fairsplit.tally.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Explanation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.GroupGuarantee;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.WorstCase;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.engine.MoneyRounding;

/** Works out everything that follows from a decision: the money, the guarantees and the explanations. */
public final class Outcomes {
    private Outcomes() {}

    public static Outcome describe(Count count, Decision decision, List<WorstCase> worstCases, boolean byPoints) {
        Purse purse = count.contest.purse();
        long[] amounts = purse == null ? null : MoneyRounding.of(count, decision.shares);
        boolean[] funded = new boolean[count.projects];
        boolean[] complete = new boolean[count.projects];
        Reason[] reasons = new Reason[count.projects];
        for (int a = 0; a < count.projects; a++) {
            reasons[a] = reason(count, decision, a, amounts == null ? 0 : amounts[a]);
            complete[a] = reasons[a] == Reason.FULLY_FUNDED;
            funded[a] = complete[a] || (amounts == null ? decision.shares[a] > 0 : amounts[a] > 0);
        }
        Guarantees guarantees = new Guarantees(count, decision.shares, complete);
        List<Allocation> allocations = new ArrayList<>();
        for (int a = 0; a < count.projects; a++) {
            Candidate project = count.contest.projects().get(a);
            int round = decision.decidingRounds == null ? 0 : decision.decidingRounds[a];
            allocations.add(new Allocation(
                    project.id(),
                    project.name(),
                    purse == null ? null : project.cost(),
                    decision.shares[a],
                    amounts == null ? null : amounts[a],
                    funded[a],
                    Arrays.stream(count.supportersByRank[a]).boxed().toList(),
                    guarantees.claims[a],
                    reasons[a],
                    round == 0 ? null : round,
                    round == 0 || decision.claimsInRound == null ? null : decision.claimsInRound[a],
                    decision.seatChances == null ? null : decision.seatChances[a],
                    byPoints ? points(count, a) : decision.scores == null ? null : decision.scores[a],
                    count.funding == Funding.CAPPED && count.minimums[a] > 0 ? count.minimums[a] : null));
        }
        return new Outcome(
                count.rule.id(),
                count.funding,
                count.profile.ballots(),
                count.profile.blank(),
                purse,
                amounts == null ? null : count.budget() - Arrays.stream(amounts).sum(),
                allocations,
                guarantees.guarantee(),
                decision.certificate,
                explanation(count, decision, funded, guarantees.groups(), worstCases),
                count.conditions,
                byPoints);
    }

    /** Rounded down, so that a project below the threshold never seems to reach it. */
    private static Long points(Count count, int project) {
        return (long) count.contest.points().get(project).doubleValue();
    }

    private static Reason reason(Count count, Decision decision, int a, long amount) {
        if (count.supporters[a] == 0 && decision.shares[a] == 0) {
            return Reason.NO_SUPPORT;
        }
        if (!count.eligible[a]) {
            return Reason.BELOW_THRESHOLD;
        }
        if (count.funding == Funding.CAPPED && amount == count.cost(a) && decision.reasons[a] != Reason.EXCLUDED) {
            return Reason.FULLY_FUNDED;
        }
        Reason given = decision.reasons[a];
        return given == null ? Reason.BY_FORMULA : given;
    }

    private static Explanation explanation(
            Count count, Decision decision, boolean[] funded, List<GroupGuarantee> groups, List<WorstCase> worstCases) {
        Profile profile = count.profile;
        long firstChoice = 0;
        long noChoice = 0;
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            int entry = profile.start(ballot);
            boolean inFirstTier = true;
            while (entry < profile.end(ballot) && !funded[profile.projectAt(entry)]) {
                inFirstTier &= !profile.endsTier(entry++);
            }
            firstChoice += inFirstTier ? profile.copies(ballot) : 0;
            noChoice += entry == profile.end(ballot) ? profile.copies(ballot) : 0;
        }
        double voters = (double) profile.ballots();
        double ranked = 0;
        double welfare = 0;
        for (int a = 0; a < count.projects; a++) {
            long[] byRank = count.supportersByRank[a];
            ranked += decision.shares[a] * count.supporters[a] / voters;
            for (int place = 0; place < byRank.length; place++) {
                welfare += decision.shares[a] * byRank[place] / voters * (byRank.length - place) / byRank.length;
            }
        }
        return new Explanation(
                firstChoice,
                firstChoice / voters,
                noChoice,
                noChoice / voters,
                ranked,
                welfare,
                groups,
                decision.rounds,
                worstCases,
                decision.claimLevel,
                decision.committeeSize,
                decision.endowment,
                decision.steps);
    }
}
