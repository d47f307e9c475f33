package org.fairsplit.tally;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fairsplit.tally.measures.Utilities;
import org.fairsplit.tally.rules.EqualShares;
import org.fairsplit.tally.rules.Greedy;
import org.fairsplit.tally.rules.Harmonic;
import org.fairsplit.tally.rules.NashTwo;
import org.fairsplit.tally.rules.StableCommittee;
import org.fairsplit.tally.rules.StableLottery;
import org.fairsplit.tally.rules.StrongestClaim;
import org.fairsplit.tally.rules.Utilitarian;
import org.fairsplit.tally.rules.fair.ProportionalFairness;

/** Every rule that Fairsplit can count by. */
public final class Rules {
    private static final List<Rule> ALL = List.of(
            new ProportionalFairness(),
            new StableLottery(),
            new StableCommittee(),
            new Harmonic(),
            new Utilitarian(Utilities.UNIT_SUM),
            new Utilitarian(Utilities.UNIT_RANGE),
            new NashTwo(),
            new StrongestClaim(),
            new EqualShares(),
            new Greedy(false),
            new Greedy(true));

    private Rules() {}

    public static List<Rule> all() {
        return ALL;
    }

    /** @throws CountException if there is no such rule */
    public static Rule byId(String id) {
        return find(id).orElseThrow(() -> new CountException(
                CountException.Kind.REFUSED, Message.of("tally.unknownRule", "'" + id + "'", ids(ALL))));
    }

    public static Optional<Rule> find(String id) {
        return ALL.stream().filter(rule -> rule.id().equals(id)).findFirst();
    }

    /** The default rule comes first. */
    public static List<Rule> validFor(Funding funding) {
        return ALL.stream()
                .filter(rule -> rule.supports(funding))
                .sorted(defaultFirst(funding))
                .toList();
    }

    /** Proportional fairness, which is recommended for every funding mode. */
    public static Rule recommended() {
        return ALL.get(0);
    }

    /** The same as {@link #defaultFor}, under its older name. For today's recommendation use {@link #recommended()}. */
    public static Rule recommended(Funding funding) {
        return defaultFor(funding);
    }

    /** What a script gets if it names no rule. It never changes, so it need not be the recommended one. */
    public static Rule defaultFor(Funding funding) {
        return byId(funding == Funding.WHOLE ? "strongest-claim" : "pf");
    }

    /** Under whole funding pf goes last, so that the other rules keep their places in a script's comparison. */
    static Comparator<Rule> defaultFirst(Funding funding) {
        return Comparator.comparing(rule -> funding == Funding.WHOLE && rule.equals(recommended()));
    }

    /** @throws CountException with the list of valid pairings, if this is not one */
    public static void requirePairing(Rule rule, Funding funding) {
        if (!rule.supports(funding)) {
            List<Message> valid = Arrays.stream(Funding.values())
                    .map(mode -> Message.of("tally.rulesOfFunding", mode.id(), ids(validFor(mode))))
                    .toList();
            throw new CountException(
                    CountException.Kind.REFUSED,
                    Message.of("tally.wrongFunding", rule.id(), funding.id()).then(Message.joined(valid)));
        }
    }

    private static List<String> ids(List<Rule> rules) {
        return rules.stream().map(Rule::id).toList();
    }
}
