package org.fairsplit.tally;

import java.util.ArrayList;
import java.util.List;
import org.fairsplit.tally.engine.Contradictions;
import org.fairsplit.tally.engine.Count;

/**
 * Every rule that goes with a funding mode, on the same ballots. Under capped funding with minimums, the rules for
 * whole funding are counted too.
 *
 * @param outcomes in the order of {@link Rules#validFor}, without their certificates
 * @param skipped the rules that gave no outcome
 */
public record Comparison(Funding funding, List<Outcome> outcomes, List<Skipped> skipped) {
    /** Some minutes of one core. An estimate, not a clock, so that every machine skips the same rules. */
    private static final double MOST_EFFORT = 1e11;

    public Comparison {
        outcomes = List.copyOf(outcomes);
        skipped = List.copyOf(skipped);
    }

    /** Why a rule is missing from a comparison. */
    public enum Cause {
        NOT_APPLICABLE,
        TOO_SLOW,
        FAILED
    }

    /** {@code message} is a sentence in English. */
    public record Skipped(String rule, Cause cause, String message) {}

    /** @throws CountException if no rule could count this contest, as when it has no ballots */
    public static Comparison of(Contest contest, Funding funding, Progress progress) {
        Count.requireCountable(contest, funding);
        Contradictions.refuse(contest, Rules.recommended(), funding);
        Profile profile = contest.profile();
        List<Outcome> outcomes = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>();
        // Only pf takes minimums, so it would stand alone. A rule that funds whole projects meets them too.
        boolean minimums = funding == Funding.CAPPED && contest.hasMinimums();
        for (Rule rule : Rules.all().stream()
                .filter(rule -> rule.supports(funding) || minimums)
                .sorted(Rules.defaultFirst(funding))
                .toList()) {
            boolean applies = rule.objection(profile.projects(), profile.shortest(), profile.longest())
                    .isEmpty();
            if (applies && rule.effort(contest) > MOST_EFFORT) {
                skipped.add(new Skipped(
                        rule.id(), Cause.TOO_SLOW, "It would take too long on this many ballots and projects."));
                continue;
            }
            try {
                outcomes.add(withoutCertificate(
                        Tally.count(contest, rule, rule.supports(funding) ? funding : Funding.WHOLE, progress)));
            } catch (CountException failure) {
                Cause cause = failure.kind() == CountException.Kind.REFUSED ? Cause.NOT_APPLICABLE : Cause.FAILED;
                skipped.add(new Skipped(rule.id(), cause, String.valueOf(failure.getMessage())));
            }
        }
        return new Comparison(funding, outcomes, skipped);
    }

    private static Outcome withoutCertificate(Outcome outcome) {
        return new Outcome(
                outcome.rule(),
                outcome.funding(),
                outcome.ballots(),
                outcome.blankBallots(),
                outcome.purse(),
                outcome.unspent(),
                outcome.projects(),
                outcome.guarantee(),
                Certificate.NONE,
                outcome.explanation(),
                outcome.conditions(),
                outcome.byPoints());
    }
}
