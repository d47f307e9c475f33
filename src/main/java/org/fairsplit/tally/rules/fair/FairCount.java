package org.fairsplit.tally.rules.fair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.measures.Claims;
import org.fairsplit.tally.solver.Game;
import org.fairsplit.tally.solver.Knapsack;
import org.fairsplit.tally.solver.Saddle;
import org.fairsplit.tally.solver.SaddleSolver;
import org.fairsplit.tally.solver.Vectors;

/** One fair split over the projects in play, some of which may be held at their minimum or above. */
final class FairCount {
    private static final double CERTIFIED_GAP = 1e-8;

    /** Claims this close, relatively, are called equal. */
    private static final double LEVEL = 1e-5;

    private final Count count;
    private final BitSet inPlay;
    private final BitSet held;

    /** Zero for a project that is out of play. */
    private final double[] caps;

    private final double[] holds;

    /** The share of the budget that the holds leave. */
    private final double rest;

    FairCount(Count count, BitSet inPlay, BitSet held) {
        this.count = count;
        this.inPlay = (BitSet) inPlay.clone();
        this.held = (BitSet) held.clone();
        this.caps = new double[count.projects];
        this.holds = new double[count.projects];
        inPlay.stream().forEach(a -> caps[a] = Math.min(1, count.caps[a]));
        held.stream().forEach(a -> holds[a] = count.minimumShare(a));
        this.rest = held.isEmpty()
                ? 1
                : (double) (count.budget()
                                - held.stream()
                                        .mapToLong(a -> count.minimums[a])
                                        .sum())
                        / count.budget();
    }

    /** A split x with the adversary's weights z, its claims R, and the factor that z proves no split can go below. */
    record Split(FairCount setting, double[] x, double[] z, double[] claims, double floor) {
        /** The project's part of the voters' benefit. */
        double weight(int project) {
            return x[project] == 0 ? 0 : x[project] * claims[project];
        }

        /** With the certificate of a count over only some projects. */
        Decision decision(double[] shares) {
            Count count = setting.count;
            Map<String, Double> lastCount = new LinkedHashMap<>();
            setting.inPlay.stream().forEach(a -> lastCount.put(count.id(a), x[a]));
            Decision decision = new Decision(shares);
            decision.certificate = new Certificate(
                    count.byId(z),
                    floor,
                    Map.of(),
                    null,
                    List.of(),
                    Map.of(),
                    List.of(),
                    lastCount,
                    setting.held.stream().mapToObj(count::id).toList());
            explain(decision, setting.caps);
            return decision;
        }

        /** The claim at which the money runs out among the projects that are free to move. */
        private double level(double[] caps) {
            double free = 1
                    - IntStream.range(0, x.length)
                            .filter(this::atMinimum)
                            .mapToDouble(a -> x[a])
                            .reduce(0, Double::sum);
            double[] room = new double[x.length];
            Arrays.setAll(room, a -> atMinimum(a) || free <= 0 ? 0 : caps[a] / free);
            return Knapsack.marginalValue(claims, room);
        }

        private boolean atMinimum(int project) {
            return setting.held.get(project) && x[project] <= setting.holds[project];
        }

        void explain(Decision decision, double[] caps) {
            double level = level(caps);
            decision.claimLevel = setting.everythingFits() && setting.count.funding != Funding.OPEN ? null : level;
            Arrays.setAll(
                    decision.reasons, a -> atMinimum(a) ? Reason.HELD_AT_MINIMUM : reason(x[a], claims[a], level));
        }
    }

    /** Decided in whole money, because costs that add up to the budget need not do so as floating-point shares. */
    boolean everythingFits() {
        boolean open = count.funding == Funding.OPEN;
        long budget = open ? 1 : count.budget();
        long left = budget;
        for (int a = inPlay.nextSetBit(0); a >= 0 && left >= 0; a = inPlay.nextSetBit(a + 1)) {
            left -= open ? 1 : Math.min(budget, count.cost(a));
        }
        return left >= 0;
    }

    /** Solves it on the ballots as they are. */
    Split solve() {
        return certified(everythingFits() ? new Saddle(caps, caps) : saddle(count, caps, holds));
    }

    /**
     * Solves it on ballots from which the projects out of play are removed, which merges many of them. Starting from the
     * split before would save only a few steps in a hundred, so each count starts afresh.
     */
    Split solveOnMergedBallots() {
        if (everythingFits()) {
            return certified(new Saddle(caps, caps));
        }
        if (rest == 0) {
            return certified(new Saddle(holds, holds));
        }
        int[] some = inPlay.stream().toArray();
        Saddle saddle = saddle(count.among(some), Vectors.gather(caps, some), Vectors.gather(holds, some));
        return certified(new Saddle(
                Vectors.scatter(saddle.x(), some, count.projects), Vectors.scatter(saddle.z(), some, count.projects)));
    }

    private Saddle saddle(Count among, double[] limits, double[] least) {
        FairnessGame game = new FairnessGame(among);
        if (held.isEmpty()) {
            return SaddleSolver.solve(game, limits, game.guess(), among::step);
        }
        HeldGame heldGame = new HeldGame(game, least, rest);
        double[] room = new double[limits.length];
        Arrays.setAll(room, a -> Math.min(1, (limits[a] - least[a]) / rest));
        Saddle found = SaddleSolver.solve(heldGame, new Saddle(room, limits), game.guess(), among::step);
        double[] x = heldGame.split(found.x());
        Arrays.setAll(x, a -> room[a] < 1 && found.x()[a] >= room[a] ? limits[a] : Math.min(limits[a], x[a]));
        return new Saddle(x, found.z());
    }

    private Split certified(Saddle saddle) {
        List<String> faults = new ArrayList<>();
        Split split = check(saddle.x(), saddle.z(), faults);
        if (!faults.isEmpty()) {
            throw count.notCertified(faults);
        }
        return split;
    }

    /** Checks a stated split and its certificate without the solver. */
    Split checkStated(double[] x, double[] z, List<String> faults) {
        if (!Knapsack.feasible(z, count.caps)
                || IntStream.range(0, z.length).anyMatch(a -> z[a] > 0 && count.supporters[a] > 0 && !inPlay.get(a))) {
            faults.add("The certificate's weights are not a feasible split.");
        }
        boolean everythingFits = everythingFits();
        for (int a = 0; a < x.length; a++) {
            if (count.supporters[a] == 0 && x[a] > 0) {
                faults.add("Nobody ranks project " + count.id(a) + ", yet it has a share.");
            } else if (everythingFits && x[a] < caps[a]) {
                faults.add("Every ranked project fits the budget, yet " + count.id(a) + " is not fully funded.");
            } else if (x[a] < holds[a]) {
                faults.add("Project " + count.id(a) + " is held at its minimum, yet has less.");
            }
        }
        return check(x, z, faults);
    }

    private Split check(double[] x, double[] z, List<String> faults) {
        double[] claims = Claims.of(count, x);
        FairnessGame game = new FairnessGame(count);
        Game.Slopes slopes = game.slopes(x, z, false);
        double[] room = new double[x.length];
        Arrays.setAll(room, a -> caps[a] - holds[a]);
        double weighted = Knapsack.worth(slopes.claims(), z);
        double floor = weighted == 0
                ? 0
                : weighted
                        * weighted
                        / (Knapsack.worth(slopes.pulls(), holds) + Knapsack.best(slopes.pulls(), room, rest));
        double factor = Knapsack.best(claims, caps, 1);
        // Holds that take the whole budget leave only one split, which needs no proof.
        if (rest != 0 && !(Math.abs(factor - floor) <= CERTIFIED_GAP * floor)) {
            faults.add("The split's factor is " + factor + ", but the certificate proves a floor of " + floor + ".");
        }
        return new Split(this, x, z, claims, floor);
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
}
