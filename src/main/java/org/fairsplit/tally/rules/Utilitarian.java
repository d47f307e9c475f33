package org.fairsplit.tally.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.measures.Distortion;
import org.fairsplit.tally.measures.Utilities;
import org.fairsplit.tally.solver.Knapsack;

/** The split with the lowest distortion on these ballots, with the utilities that prove it. */
public final class Utilitarian extends Rule {
    static final double CERTIFIED_GAP = 1e-6;

    private final Utilities utilities;

    public Utilitarian(Utilities utilities) {
        super(utilities == Utilities.UNIT_SUM ? "utilitarian-unit-sum" : "utilitarian-unit-range");
        this.utilities = utilities;
    }

    @Override
    protected Optional<Message> obstacle(int projects, int shortestBallot, int longestBallot) {
        return pairwiseLimit(projects);
    }

    @Override
    protected Decision decide(Count count) {
        CuttingPlanes planes = new CuttingPlanes(count, new Distortion(count.profile, utilities));
        double[] split = planes.solve();
        List<String> faults = new ArrayList<>();
        Decision decision = certify(count, split, planes.witnesses(), faults);
        if (!faults.isEmpty()) {
            throw count.notCertified(faults);
        }
        return decision;
    }

    @Override
    protected Decision replay(Count count, Outcome stated, List<String> faults) {
        Certificate proof = stated.certificate();
        return certify(count, count.byIndex(proof.openShares()), proof.witnesses(), faults);
    }

    @Override
    protected double effort(Contest contest) {
        double m = contest.projects().size();
        return 60 * pairwiseEffort(contest) + 1000 * m * m * m;
    }

    private Decision certify(Count count, double[] split, List<Certificate.Witness> witnesses, List<String> faults) {
        Distortion distortion = new Distortion(count.profile, utilities);
        double floor = floor(count, distortion, witnesses);
        if (Knapsack.distribution(split)) {
            double reached = distortion.of(split);
            if (!(reached - floor <= CERTIFIED_GAP * floor)) {
                faults.add("The distortion is " + reached + ", but the certificate proves a floor of " + floor + ".");
            }
        } else {
            faults.add("The certificate's open shares do not add up to 1.");
        }
        Decision decision = Decision.withinCaps(count, split);
        decision.certificate =
                new Certificate(Map.of(), floor, Map.of(), null, List.of(), count.byId(split), witnesses);
        return decision;
    }

    /**
     * A split of distortion D has c.x >= 1/D for every cut c, so also for their weighted mean, and c.x is at most the
     * mean's largest entry. The cuts are rebuilt from the ballots, so a witness cannot invent one.
     */
    private static double floor(Count count, Distortion distortion, List<Certificate.Witness> witnesses) {
        double[] mixed = new double[count.projects];
        double total = 0;
        for (Certificate.Witness witness : witnesses) {
            double[] weights = count.byIndex(witness.weights());
            for (Map.Entry<Integer, double[]> cut :
                    distortion.cuts(count.byIndex(witness.point())).entrySet()) {
                double weight = Math.max(0, weights[cut.getKey()]);
                total += weight;
                for (int b = 0; b < mixed.length; b++) {
                    mixed[b] += weight * cut.getValue()[b];
                }
            }
        }
        return total > 0 ? Math.max(1, total / Arrays.stream(mixed).max().orElseThrow()) : 1;
    }
}
