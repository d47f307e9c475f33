package org.fairsplit.tally.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairsplit.tally.Certificate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.engine.PrefixTree;

/** Half the budget evenly, and half to one committee that few voters would trade for any other project. */
public final class StableCommittee extends Rule {
    private static final int MOST_INSTABILITY = 16;

    public StableCommittee() {
        super("stable-committee");
    }

    @Override
    protected Optional<Message> obstacle(int projects, int shortestBallot, int longestBallot) {
        return pairwiseLimit(projects);
    }

    @Override
    protected Decision decide(Count count) {
        double[] seats = new double[count.projects];
        for (int seat = 0; seat < Seats.size(count.projects); seat++) {
            count.step();
            seats[bestAddition(count, seats).project()] = 1;
        }
        while (improveBySwap(count, seats)) {
            count.step();
        }
        List<String> faults = new ArrayList<>();
        Decision decision = certify(count, seats, faults);
        if (!faults.isEmpty()) {
            throw count.notCertified(faults);
        }
        return decision;
    }

    @Override
    protected Decision replay(Count count, Outcome stated, List<String> faults) {
        double[] seats = new double[count.projects];
        Arrays.setAll(seats, a -> stated.certificate().committee().contains(count.id(a)) ? 1 : 0);
        if (Arrays.stream(seats).sum() != Seats.size(count.projects)) {
            faults.add("The committee does not have " + Seats.size(count.projects) + " projects.");
        } else if (improveBySwap(count, seats.clone())) {
            faults.add("Swapping one member would make the committee more stable.");
        }
        return certify(count, seats, faults);
    }

    @Override
    protected double effort(Contest contest) {
        return 5 * Seats.size(contest.projects().size()) * pairwiseEffort(contest);
    }

    private static Decision certify(Count count, double[] seats, List<String> faults) {
        double objectors =
                Unrest.of(objectors(count, seats, false), count.projects, -1).most();
        double instability = Seats.size(count.projects) * objectors / count.profile.ballots();
        if (instability >= MOST_INSTABILITY) {
            faults.add("The committee's instability is " + instability + ", not below " + MOST_INSTABILITY + ".");
        }
        List<String> members = IntStream.range(0, count.projects)
                .filter(a -> seats[a] > 0)
                .mapToObj(count::id)
                .toList();
        Decision decision = Seats.decision(count, seats);
        decision.certificate = new Certificate(Map.of(), null, Map.of(), instability, members, Map.of(), List.of());
        return decision;
    }

    /** Tries to replace each member in turn, and says whether any swap helped. */
    private static boolean improveBySwap(Count count, double[] seats) {
        Unrest now = Unrest.of(objectors(count, seats, false), count.projects, -1);
        boolean improved = false;
        for (int member = 0; member < seats.length; member++) {
            if (seats[member] > 0) {
                seats[member] = 0;
                Unrest swapped = bestAddition(count, seats);
                boolean better = swapped.below(now);
                seats[better ? swapped.project() : member] = 1;
                now = better ? swapped : now;
                improved |= better;
            }
        }
        return improved;
    }

    /** Among equally good projects, the one with more supporters, then the earlier. */
    private static Unrest bestAddition(Count count, double[] seats) {
        double[] objectors = objectors(count, seats, true);
        Unrest best = null;
        for (int b = 0; b < seats.length; b++) {
            if (seats[b] == 0) {
                Unrest unrest = Unrest.of(objectors, count.projects, b);
                if (best == null
                        || unrest.below(best)
                        || (!best.below(unrest) && count.supporters[b] > count.supporters[best.project()])) {
                    best = unrest;
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    /**
     * Row 0 is V(a, X): the voters who prefer a to every member. Row b + 1, if asked for, is how many of those a seat
     * for b would content. All are whole numbers, so comparisons are exact.
     */
    private static double[] objectors(Count count, double[] seats, boolean byAddition) {
        int m = count.projects;
        PrefixTree tree = count.tree;
        return tree.sum(byAddition ? m + m * m : m, (sum, block) -> {
            double[] seated = tree.masses(block, seats);
            for (int node = 1; node < seated.length; node++) {
                if (seated[node] == 0) {
                    double voters = block.voters()[node];
                    tree.addToTier(block, node, voters, sum, 0);
                    for (int entry = block.first()[node]; byAddition && entry < block.end()[node]; entry++) {
                        tree.addToTier(block, node, voters, sum, m * (1 + count.profile.projectAt(entry)));
                    }
                }
            }
        });
    }

    /** The largest V once a project is added (-1 for none), then the sum of all V to choose among equals. */
    private record Unrest(int project, double most, double total) {
        static Unrest of(double[] objectors, int m, int added) {
            double most = 0;
            double total = 0;
            for (int a = 0; a < m; a++) {
                double left = objectors[a] - (added < 0 ? 0 : objectors[m * (1 + added) + a]);
                most = Math.max(most, left);
                total += left;
            }
            return new Unrest(added, most, total);
        }

        boolean below(Unrest other) {
            return most < other.most || (most == other.most && total < other.total);
        }
    }
}
