package org.fairsplit.election.ballots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairsplit.election.Budget;
import org.fairsplit.formats.VoteType;

/** Projects in the voter's order. */
final class RankingBallot extends BallotKind {
    RankingBallot(Budget budget) {
        super(budget);
    }

    @Override
    public boolean ordered() {
        return true;
    }

    @Override
    public List<Integer> stored(List<Integer> marks) {
        return marks;
    }

    /** In an imported ballot, a negative number ties with the one before. */
    @Override
    public List<List<Integer>> tiers(List<Integer> stored) {
        List<List<Integer>> tiers = new ArrayList<>();
        for (int number : stored) {
            if (number > 0) {
                tiers.add(new ArrayList<>(1));
            }
            tiers.get(tiers.size() - 1).add(Math.abs(number));
        }
        return tiers;
    }

    @Override
    public Optional<VoteType> voteType() {
        return Optional.empty();
    }

    @Override
    List<String> wordings() {
        return List.of();
    }

    @Override
    public int figure(List<Integer> marks, int number) {
        return marks.indexOf(number) + 1;
    }
}
