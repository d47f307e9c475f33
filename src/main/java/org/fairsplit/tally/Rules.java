package org.fairsplit.tally;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairsplit.tally.measures.Utilities;
import org.fairsplit.tally.rules.EqualShares;
import org.fairsplit.tally.rules.Greedy;
import org.fairsplit.tally.rules.Harmonic;
import org.fairsplit.tally.rules.NashTwo;
import org.fairsplit.tally.rules.ProportionalFairness;
import org.fairsplit.tally.rules.StableCommittee;
import org.fairsplit.tally.rules.StableLottery;
import org.fairsplit.tally.rules.StrongestClaim;
import org.fairsplit.tally.rules.Utilitarian;

/** Every rule that Fairsplit can count by. */
public final class Rules {
    /** The first rule that supports a funding mode is the one recommended for it. */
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
            new Greedy());

    private Rules() {}

    public static List<Rule> all() {
        return ALL;
    }

    /** @throws CountException if there is no such rule */
    public static Rule byId(String id) {
        return find(id).orElseThrow(() -> new CountException(
                CountException.Kind.REFUSED, "There is no rule '" + id + "'. The rules are " + ids(ALL) + "."));
    }

    public static Optional<Rule> find(String id) {
        return ALL.stream().filter(rule -> rule.id().equals(id)).findFirst();
    }

    public static List<Rule> validFor(Funding funding) {
        return ALL.stream().filter(rule -> rule.supports(funding)).toList();
    }

    public static Rule recommended(Funding funding) {
        return validFor(funding).get(0);
    }

    /** @throws CountException with the list of valid pairings, if this is not one */
    public static void requirePairing(Rule rule, Funding funding) {
        if (!rule.supports(funding)) {
            String valid = Arrays.stream(Funding.values())
                    .map(mode -> " With " + mode.id() + ": " + ids(validFor(mode)) + ".")
                    .collect(Collectors.joining());
            throw new CountException(
                    CountException.Kind.REFUSED,
                    "The rule " + rule.id() + " does not go with " + funding.id() + " funding." + valid);
        }
    }

    private static String ids(List<Rule> rules) {
        return rules.stream().map(Rule::id).collect(Collectors.joining(", "));
    }
}
