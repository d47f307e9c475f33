package org.fairsplit.tally.engine;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fairsplit.tally.Funding;

/** Turns shares into whole minor units. All rounding of money is here. */
public final class MoneyRounding {
    private MoneyRounding() {}

    /** By largest remainder, never above a cost. Equal remainders go to the earlier project. */
    public static long[] of(Count count, double[] shares) {
        BigDecimal budget = BigDecimal.valueOf(count.budget());
        long[] amounts = new long[shares.length];
        long[] limits = new long[shares.length];
        BigDecimal[] remainders = new BigDecimal[shares.length];
        long left = count.budget();
        List<Integer> partial = new ArrayList<>();
        for (int a = 0; a < shares.length; a++) {
            limits[a] = count.funding == Funding.OPEN ? count.budget() : Math.min(count.budget(), count.cost(a));
            if (shares[a] >= count.caps[a]) {
                amounts[a] = limits[a];
            } else if (shares[a] > 0) {
                BigDecimal exact = new BigDecimal(shares[a]).multiply(budget).min(BigDecimal.valueOf(limits[a]));
                amounts[a] = exact.longValue();
                remainders[a] = exact.subtract(BigDecimal.valueOf(amounts[a]));
                partial.add(a);
            }
            left -= amounts[a];
        }
        partial.sort(
                Comparator.<Integer, BigDecimal>comparing(a -> remainders[a]).reversed());
        // A rule that funds anything in part spends the whole budget. One pass settles it, unless the budget is so
        // large that a share's last bit is worth more than a minor unit.
        while (left != 0 && !partial.isEmpty()) {
            long step = Long.signum(left) * Math.max(1, Math.abs(left) / partial.size());
            List<Integer> movable = new ArrayList<>();
            for (int a : partial) {
                long change = Math.max(-amounts[a], Math.min(limits[a] - amounts[a], step));
                if (left != 0 && change != 0) {
                    amounts[a] += change;
                    left -= change;
                    movable.add(a);
                }
            }
            partial = movable;
        }
        return amounts;
    }

    /** A group's part of the budget, rounded down. */
    public static long ofGroup(long budget, long group, long voters) {
        return BigInteger.valueOf(budget)
                .multiply(BigInteger.valueOf(group))
                .divide(BigInteger.valueOf(voters))
                .longValueExact();
    }
}
