package org.fairsplit.tally;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.solver.Knapsack;
import org.jspecify.annotations.Nullable;

/**
 * Checks a stated outcome against the ballots. An optimised split must be proved by its
 * certificate; any other is worked out again. Then the money, the guarantees and the explanations must follow from it.
 * Only {@code pf} with minimums or alternatives needs the solver, to replay the counts before its last.
 */
public final class Verifier {
    private Verifier() {}

    /** What is wrong, in sentences; empty if the outcome holds. */
    public static List<String> faults(Contest contest, Outcome stated) {
        return faults(contest, stated, Progress.NONE);
    }

    /** Release 1.0.0 gave {@code greedy} the places on points ballots, not the points. Its results are checked as it counted them. */
    public static boolean scoredByPlaces(Contest contest, Outcome stated) {
        return stated.rule().equals("greedy")
                && !stated.byPoints()
                && !contest.points().isEmpty()
                && contest.conditions().equals(Conditions.NONE);
    }

    public static List<String> faults(Contest ballots, Outcome stated, Progress progress) {
        Contest contest = scoredByPlaces(ballots, stated) ? ballots.withPoints(List.of()) : ballots;
        List<String> faults = new ArrayList<>();
        List<String> ids = contest.projects().stream().map(Candidate::id).toList();
        if (!ids.equals(stated.projects().stream().map(Allocation::id).toList())) {
            faults.add("The result does not list the ballots' " + ids.size() + " projects in their order.");
        }
        if (contest.profile().ballots() != stated.ballots()) {
            faults.add("The result counts " + stated.ballots() + " ballots, and there are "
                    + contest.profile().ballots() + ".");
        }
        if (!Objects.equals(contest.purse(), stated.purse())) {
            faults.add("The result's budget is " + budget(stated.purse()) + ", and the ballots' is "
                    + budget(contest.purse()) + ".");
        }
        if (faults.isEmpty()) {
            try {
                check(Tally.prepare(contest, Rules.byId(stated.rule()), stated.funding(), progress), stated, faults);
            } catch (CountException refused) {
                faults.add(String.valueOf(refused.getMessage()));
            }
        }
        return List.copyOf(faults);
    }

    private static void check(Count count, Outcome stated, List<String> faults) {
        checkMoney(count, stated, faults);
        double[] shares =
                stated.projects().stream().mapToDouble(Allocation::share).toArray();
        if (!Knapsack.feasible(shares, count.caps)) {
            faults.add("The shares are not a feasible split.");
            return;
        }
        int before = faults.size();
        Decision decision = Tally.aboveThreshold(count, among -> count.rule.replay(among, stated, faults));
        // A false certificate makes most other figures differ too, and listing those would hide the real fault.
        if (faults.size() == before) {
            faults.addAll(Differences.between(stated, Tally.describe(count, decision)));
        }
    }

    private static void checkMoney(Count count, Outcome stated, List<String> faults) {
        if (stated.purse() == null) {
            return;
        }
        BigInteger total = BigInteger.valueOf(Objects.requireNonNullElse(stated.unspent(), 0L));
        boolean negative = total.signum() < 0;
        for (int a = 0; a < count.projects; a++) {
            long amount = Objects.requireNonNullElse(stated.projects().get(a).amount(), 0L);
            total = total.add(BigInteger.valueOf(amount));
            negative |= amount < 0;
            if (count.funding != Funding.OPEN && amount > count.cost(a)) {
                faults.add("Project " + count.id(a) + " gets more than its cost.");
            } else if (count.funding == Funding.WHOLE && amount != 0 && amount != count.cost(a)) {
                faults.add("Project " + count.id(a) + " is funded in part.");
            } else if (amount > 0 && amount < count.minimums[a]) {
                faults.add("Project " + count.id(a) + " gets less than its minimum.");
            }
        }
        if (negative || !total.equals(BigInteger.valueOf(count.budget()))) {
            faults.add("The amounts and the unspent money do not add up to the budget.");
        }
    }

    private static String budget(@Nullable Purse purse) {
        return purse == null ? "absent" : purse.format(purse.budget());
    }
}
