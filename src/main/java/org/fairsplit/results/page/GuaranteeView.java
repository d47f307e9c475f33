package org.fairsplit.results.page;

import java.util.List;
import java.util.Objects;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.GroupGuarantee;
import org.fairsplit.tally.Guarantee;
import org.fairsplit.tally.Outcome;

/** The guarantee in two sentences, about one size of group, and the one figure that sums it up. */
public record GuaranteeView(String promise, Labelled factor, String scale) {
    private static final double GROUP_SHARE = 0.1;

    static GuaranteeView of(Outcome outcome, ResultWording words) {
        boolean whole = Facts.hasMinimums(outcome);
        double factor = headline(outcome);
        GroupGuarantee group = tellingGroup(outcome);
        String promise = words.get("guarantee.none");
        if (Double.isFinite(factor) && Double.isFinite(group.factor())) {
            String aboutGroup = words.get(
                    (whole ? "guarantee.groupWhole" : "guarantee.group")
                            + (ResultWording.ideal(group.factor()) ? "Ideal" : ""),
                    group.voters(),
                    words.amount(group.money(), Math.floor(group.share() * 1000) / 1000),
                    words.factor(group.factor()));
            promise = whole
                    ? aboutGroup
                    : aboutGroup + " "
                            + words.get(
                                    ResultWording.ideal(factor) ? "guarantee.averageIdeal" : "guarantee.average",
                                    words.factor(factor));
        }
        return new GuaranteeView(
                promise,
                new Labelled(words.get(whole ? "guarantee.factorWhole" : "guarantee.factor"), words.factor(factor)),
                words.get("guarantee.scale")
                        + (whole
                                ? " "
                                        + words.get(
                                                outcome.funding() == Funding.WHOLE
                                                        ? "guarantee.anySize"
                                                        : "guarantee.atMinimum")
                                : "")
                        + (outcome.rule().equals("pf") && Facts.unrestricted(outcome)
                                ? " " + words.get("guarantee.lowest")
                                : ""));
    }

    /** A tenth of the voters, or more if so few could not pay for any whole project that lost. */
    private static GroupGuarantee tellingGroup(Outcome outcome) {
        long needed = Facts.hasMinimums(outcome) ? Facts.cheapestLoser(outcome).orElse(0) : 0;
        List<GroupGuarantee> groups = outcome.explanation().groups().stream()
                .filter(group -> group.share() >= GROUP_SHARE)
                .toList();
        return groups.stream()
                .filter(group -> Objects.requireNonNullElse(group.money(), 0L) >= needed)
                .findFirst()
                .orElse(groups.get(0));
    }

    /** Fairness, or with whole projects or minimums the core up to one project. */
    static double headline(Outcome outcome) {
        Guarantee guarantee = outcome.guarantee();
        return Objects.requireNonNull(Facts.hasMinimums(outcome) ? guarantee.coreUpToOne() : guarantee.fairness());
    }
}
