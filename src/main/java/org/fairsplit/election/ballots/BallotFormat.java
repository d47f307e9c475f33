package org.fairsplit.election.ballots;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Locale;
import org.fairsplit.election.Budget;

/**
 * Which ballot a budget has.
 *
 * @param maxPoints what a voter shares out on a points ballot
 * @param maxPointsEach the most for one project; 0 for no limit
 */
@Embeddable
public record BallotFormat(@Enumerated(EnumType.STRING) Type ballot, int maxPoints, int maxPointsEach) {
    public static final BallotFormat RANKING = new BallotFormat(Type.RANKING, 10, 0);
    public static final int MOST_POINTS = 1000;

    public enum Type {
        RANKING,
        APPROVAL,
        KNAPSACK,
        POINTS;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public BallotKind of(Budget budget) {
        return switch (ballot) {
            case RANKING -> new RankingBallot(budget);
            case APPROVAL -> new ApprovalBallot(budget);
            case KNAPSACK -> new KnapsackBallot(budget);
            case POINTS -> new PointsBallot(budget);
        };
    }
}
