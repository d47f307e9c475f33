package org.fairsplit.tally.rules;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;

/**
 * The Method of Equal Shares with cost utilities and Add1 completion: each voter's endowment grows by one unit of the
 * currency until nothing more fits, or until one more unit would overspend.
 */
public final class EqualShares extends WholeRule {
    private static final int LONGEST_WAIT = 256;

    public EqualShares() {
        super("equal-shares");
    }

    @Override
    protected Decision decide(Count count) {
        EqualSharesRun.Purchases purchases = complete(count, new EqualSharesRun(count));
        FundingRounds rounds = new FundingRounds(count);
        for (EqualSharesRun.Purchase purchase : purchases.bought()) {
            rounds.fund(purchase.project(), purchase.payment(), purchase.tied(), List.of());
        }
        Decision decision = rounds.decision(Reason.SUPPORTERS_SHORT);
        for (EqualSharesRun.Purchase purchase : purchases.bought()) {
            purchase.tied().stream().filter(a -> rounds.waiting(a)).forEach(a -> decision.reasons[a] = Reason.LOST_TIE);
        }
        decision.endowment = purchases.endowment();
        return decision;
    }

    @Override
    protected double effort(Contest contest) {
        Purse purse = contest.purse();
        Profile profile = contest.profile();
        double runs = purse == null ? 1 : (double) purse.budget() / unit(purse) / profile.ballots();
        double entries = profile.start(profile.distinct());
        return 20 * entries * Math.min(runs + 1, 10 * entries);
    }

    private static EqualSharesRun.Purchases complete(Count count, EqualSharesRun run) {
        long voters = count.profile.ballots();
        long unit = unit(Objects.requireNonNull(count.contest.purse()));
        EqualSharesRun.Purchases best = run.with((double) count.budget() / voters);
        long units = count.budget() / voters / unit;
        int wait = 1;
        int untilLookAhead = 1;
        while (!exhaustive(count, best)) {
            count.step();
            EqualSharesRun.Purchases next = run.with((double) ++units * unit);
            if (left(count, next) < 0) {
                break;
            }
            best = next;
            // Skipping endowments that buy the same projects only saves time, so it is tried less often when it skips
            // few.
            if (--untilLookAhead == 0 && !exhaustive(count, best)) {
                long same = Math.min(count.budget() / unit, (long) (run.unchangedFor(best) * (1 - 1e-9) / unit) - 1);
                // Beyond 2^53 minor units, one more unit is lost in rounding.
                units += Math.max(Math.max(0, same), units >> 50);
                wait = same > 4 ? 1 : Math.min(LONGEST_WAIT, 2 * wait);
                untilLookAhead = wait;
            }
        }
        return best;
    }

    private static boolean exhaustive(Count count, EqualSharesRun.Purchases purchases) {
        long left = left(count, purchases);
        boolean[] decided = new boolean[count.projects];
        for (EqualSharesRun.Purchase purchase : purchases.bought()) {
            decided[purchase.project()] = true;
            count.alternativesTo(purchase.project()).forEach(rival -> decided[rival] = true);
        }
        return IntStream.range(0, count.projects)
                .noneMatch(a -> !decided[a] && count.eligible[a] && count.supporters[a] > 0 && count.cost(a) <= left);
    }

    /** Negative if the purchases overspend. */
    private static long left(Count count, EqualSharesRun.Purchases purchases) {
        long left = count.budget();
        for (int i = 0; i < purchases.bought().size() && left >= 0; i++) {
            left -= count.cost(purchases.bought().get(i).project());
        }
        return left;
    }

    private static long unit(Purse purse) {
        return BigInteger.TEN.pow(purse.decimals()).longValueExact();
    }
}
