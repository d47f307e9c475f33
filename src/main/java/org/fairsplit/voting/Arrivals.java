package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.fairsplit.election.Election;
import org.fairsplit.voters.Voter;

/** Leads someone who has just shown who they are to their ballot. It returns the path of their next page. */
@ApplicationScoped
public class Arrivals {
    @Inject
    VoterSession session;

    @Inject
    BallotBox box;

    @Inject
    Wishes wishes;

    /** For someone who came in without a code. */
    public String welcome(Election election, Voter voter) {
        return welcome(election, voter, "");
    }

    /** It skips the list of budgets when there is one, and that is still to do. */
    String welcome(Election election, Voter voter, String code) {
        session.start(election, voter, code);
        List<BallotBox.BudgetStanding> standings = box.standings(election, voter);
        Optional<String> wished = wishes.destination(election, standings);
        if (wished.isPresent()) {
            return wished.get();
        }
        if (standings.size() == 1 && !standings.get(0).voted()) {
            return BallotPage.pathOf(election, standings.get(0).budget().id());
        }
        session.markArrival(election);
        return election.path() + "/vote";
    }
}
