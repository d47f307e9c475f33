package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Explanation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Purse;

/**
 * Fairness for a resident: one sentence that is true of these ballots, and plain facts. docs/results.md says why each
 * form of the sentence holds.
 *
 * @param example what a group's shares come to, in this budget's money; empty without money, or with few voters
 */
public record Fairness(String sentence, String example, List<Labelled> facts) {
    private static final double ROUNDING_ERROR = 1e-9;

    static Fairness of(Facts facts) {
        Outcome outcome = facts.outcome;
        ResultWording words = facts.words;
        Explanation explanation = outcome.explanation();
        Purse purse = outcome.purse();
        List<Labelled> shown = new ArrayList<>();
        if (purse != null) {
            shown.add(new Labelled(words.get("result.voterShare"), words.money(voterShare(purse, outcome))));
        }
        if (facts.hasPlaces()) {
            shown.add(voters(facts, "result.reachFirst", explanation.firstChoiceVoters()));
        }
        if (!facts.hasPlaces() || explanation.firstChoiceVoters() < outcome.ballots()) {
            shown.add(voters(facts, "result.reachAny", outcome.ballots() - explanation.noChoiceVoters()));
        }

        return new Fairness(sentence(outcome, words), example(outcome, words), shown);
    }

    static String sentence(Outcome outcome, ResultWording words) {
        return Facts.hasMinimums(outcome) ? aboutLosers(outcome, words) : aboutShares(outcome, words);
    }

    private static String aboutLosers(Outcome outcome, ResultWording words) {

        if (outcome.explanation().noChoiceVoters() == 0) {
            return words.get("guarantee.plainEveryone");
        }
        double covered = mostCoveredByTheEmptyHanded(outcome);
        return covered < 1 - ROUNDING_ERROR
                ? words.get("guarantee.plainWhole")
                : limit("guarantee.plainWholeTimes", covered, words);
    }

    private static String aboutShares(Outcome outcome, ResultWording words) {
        double core = Objects.requireNonNull(outcome.guarantee().core());
        double part = leastOfFirstChoosersShares(outcome);
        Purse purse = outcome.purse();
        long each = purse == null ? 0 : (long) (part * purse.budget() / outcome.ballots() + ROUNDING_ERROR);
        if (part < 0.01 || ResultWording.ideal(core) || (purse != null && each == 0)) {
            return limit("guarantee.plain", core, words);
        }
        if (purse == null) {
            return words.get("guarantee.plainFirst", words.percent(Math.floor(100 * part + ROUNDING_ERROR) / 100));
        }
        return words.get(
                outcome.funding() == Funding.CAPPED ? "guarantee.plainEachCapped" : "guarantee.plainEach",
                words.roughly(each));
    }

    private static String limit(String key, double factor, ResultWording words) {
        if (Double.isInfinite(factor)) {
            return words.get("guarantee.plainNone");
        }
        return ResultWording.ideal(factor) ? words.get(key + "Ideal") : words.get(key, words.factor(factor));
    }

    /**
     * The least part, up to all, that a project below its cost gets of the shares of those who put it first. Zero
     * where a voter can put several first, since one share would then be counted several times.
     */
    private static double leastOfFirstChoosersShares(Outcome outcome) {
        Purse purse = outcome.purse();
        long firstChoices = 0;
        double least = 1;
        for (Allocation project : outcome.projects()) {
            long first = project.supportersByRank().get(0);
            firstChoices += first;
            if (first > 0 && !(outcome.funding() == Funding.CAPPED && Facts.complete(project))) {
                double paid = purse == null
                        ? project.share()
                        : (double) Objects.requireNonNull(project.amount()) / purse.budget();
                least = Math.min(least, paid * outcome.ballots() / first);
            }
        }
        return firstChoices == outcome.ballots() ? least : 0;
    }

    /** In minor units, to the nearest. */
    private static long voterShare(Purse purse, Outcome outcome) {
        return Math.round((double) purse.budget() / outcome.ballots());
    }

    /**
     * At most how many times over the voters who got nothing could pay for a project that they chose. They are among
     * its supporters, and among all who got nothing, and each adds one over its minimum to its claim.
     */
    static double mostCoveredByTheEmptyHanded(Outcome outcome) {
        double budget = (double) Objects.requireNonNull(outcome.purse()).budget();
        // Claims are those before rounding, so they miss a voter whose only money was rounded away.
        boolean claimsSeeAll =
                outcome.projects().stream().noneMatch(project -> !project.funded() && project.share() > 0);
        double most = 0;
        for (Allocation project : outcome.projects()) {
            long voters = Math.min(project.supporters(), outcome.explanation().noChoiceVoters());
            if (project.funded() || voters == 0) {
                continue;
            }
            double money = budget * voters / outcome.ballots();

            if (claimsSeeAll && Double.isFinite(project.claim())) {
                money = Math.min(money, project.claim() * Facts.minimum(outcome, project));
            }
            most = money == 0 ? most : Math.max(most, money / Objects.requireNonNull(project.cost()));
        }
        return most;
    }

    private static String example(Outcome outcome, ResultWording words) {
        Purse purse = outcome.purse();
        if (purse == null || outcome.ballots() < 20) {
            return "";
        }
        long group = (long) Math.pow(10, Math.floor(Math.log10(outcome.ballots() / 2.0)));
        return words.get("guarantee.plainExample", group, words.roughly((long)
                ((double) purse.budget() * group / outcome.ballots())));
    }

    private static Labelled voters(Facts facts, String key, long count) {
        ResultWording words = facts.words;
        long ballots = facts.outcome.ballots();
        return new Labelled(
                words.get(key) + " " + words.get("result.outOf", count, ballots),
                words.percent((double) count / ballots));
    }
}
