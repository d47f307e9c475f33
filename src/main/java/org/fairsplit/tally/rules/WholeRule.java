package org.fairsplit.tally.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;

/** A rule that funds whole projects, one a round. */
abstract class WholeRule extends Rule {
    /** Strengths this close, relatively, are tied. */
    static final double TIE = 1e-12;

    WholeRule(String id) {
        super(id);
    }

    @Override
    public final boolean supports(Funding funding) {
        return funding == Funding.WHOLE;
    }

    @Override
    public final boolean takesAlternatives() {
        return true;
    }

    @Override
    protected final boolean appliesThreshold() {
        return true;
    }

    /**
     * Funds the strongest project that fits until none does. A strength of zero is never funded.
     *
     * @param strengths each project's strength, given the shares so far
     * @param tieBreak puts the winner of a tie first
     */
    static Decision fundByStrength(Count count, UnaryOperator<double[]> strengths, Comparator<Integer> tieBreak) {
        FundingRounds rounds = new FundingRounds(count);
        while (true) {
            count.step();
            double[] strength = strengths.apply(rounds.shares());
            List<Integer> waiting = IntStream.range(0, count.projects)
                    .filter(a -> rounds.waiting(a) && strength[a] > 0 && count.cost(a) <= count.budget())
                    .boxed()
                    .toList();
            List<Integer> tied = strongest(waiting.stream().filter(rounds::fits).toList(), strength);
            if (tied.isEmpty()) {
                rounds.passOver(strongest(waiting, strength));
                return rounds.decision(Reason.WEAK_CLAIM);
            }
            int winner = Collections.min(tied, tieBreak);
            List<Integer> stronger = waiting.stream()
                    .filter(a -> !rounds.fits(a) && strength[a] >= strength[winner] * (1 - TIE))
                    .toList();
            rounds.fund(winner, strength[winner], tied, stronger);
        }
    }

    static List<Integer> strongest(List<Integer> projects, double[] strength) {
        double top = projects.stream().mapToDouble(a -> strength[a]).max().orElse(0);
        return projects.stream().filter(a -> strength[a] >= top * (1 - TIE)).toList();
    }
}
