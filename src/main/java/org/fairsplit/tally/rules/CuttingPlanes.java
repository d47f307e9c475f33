package org.fairsplit.tally.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.measures.Distortion;
import org.fairsplit.tally.solver.CoveringLp;
import org.fairsplit.tally.solver.Knapsack;

/**
 * Minimises distortion as the linear programme: least sum of y with c.y >= 1 for every cut c, where y is the split
 * times its distortion. Cuts are added as they are violated. Each programme is solved only a little more exactly than
 * the gap that remains, which keeps the trial points central and the rounds few.
 */
final class CuttingPlanes {
    private static final double TARGET_GAP = 1e-8;
    private static final int MOST_ROUNDS = 600;
    /** A cut is dropped after this many rounds without weight. */
    private static final int PATIENCE = 4;

    private final Count count;
    private final Distortion distortion;
    private final List<Cut> cuts = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();
    private List<Cut> proof = List.of();
    private double[] proofWeights = new double[0];
    private double floor = 1;

    private static final class Cut {
        final int point;
        final int project;
        final double[] row;
        int idle;

        Cut(int point, int project, double[] row) {
            this.point = point;
            this.project = project;
            this.row = row;
        }
    }

    CuttingPlanes(Count count, Distortion distortion) {
        this.count = count;
        this.distortion = distortion;
    }

    double[] solve() {
        double[] best = new double[count.projects];
        double ceiling = Double.POSITIVE_INFINITY;
        addCuts(new double[count.projects]);
        for (int round = 0; round < MOST_ROUNDS && ceiling > floor * (1 + TARGET_GAP); round++) {
            count.step();
            double gap = Math.min(1, ceiling / floor - 1);
            CoveringLp.Solution solution =
                    CoveringLp.solve(cuts.stream().map(cut -> cut.row).toArray(double[][]::new), gap / 10);
            if (solution.floor() > floor) {
                floor = solution.floor();
                proof = List.copyOf(cuts);
                proofWeights = solution.weights();
            }
            double[] split = withoutSharesBelow(solution.point(), 0);
            double reached = distortion.of(split);
            if (reached < ceiling) {
                ceiling = reached;
                best = split;
            }
            dropIdleCuts(solution);
            boolean added = addCuts(solution.point());
            boolean stalled = !added && ceiling / floor - 1 >= gap;
            if (stalled || (round > MOST_ROUNDS / 4 && ceiling <= floor * (1 + Utilitarian.CERTIFIED_GAP / 5))) {
                break;
            }
        }
        return withoutDust(best, ceiling);
    }

    List<Certificate.Witness> witnesses() {
        double least = 1e-8 * Knapsack.sum(proofWeights) / Math.max(1, proof.size());
        Map<Integer, Map<String, Double>> weights = new LinkedHashMap<>();
        for (int i = 0; i < proof.size(); i++) {
            if (proofWeights[i] > least) {
                weights.computeIfAbsent(proof.get(i).point, point -> new LinkedHashMap<>())
                        .put(count.id(proof.get(i).project), proofWeights[i]);
            }
        }
        return weights.entrySet().stream()
                .map(entry -> new Certificate.Witness(count.byId(points.get(entry.getKey())), entry.getValue()))
                .toList();
    }

    private boolean addCuts(double[] point) {
        int before = cuts.size();
        distortion.cuts(point).forEach((project, row) -> {
            if (Knapsack.worth(row, point) < 1) {
                cuts.add(new Cut(points.size(), project, row));
            }
        });
        points.add(point);
        return cuts.size() > before;
    }

    private void dropIdleCuts(CoveringLp.Solution solution) {
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            double slack = Knapsack.worth(cut.row, solution.point()) - 1;
            cut.idle = solution.weights()[i] * count.projects < 0.01 * slack ? cut.idle + 1 : 0;
        }
        cuts.removeIf(cut -> cut.idle > PATIENCE);
    }

    /** An interior point leaves tiny shares where there should be none, and caps could scale them up to real money. */
    private double[] withoutDust(double[] split, double reached) {
        for (double dust = 1e-5; dust > 1e-11; dust /= 10) {
            double[] clean = withoutSharesBelow(split, dust);
            if (distortion.of(clean) <= Math.max(reached, floor * (1 + Utilitarian.CERTIFIED_GAP / 10))) {
                return clean;
            }
        }
        return split;
    }

    private double[] withoutSharesBelow(double[] point, double dust) {
        double[] kept = new double[point.length];
        Arrays.setAll(kept, a -> count.supporters[a] == 0 || point[a] < dust ? 0 : point[a]);
        double total = Knapsack.sum(kept);
        Arrays.setAll(kept, a -> kept[a] / total);
        return kept;
    }
}
