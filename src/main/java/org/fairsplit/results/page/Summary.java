package org.fairsplit.results.page;

import java.util.List;
import java.util.StringJoiner;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.results.StoredResult;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** A budget's result in brief. It has no split if there was nothing to count, for a draw, or if nothing is published yet. */
public record Summary(Budget budget, String lead, @Nullable SplitView split) {
    static Summary of(
            Election election, Budget budget, StoredResult result, @Nullable PublicDraw draw, ResultWording words) {
        Outcome outcome = result.outcome();
        if (outcome == null) {
            long blank = result.blankBallots();
            return new Summary(
                    budget, blank == 0 ? words.get("result.noBallots") : words.get("result.onlyBlank", blank), null);
        }
        var facts = new Facts(budget, outcome, words, election.labels());
        return budget.draw()
                ? new Summary(budget, DrawView.lead(facts, draw), null)
                : new Summary(budget, lead(facts), SplitView.of(facts));
    }

    private static String lead(Facts facts) {
        Outcome outcome = facts.outcome;
        ResultWording words = facts.words;
        Purse purse = outcome.purse();
        List<Allocation> funded = facts.ranked(true);
        int projects = outcome.projects().size();
        var lead = new StringJoiner("\n");
        lead.add(
                purse == null
                        ? words.get("result.leadShares", outcome.ballots())
                        : words.get("result.lead", outcome.ballots(), words.money(purse.budget())));
        lead.add(
                funded.size() == projects
                        ? words.get("result.leadAll", projects)
                        : words.get("result.leadSome", funded.size(), projects));
        if (outcome.funding() == Funding.CAPPED) {
            lead.add(words.get(
                    "result.leadFull", funded.stream().filter(Facts::complete).count()));
        }
        if (facts.unspent() > 0) {
            lead.add(words.get("result.leadUnspent", words.money(facts.unspent())));
            if (outcome.funding() == Funding.WHOLE
                    && Facts.cheapestLoser(outcome).orElse(0) > facts.unspent()) {
                lead.add(words.get("result.leadNoneFits"));
            }
        }
        return lead.toString();
    }
}
