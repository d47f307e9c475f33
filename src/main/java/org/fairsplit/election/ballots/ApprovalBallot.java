package org.fairsplit.election.ballots;

import java.util.List;
import java.util.Optional;
import org.fairsplit.election.Budget;
import org.fairsplit.formats.VoteType;

/** From a least to a most number of projects, all worth the same to the voter. */
sealed class ApprovalBallot extends BallotKind permits KnapsackBallot {
    ApprovalBallot(Budget budget) {
        super(budget);
    }

    @Override
    public List<List<Integer>> tiers(List<Integer> stored) {
        return List.of(stored);
    }

    @Override
    public Optional<VoteType> voteType() {
        return Optional.of(allowedProjects() == 1 ? VoteType.CHOOSE_ONE : VoteType.APPROVAL);
    }

    @Override
    List<String> wordings() {
        return List.of("approval");
    }
}
