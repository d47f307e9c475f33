package org.fairsplit.tally;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.measures.Outcomes;

/** The count. The same contest gives the same outcome, bit for bit, on any machine and any number of threads. */
public final class Tally {
    private Tally() {}

    /**
     * @throws CountException if there are no ballots, the rule does not apply, the conditions contradict each other,
     *     or the result cannot be certified
     */
    public static Outcome count(Contest contest, Rule rule, Funding funding, Progress progress) {
        Count count = prepare(contest, rule, funding, progress);
        return describe(count, aboveThreshold(count, rule::decide));
    }

    static Count prepare(Contest contest, Rule rule, Funding funding, Progress progress) {
        Rules.requirePairing(rule, funding);
        return Count.of(contest, rule, funding, progress);
    }

    /** Lets the rule decide among the projects that meet the threshold. */
    static Decision aboveThreshold(Count count, Function<Count, Decision> decide) {
        int[] eligible = IntStream.range(0, count.projects)
                .filter(a -> count.eligible[a])
                .toArray();
        if (count.rule.appliesThreshold() || eligible.length == count.projects) {
            return decide.apply(count);
        }
        if (eligible.length > 1) {
            return decide.apply(count.among(eligible)).spreadOver(eligible, count.projects);
        }
        double[] shares = new double[count.projects];
        Arrays.stream(eligible).forEach(a -> shares[a] = Math.min(1, count.caps[a]));
        return new Decision(shares);
    }

    static Outcome describe(Count count, Decision decision) {
        Conditions conditions = count.conditions;
        boolean theoremsApply = count.funding == Funding.OPEN
                && conditions.threshold() == 0
                && conditions.exclusive().isEmpty();
        boolean byPoints = !count.contest.points().isEmpty() && (count.rule.addsPoints() || conditions.threshold() > 0);
        return Outcomes.describe(
                count, decision, theoremsApply ? count.rule.worstCases(count.profile) : List.of(), byPoints);
    }
}
