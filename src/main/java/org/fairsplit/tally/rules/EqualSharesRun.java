package org.fairsplit.tally.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.engine.Count;

/**
 * Equal shares for one endowment. Each round buys the project whose supporters pay the least per unit of cost, each
 * paying the same or else all they have left. A tie goes to more supporters, then the cheaper, then the earlier.
 */
final class EqualSharesRun {
    private static final double TIE = WholeRule.TIE;

    private final Count count;
    /** The distinct ballots that name each project. */
    private final int[][] backers;

    private final double[] voters;
    private final double[] balance;
    private final double[] costs;
    private final Comparator<Integer> tieBreak;

    /** {@code payment} is the most that one supporter pays; {@code tied} includes the project itself. */
    record Purchase(int project, double payment, List<Integer> tied) {}

    record Purchases(double endowment, List<Purchase> bought) {}

    EqualSharesRun(Count count) {
        Profile profile = count.profile;
        this.count = count;
        this.balance = new double[profile.distinct()];
        this.voters = IntStream.range(0, profile.distinct())
                .mapToDouble(profile::copies)
                .toArray();
        this.costs = IntStream.range(0, count.projects).mapToDouble(count::cost).toArray();
        this.tieBreak = Comparator.<Integer>comparingLong(a -> -count.supporters[a])
                .thenComparingLong(count::cost)
                .thenComparing(Comparator.naturalOrder());
        int[] sizes = new int[count.projects];
        for (int entry = 0; entry < profile.start(profile.distinct()); entry++) {
            sizes[profile.projectAt(entry)]++;
        }
        this.backers = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int ballot = profile.distinct() - 1; ballot >= 0; ballot--) {
            for (int entry = profile.start(ballot); entry < profile.end(ballot); entry++) {
                backers[profile.projectAt(entry)][--sizes[profile.projectAt(entry)]] = ballot;
            }
        }
    }

    Purchases with(double endowment) {
        Arrays.fill(balance, endowment);
        // A rate only rises as balances fall, so an old one is a bound that spares most recalculation.
        double[] rate = new double[count.projects];
        List<Integer> waiting = new ArrayList<>();
        for (int a = 0; a < count.projects; a++) {
            if (count.eligible[a]
                    && count.supporters[a] > 0
                    && count.supporters[a] * endowment >= costs[a] * (1 - TIE)) {
                rate[a] = costs[a] == 0 ? 0 : 1.0 / count.supporters[a];
                waiting.add(a);
            }
        }
        List<Purchase> bought = new ArrayList<>();
        while (true) {
            List<Integer> tied = cheapest(waiting, rate);
            if (tied.isEmpty()) {
                return new Purchases(endowment, bought);
            }
            Integer winner = Collections.min(tied, tieBreak);
            double payment = rate[winner] * costs[winner];
            for (int ballot : backers[winner]) {
                double rest = balance[ballot] - payment;
                balance[ballot] = rest > 0 ? rest : 0;
            }
            waiting.remove(winner);
            waiting.removeAll(count.alternativesTo(winner));
            bought.add(new Purchase(winner, payment, tied));
        }
    }

    private List<Integer> cheapest(List<Integer> waiting, double[] rate) {
        waiting.sort(Comparator.comparingDouble(a -> rate[a]));
        double lowest = Double.POSITIVE_INFINITY;
        for (int a : waiting) {
            if (rate[a] > lowest * (1 + TIE)) {
                break;
            }
            rate[a] = costs[a] == 0 ? 0 : payment(a, rate[a] * costs[a]) / costs[a];
            lowest = Math.min(lowest, rate[a]);
        }
        waiting.removeIf(a -> rate[a] == Double.POSITIVE_INFINITY);
        double limit = lowest * (1 + TIE);
        return waiting.stream().filter(a -> rate[a] <= limit).sorted().toList();
    }

    /** The least q at which the sum of min(balance, q) covers the cost, by Newton's method from below. */
    private double payment(int project, double atLeast) {
        double payment = atLeast;
        while (true) {
            double fromPoor = 0;
            double rich = 0;
            for (int ballot : backers[project]) {
                if (balance[ballot] < payment) {
                    fromPoor += voters[ballot] * balance[ballot];
                } else {
                    rich += voters[ballot];
                }
            }
            if (rich == 0) {
                return fromPoor >= costs[project] * (1 - TIE) ? payment : Double.POSITIVE_INFINITY;
            }
            double next = (costs[project] - fromPoor) / rich;
            if (next <= payment * (1 + 1e-15)) {
                return payment;
            }
            payment = next;
        }
    }

    /**
     * By how much the endowment can grow with the same purchases for certain. While the same voters run out in the
     * same rounds, every balance is linear in the endowment. What a rival could raise is then concave in it, so its
     * tangent tells the earliest that the rival could win.
     */
    double unchangedFor(Purchases purchases) {
        Arrays.fill(balance, purchases.endowment());
        double[] growth = new double[balance.length];
        Arrays.fill(growth, 1);
        boolean[] decided = new boolean[count.projects];
        IntStream.range(0, count.projects).forEach(a -> decided[a] = !count.eligible[a]);
        double horizon = Double.POSITIVE_INFINITY;
        for (Purchase purchase : purchases.bought()) {
            int winner = purchase.project();
            decided[winner] = true;
            if (costs[winner] == 0) {
                count.alternativesTo(winner).forEach(rival -> decided[rival] = true);
                continue;
            }
            double payment = purchase.payment();
            double poorGrowth = 0;
            double rich = 0;
            for (int ballot : backers[winner]) {
                poorGrowth += balance[ballot] < payment ? voters[ballot] * growth[ballot] : 0;
                rich += balance[ballot] < payment ? 0 : voters[ballot];
            }
            if (rich == 0) {
                return 0;
            }
            double paymentGrowth = -poorGrowth / rich;
            double rate = payment / costs[winner];
            horizon = Math.min(horizon, untilRivalWins(decided, growth, rate, paymentGrowth / costs[winner]));
            count.alternativesTo(winner).forEach(rival -> decided[rival] = true);
            for (int ballot : backers[winner]) {
                double rest = balance[ballot] - payment;
                double restGrowth = growth[ballot] - paymentGrowth;
                horizon = Math.min(horizon, rest < 0 ? until(-rest, restGrowth) : until(rest, -restGrowth));
                balance[ballot] = rest < 0 ? 0 : rest;
                growth[ballot] = rest < 0 ? 0 : restGrowth;
            }
        }
        return Math.min(horizon, untilRivalWins(decided, growth, Double.POSITIVE_INFINITY, 0));
    }

    private double untilRivalWins(boolean[] decided, double[] growth, double rate, double rateGrowth) {
        double horizon = Double.POSITIVE_INFINITY;
        for (int a = 0; a < count.projects; a++) {
            if (!decided[a]) {
                double payment = rate * costs[a];
                double raised = 0;
                double raisedGrowth = 0;
                for (int ballot : backers[a]) {
                    boolean poor = balance[ballot] < payment;
                    raised += voters[ballot] * (poor ? balance[ballot] : payment);
                    raisedGrowth += voters[ballot] * (poor ? growth[ballot] : rateGrowth * costs[a]);
                }
                horizon = backers[a].length == 0
                        ? horizon
                        : Math.min(horizon, until(costs[a] * (1 - 2 * TIE) - raised, raisedGrowth));
            }
        }
        return horizon;
    }

    private static double until(double distance, double speed) {
        return speed > 1e-14 ? Math.max(0, distance) / speed : Double.POSITIVE_INFINITY;
    }
}
