package org.fairsplit.tally.rules.fair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.tally.Step;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.MoneyRounding;
import org.jspecify.annotations.Nullable;

/** Records what the procedure does to each project, and who gains from it. */
final class StepLog {
    private static final int MOST_GAINS = 3;

    private final Count count;
    private final List<Step> steps = new ArrayList<>();
    private final Step.@Nullable Kind[] latest;
    private int counts;

    /** The steps from here on followed the latest split. */
    private int pending;

    StepLog(Count count) {
        this.count = count;
        this.latest = new Step.Kind[count.projects];
    }

    List<Step> steps() {
        return steps;
    }

    Step.@Nullable Kind latest(int project) {
        return latest[project];
    }

    /** Notes that a new split replaces the one before, which shows where the money of the projects that left went. */
    void counted(FairCount.@Nullable Split before, FairCount.Split after) {
        counts++;
        if (before != null && count.contest.purse() != null) {
            List<Step.Gain> gains = IntStream.range(0, count.projects)
                    .mapToObj(
                            a -> new Step.Gain(count.id(a), MoneyRounding.nearest(count, after.x()[a] - before.x()[a])))
                    // A millionth of the budget is within the solver's accuracy.
                    .filter(gain -> gain.amount() > count.budget() / 1_000_000)
                    .sorted(Comparator.comparingLong(Step.Gain::amount).reversed())
                    .limit(MOST_GAINS)
                    .toList();
            steps.subList(pending, steps.size())
                    .replaceAll(step -> step.kind() == Step.Kind.KEPT || step.kind() == Step.Kind.RETURNED
                            ? step
                            : step.withGains(gains));
        }
        pending = steps.size();
    }

    void dropped(int project, FairCount.Split split) {
        long amount = shortAmount(project, split);
        add(
                project,
                new Step(
                        counts,
                        Step.Kind.DROPPED,
                        count.id(project),
                        amount,
                        count.minimums[project] - amount,
                        null,
                        null,
                        null,
                        null,
                        List.of()));
    }

    /** The decision whether to make room for a project, which would take this much weight from the others. */
    void weighed(int project, FairCount.Split split, boolean kept, double loss) {
        long amount = shortAmount(project, split);
        add(
                project,
                new Step(
                        counts,
                        kept ? Step.Kind.KEPT : Step.Kind.NO_ROOM,
                        count.id(project),
                        amount,
                        count.minimums[project] - amount,
                        null,
                        split.weight(project),
                        loss,
                        null,
                        List.of()));
    }

    /** A project leaves in favour of another: to make room for it, or as its alternative. */
    void gaveWay(int project, Step.Kind kind, int other, FairCount.Split split) {
        Long amount = count.contest.purse() == null ? null : MoneyRounding.nearest(count, split.x()[project]);
        add(
                project,
                new Step(
                        counts,
                        kind,
                        count.id(project),
                        amount,
                        null,
                        count.id(other),
                        split.weight(project),
                        split.weight(other),
                        null,
                        List.of()));
    }

    void returned(int project, double claim) {
        add(
                project,
                new Step(
                        counts, Step.Kind.RETURNED, count.id(project), null, null, null, null, null, claim, List.of()));
    }

    void fundedFromLeftover(int project, long amount, double claim) {
        add(
                project,
                new Step(
                        counts,
                        Step.Kind.LEFTOVER,
                        count.id(project),
                        amount,
                        null,
                        null,
                        null,
                        null,
                        claim,
                        List.of()));
    }

    /** A project that is short is short by at least one minor unit. */
    private long shortAmount(int project, FairCount.Split split) {
        return Math.min(count.minimums[project] - 1, MoneyRounding.nearest(count, split.x()[project]));
    }

    private void add(int project, Step step) {
        steps.add(step);
        latest[project] = step.kind();
    }
}
