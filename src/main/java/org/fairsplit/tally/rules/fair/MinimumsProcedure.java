package org.fairsplit.tally.rules.fair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Step;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.measures.Claims;
import org.fairsplit.tally.solver.WholeKnapsack;

/**
 * Repeats the fair split until every project gets nothing or at least its minimum, and no two alternatives are both
 * funded. The numbered steps are those of docs/counting.md. Published results are verified by replaying this, so a
 * change to what it or the solver computes needs a new rule id.
 */
final class MinimumsProcedure {
    /** Figures that the solver gives count as equal when they are this close, relatively. */
    private static final double TOLERANCE = 1e-6;

    private final Count count;
    private final StepLog log;
    private final BitSet inPlay;
    private final BitSet held = new BitSet();
    private final BitSet dropped = new BitSet();
    private final BitSet hadSecondChance = new BitSet();
    private FairCount.Split split;

    MinimumsProcedure(Count count) {
        this.count = count;
        this.log = new StepLog(count);
        this.inPlay = ProportionalFairness.projects(
                count, a -> count.supporters[a] > 0 && count.eligible[a] && !overBudget(a));
        this.split = new FairCount(count, inPlay, held).solveOnMergedBallots();
        log.counted(null, split);
    }

    Decision run() {
        while (true) {
            List<Integer> weakestFirst = shortProjects();
            if (chooseAmongAlternatives()) {
                countAgain();
            } else if (!weakestFirst.isEmpty()) {
                if (dropWeakest(weakestFirst)) {
                    countAgain();
                } else {
                    makeRoomOrDrop(weakestFirst.get(0));
                }
            } else if (holdThoseWithinTolerance() || giveSecondChances()) {
                countAgain();
            } else {
                return decision(spendLeftover());
            }
        }
    }

    /** Step 1. */
    private void countAgain() {
        adopt(new FairCount(count, inPlay, held).solveOnMergedBallots());
    }

    private void adopt(FairCount.Split next) {
        log.counted(split, next);
        split = next;
    }

    /** Of alternatives that both get money, keeps the one of greatest weight. Says whether any project left. */
    private boolean chooseAmongAlternatives() {
        int before = inPlay.cardinality();
        List<Integer> heaviestFirst = inPlay.stream()
                .filter(a -> !count.alternativesTo(a).isEmpty())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(a -> -Math.round(split.weight(a) / TOLERANCE))
                        .thenComparingLong(a -> -count.supporters[a]))
                .toList();
        for (int kept : heaviestFirst) {
            for (int rival : count.alternativesTo(kept)) {
                if (funded(kept) && funded(rival)) {
                    log.gaveWay(rival, Step.Kind.EXCLUDED, kept, split);
                    drop(rival);
                }
            }
        }
        return inPlay.cardinality() < before;
    }

    /** Step 2. The solver's tolerance makes no project short, unless the minimums would then overspend. */
    private List<Integer> shortProjects() {
        double[] x = split.x();
        List<Integer> free = inPlay.stream()
                .filter(a -> count.minimums[a] > 0 && !held.get(a))
                .boxed()
                .toList();
        List<Integer> found = free.stream()
                .filter(a -> x[a] < count.minimumShare(a) * (1 - TOLERANCE))
                .toList();
        Comparator<Integer> weakestFirst = Comparator.<Integer>comparingLong(
                        a -> Math.round(1e4 * x[a] / count.minimumShare(a)))
                .thenComparingDouble(a -> (double) count.supporters[a] / count.minimums[a])
                .thenComparingLong(a -> -count.cost(a))
                .thenComparing(Comparator.reverseOrder());
        if (found.isEmpty() && !free.isEmpty() && leftAfter(inPlay, a -> count.minimums[a]) < 0) {
            return List.of(Collections.min(free, weakestFirst));
        }
        return found.stream().sorted(weakestFirst).toList();
    }

    /** A project that misses its minimum only by the solver's tolerance is held there, so that its amount is exact. */
    private boolean holdThoseWithinTolerance() {
        int before = held.cardinality();
        inPlay.stream().filter(a -> split.x()[a] < count.minimumShare(a)).forEach(held::set);
        return held.cardinality() > before;
    }

    /** Step 3. Says whether any project was dropped. */
    private boolean dropWeakest(List<Integer> weakestFirst) {
        int before = inPlay.cardinality();
        for (int a : weakestFirst.subList(0, Math.max(1, weakestFirst.size() / 10))) {
            if (leftAfter(inPlay, b -> b == a ? 0 : count.cost(b)) > 0) {
                break;
            }
            log.dropped(a, split);
            drop(a);
        }
        return inPlay.cardinality() < before;
    }

    /** Step 4. */
    private void makeRoomOrDrop(int weakest) {
        int[] others = inPlay.stream().filter(a -> a != weakest).toArray();
        boolean[] fit = WholeKnapsack.choose(
                Arrays.stream(others).mapToDouble(split::weight).toArray(),
                Arrays.stream(others).mapToLong(a -> count.minimums[a]).toArray(),
                count.budget() - count.minimums[weakest]);
        BitSet kept = new BitSet();
        IntStream.range(0, others.length).filter(i -> fit[i]).forEach(i -> kept.set(others[i]));
        kept.set(weakest);
        FairCount.Split trial = new FairCount(
                        count,
                        kept,
                        ProportionalFairness.projects(count, a -> a == weakest || (held.get(a) && kept.get(a))))
                .solveOnMergedBallots();
        double loss = 0;
        for (int a : others) {
            loss += split.x()[a] > trial.x()[a] ? (split.x()[a] - trial.x()[a]) * split.claims()[a] : 0;
        }
        boolean worthIt = split.weight(weakest) > loss * (1 + TOLERANCE);
        log.weighed(weakest, split, worthIt, loss);
        if (!worthIt) {
            drop(weakest);
            countAgain();
            return;
        }
        for (int a : others) {
            if (!kept.get(a)) {
                log.gaveWay(a, Step.Kind.PASSED_OVER, weakest, split);
                drop(a);
            }
        }
        held.set(weakest);
        adopt(trial);
    }

    /** Step 5. Says whether any project returned. */
    private boolean giveSecondChances() {
        double[] claims = Claims.ifStarted(count, split.x());
        int[] returning = dropped.stream()
                .filter(a -> !hadSecondChance.get(a) && claims[a] > 1 + TOLERANCE && !ruledOut(a))
                .toArray();
        for (int a : returning) {
            log.returned(a, claims[a]);
            hadSecondChance.set(a);
            dropped.clear(a);
            inPlay.set(a);
            held.clear();
        }
        return returning.length > 0;
    }

    /** Step 6. Money is left only when every project in play has its cost. Returns the final shares. */
    private double[] spendLeftover() {
        double[] shares = split.x().clone();
        long left = count.funding == Funding.OPEN ? 0 : leftAfter(inPlay, count::cost);
        while (left > 0) {
            long money = left;
            List<Integer> fitting = dropped.stream()
                    .filter(a -> count.minimums[a] <= money && !ruledOut(a))
                    .boxed()
                    .toList();
            if (fitting.isEmpty()) {
                break;
            }
            double[] claims = Claims.ifStarted(count, shares);
            double top = fitting.stream().mapToDouble(a -> claims[a]).max().orElseThrow();
            int winner = Collections.min(
                    fitting.stream().filter(a -> claims[a] >= top * (1 - 1e-12)).toList(),
                    Comparator.comparingLong(count::cost));
            long amount = Math.min(left, count.cost(winner));
            log.fundedFromLeftover(winner, amount, claims[winner]);
            shares[winner] = (double) amount / count.budget();
            left -= amount;
            dropped.clear(winner);
            inPlay.set(winner);
        }
        return shares;
    }

    private Decision decision(double[] shares) {
        Decision decision = split.decision(shares);
        decision.steps = log.steps();
        for (int a = 0; a < count.projects; a++) {
            Step.Kind latest = log.latest(a);
            if (overBudget(a)) {
                decision.reasons[a] = Reason.OVER_BUDGET;
            } else if (dropped.get(a)) {
                decision.reasons[a] = latest == Step.Kind.EXCLUDED
                        ? Reason.EXCLUDED
                        : latest == Step.Kind.PASSED_OVER ? Reason.PASSED_OVER : Reason.BELOW_MINIMUM;
            } else if (count.funding == Funding.WHOLE) {
                decision.reasons[a] = Reason.FULLY_FUNDED;
            } else if (latest == Step.Kind.LEFTOVER) {
                decision.reasons[a] = Reason.LEFTOVER;
            }
        }
        return decision;
    }

    private void drop(int project) {
        inPlay.clear(project);
        held.clear(project);
        dropped.set(project);
    }

    private boolean overBudget(int project) {
        return count.minimumShare(project) > 0 && count.minimums[project] > count.budget();
    }

    private boolean funded(int project) {
        return inPlay.get(project)
                && (split.x()[project] > 0 || count.caps[project] == 0 || log.latest(project) == Step.Kind.LEFTOVER);
    }

    private boolean ruledOut(int project) {
        return count.alternativesTo(project).stream().anyMatch(this::funded);
    }

    /** The budget less these projects' prices, or some negative number if they overspend it. */
    private long leftAfter(BitSet projects, IntToLongFunction price) {
        long left = count.budget();
        for (int a = projects.nextSetBit(0); a >= 0 && left >= 0; a = projects.nextSetBit(a + 1)) {
            left -= price.applyAsLong(a);
        }
        return left;
    }
}
