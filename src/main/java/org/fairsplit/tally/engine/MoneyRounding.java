package org.fairsplit.tally.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.tally.Funding;

/** Turns shares into whole minor units. All rounding of money is here. */
public final class MoneyRounding {
    private MoneyRounding() {}

    /** By largest remainder, never above a cost or below a minimum. Equal remainders go to the earlier project. */
    public static long[] of(Count count, double[] shares) {
        BigDecimal budget = BigDecimal.valueOf(count.budget());
        long[] amounts = new long[shares.length];
        BigDecimal[] remainders = new BigDecimal[shares.length];
        long left = count.budget();
        List<Integer> partial = new ArrayList<>();
        for (int a = 0; a < shares.length; a++) {
            if (shares[a] >= count.caps[a]) {
                amounts[a] = most(count, a);
            } else if (shares[a] > 0) {
                BigDecimal exact = new BigDecimal(shares[a]).multiply(budget).min(BigDecimal.valueOf(most(count, a)));
                amounts[a] = Math.max(count.minimums[a], exact.longValue());
                remainders[a] = exact.subtract(BigDecimal.valueOf(amounts[a]));
                partial.add(a);
            }
            left -= amounts[a];
        }
        partial.sort(
                Comparator.<Integer, BigDecimal>comparing(a -> remainders[a]).reversed());
        // A rule that funds anything in part spends the whole budget.
        left = settle(count, amounts, partial, left);
        if (left < 0) {
            // In a huge budget, full costs that add up to 1 as shares can still be a few minor units too much.
            settle(
                    count,
                    amounts,
                    IntStream.range(0, shares.length)
                            .filter(a -> amounts[a] > 0)
                            .boxed()
                            .toList(),
                    left);
        }
        if (count.conditions.roundTo() > 1) {
            toMultiples(count, amounts, count.conditions.roundTo());
        }
        return amounts;
    }

    /**
     * Hands out what is left, or takes back what is overspent, and returns the rest. One pass does it, unless the budget
     * is so large that a share's last bit is worth more than a minor unit.
     */
    private static long settle(Count count, long[] amounts, List<Integer> projects, long unsettled) {
        long left = unsettled;
        List<Integer> movable = projects;
        while (left != 0 && !movable.isEmpty()) {
            long step = Long.signum(left) * Math.max(1, Math.abs(left) / movable.size());
            List<Integer> moved = new ArrayList<>();
            for (int a : movable) {
                long change = Math.max(count.minimums[a] - amounts[a], Math.min(most(count, a) - amounts[a], step));
                if (left != 0 && change != 0) {
                    amounts[a] += change;
                    left -= change;
                    moved.add(a);
                }
            }
            movable = moved;
        }
        return left;
    }

    /**
     * Lowers each part-funded amount to a multiple of the unit, but not below its minimum. The money that this frees
     * raises amounts to the next multiple or their cost: first those that their minimum stopped, then by largest remainder.
     */
    private static void toMultiples(Count count, long[] amounts, long unit) {
        long[] exact = amounts.clone();
        List<Integer> uneven = new ArrayList<>();
        for (int a = 0; a < amounts.length; a++) {
            if (exact[a] % unit != 0 && (count.funding == Funding.OPEN || exact[a] < count.cost(a))) {
                amounts[a] = Math.max(count.minimums[a], exact[a] - exact[a] % unit);
                uneven.add(a);
            }
        }
        uneven.sort(Comparator.<Integer, Boolean>comparing(a -> amounts[a] % unit == 0)
                .thenComparingLong(a -> -(exact[a] % unit)));
        long left = count.budget() - Arrays.stream(amounts).sum();
        for (int a : uneven) {
            long raise = unit - amounts[a] % unit;
            raise = count.funding == Funding.OPEN ? raise : Math.min(raise, count.cost(a) - amounts[a]);
            if (raise <= left) {
                amounts[a] += raise;
                left -= raise;
            }
        }
    }

    private static long most(Count count, int project) {
        return count.funding == Funding.OPEN ? count.budget() : Math.min(count.budget(), count.cost(project));
    }

    /** A share as an explanation quotes it: the nearest amount. */
    public static long nearest(Count count, double share) {
        return Math.round(share * count.budget());
    }

    /** A group's part of the budget, rounded down. */
    public static long ofGroup(long budget, long group, long voters) {
        return BigInteger.valueOf(budget)
                .multiply(BigInteger.valueOf(group))
                .divide(BigInteger.valueOf(voters))
                .longValueExact();
    }
}
