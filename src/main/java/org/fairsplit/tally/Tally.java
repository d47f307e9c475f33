package org.fairsplit.tally;

import java.util.List;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.fairsplit.tally.measures.Outcomes;

/** The count. The same contest gives the same outcome, bit for bit, on any machine and any number of threads. */
public final class Tally {
    private Tally() {}

    /** @throws CountException if there are no ballots, the rule does not apply, or the result cannot be certified */
    public static Outcome count(Contest contest, Rule rule, Funding funding, Progress progress) {
        Count count = Count.of(contest, rule, funding, progress);
        return describe(count, rule.decide(count));
    }

    static Outcome describe(Count count, Decision decision) {
        boolean open = count.funding == Funding.OPEN;
        return Outcomes.describe(count, decision, open ? count.rule.worstCases(count.profile) : List.of());
    }
}
