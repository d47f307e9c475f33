package org.fairsplit.tally.rules.fair;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.WorstCase;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.solver.Knapsack;

/** The feasible split with the lowest fairness factor, counted again and again where minimums or conditions require. */
public final class ProportionalFairness extends Rule {
    public ProportionalFairness() {
        super("pf");
    }

    @Override
    public boolean supports(Funding funding) {
        return true;
    }

    @Override
    public boolean takesMinimums() {
        return true;
    }

    @Override
    public boolean takesAlternatives() {
        return true;
    }

    @Override
    protected boolean appliesThreshold() {
        return true;
    }

    @Override
    protected Optional<Message> obstacle(int projects, int shortestBallot, int longestBallot) {
        return pairwiseLimit(projects);
    }

    @Override
    protected Decision decide(Count count) {
        if (repeats(count)) {
            return new MinimumsProcedure(count).run();
        }
        return single(count, overAll(count).solve());
    }

    @Override
    protected Decision replay(Count count, Outcome stated, List<String> faults) {
        Certificate proof = stated.certificate();
        double[] z = count.byIndex(proof.weights());
        if (!repeats(count)) {
            double[] x =
                    stated.projects().stream().mapToDouble(Allocation::share).toArray();
            return single(count, overAll(count).checkStated(x, z, faults));
        }
        double[] x = count.byIndex(proof.lastCount());
        BitSet inPlay = projects(count, a -> proof.lastCount().containsKey(count.id(a)));
        BitSet held = projects(count, a -> count.minimums[a] > 0 && proof.held().contains(count.id(a)));
        if (Knapsack.feasible(x, count.caps)) {
            new FairCount(count, inPlay, held).checkStated(x, z, faults);
        } else {
            faults.add("The certificate's last count is not a feasible split.");
        }
        return decide(count);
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

    private static boolean repeats(Count count) {
        return count.hasMinimums() || !count.conditions.exclusive().isEmpty();
    }

    private static FairCount overAll(Count count) {
        return new FairCount(count, projects(count, a -> count.supporters[a] > 0 && count.eligible[a]), new BitSet());
    }

    private static Decision single(Count count, FairCount.Split split) {
        if (count.conditions.threshold() > 0) {
            return split.decision(split.x());
        }
        Decision decision = new Decision(split.x());
        decision.certificate =
                new Certificate(count.byId(split.z()), split.floor(), Map.of(), null, List.of(), Map.of(), List.of());
        split.explain(decision, count.caps);
        return decision;
    }

    static BitSet projects(Count count, IntPredicate test) {
        BitSet projects = new BitSet();
        IntStream.range(0, count.projects).filter(test).forEach(projects::set);
        return projects;
    }
}
