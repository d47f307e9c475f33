package org.fairsplit.tally.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.WorstCase;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.engine.PrefixGame;
import org.fairsplit.tally.measures.Claims;
import org.fairsplit.tally.solver.Knapsack;
import org.fairsplit.tally.solver.Saddle;
import org.fairsplit.tally.solver.SaddleSolver;

/** The feasible split with the lowest fairness factor, and the adversary's weights that prove it. */
public final class ProportionalFairness extends Rule {
    private static final double CERTIFIED_GAP = 1e-8;
    /** Claims this close, relatively, are called equal. */
    private static final double LEVEL = 1e-5;

    public ProportionalFairness() {
        super(
                "pf",
                "Proportional fairness",
                "Finds the split that is fairest to every group of voters, with a proof that no split does better.");
    }

    @Override
    public Optional<String> objection(int projects, int shortestBallot, int longestBallot) {
        return tooManyProjects(projects);
    }

    @Override
    protected Decision decide(Count count) {
        double[] caps = new double[count.projects];
        Arrays.setAll(caps, a -> count.supporters[a] == 0 ? 0 : Math.min(1, count.caps[a]));
        Saddle saddle = new Saddle(caps, caps);
        if (!everythingFits(count)) {
            FairnessGame game = new FairnessGame(count);
            saddle = SaddleSolver.solve(game, caps, game.guess(), count::step);
        }
        List<String> faults = new ArrayList<>();
        Decision decision = certify(count, saddle.x(), saddle.z(), faults);
        if (!faults.isEmpty()) {
            throw count.notCertified(faults);
        }
        return decision;
    }

    @Override
    protected Decision replay(Count count, Outcome stated, List<String> faults) {
        double[] x = stated.projects().stream().mapToDouble(Allocation::share).toArray();
        double[] z = count.byIndex(stated.certificate().weights());
        if (!Knapsack.feasible(z, count.caps)) {
            faults.add("The certificate's weights are not a feasible split.");
        }
        boolean everythingFits = everythingFits(count);
        for (int a = 0; a < x.length; a++) {
            if (count.supporters[a] == 0 && x[a] > 0) {
                faults.add("Nobody ranks project " + count.id(a) + ", yet it has a share.");
            } else if (count.supporters[a] > 0 && everythingFits && x[a] < Math.min(1, count.caps[a])) {
                faults.add("Every ranked project fits the budget, yet " + count.id(a) + " is not fully funded.");
            }
        }
        return certify(count, x, z, faults);
    }

    @Override
    protected List<WorstCase> worstCases(Profile profile) {
        WorstCase paper = new WorstCase("fairness", 2 * (1 + StrictMath.log(2.0 * profile.projects())), true);
        return profile.strict() && profile.longest() < paper.factor()
                ? List.of(paper, new WorstCase("fairness", profile.longest(), false))
                : List.of(paper);
    }

    @Override
    protected double effort(Contest contest) {
        return 25 * pairwiseEffort(contest);
    }

    /** Decided in whole money, because costs that add up to the budget need not do so as floating-point shares. */
    private static boolean everythingFits(Count count) {
        boolean open = count.funding == Funding.OPEN;
        long budget = open ? 1 : count.budget();
        long left = budget;
        for (int a = 0; a < count.projects && left >= 0; a++) {
            if (count.supporters[a] > 0) {
                left -= open ? 1 : Math.min(budget, count.cost(a));
            }
        }
        return left >= 0;
    }

    private static Decision certify(Count count, double[] x, double[] z, List<String> faults) {
        double[] claims = Claims.of(count, x);
        double factor = Knapsack.best(claims, count.caps, 1);
        FairnessGame game = new FairnessGame(count);
        double floor = game.floor(game.slopes(x, z, false), x, z, count.caps);
        if (!(Math.abs(factor - floor) <= CERTIFIED_GAP * floor)) {
            faults.add("The split's factor is " + factor + ", but the certificate proves a floor of " + floor + ".");
        }
        Decision decision = new Decision(x);
        decision.certificate = new Certificate(count.byId(z), floor, Map.of(), null, List.of(), Map.of(), List.of());
        double level = Knapsack.marginalValue(claims, count.caps);
        decision.claimLevel = everythingFits(count) && count.funding != Funding.OPEN ? null : level;
        for (int a = 0; a < x.length; a++) {
            decision.reasons[a] = reason(x[a], claims[a], level);
        }
        return decision;
    }

    private static Reason reason(double share, double claim, double level) {
        if (claim < level * (1 - LEVEL)) {
            return share > 0 ? Reason.SERVES_OTHER_CLAIMS : Reason.WEAK_CLAIM;
        }
        if (share == 0) {
            return Reason.SERVED_BY_OTHERS;
        }
        return claim > level * (1 + LEVEL) ? Reason.STRONG_CLAIM : Reason.EQUAL_CLAIM;
    }

    private static final class FairnessGame extends PrefixGame {
        FairnessGame(Count count) {
            super(count);
        }

        @Override
        protected void decay(double s, double[] into) {
            // A set of projects that cost nothing has no mass, and no weight can be put on it either.
            double inverse = s > 0 ? 1 / s : 0;
            into[0] = inverse;
            into[1] = -inverse * inverse;
            into[2] = 2 * inverse * inverse * inverse;
        }

        @Override
        protected double safeFall(double s) {
            return s / 2;
        }

        /** By Cauchy-Schwarz, no feasible split does better than g^2 / best(d). */
        @Override
        public double floor(Slopes slopes, double[] x, double[] z, double[] caps) {
            double weighted = Knapsack.worth(slopes.claims(), z);
            return weighted == 0 ? 0 : weighted * weighted / Knapsack.best(slopes.pulls(), caps, 1);
        }
    }
}
