package org.fairsplit.tally;

/** The count. The same contest gives the same outcome, bit for bit, on any machine and any number of threads. */
public final class Tally {
    private Tally() {}

    /** @throws CountException if there are no ballots, the rule does not apply, or the result cannot be certified */
    public static Outcome count(Contest contest, Rule rule, Funding funding, Progress progress) {
        Count count = Count.of(contest, rule, funding, progress);
        return Outcomes.describe(count, rule.decide(count));
    }
}
