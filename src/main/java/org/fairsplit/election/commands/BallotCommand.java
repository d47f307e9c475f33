package org.fairsplit.election.commands;

import static java.util.Objects.requireNonNullElse;

import org.fairsplit.election.ballots.BallotFormat;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** @param maxPointsEach 0 for no limit */
public record BallotCommand(
        BallotFormat.@Nullable Type type,
        @Nullable Integer maxPoints,
        @Nullable Integer maxPointsEach) {

    public static final BallotCommand UNCHANGED = new BallotCommand(null, null, null);

    public BallotFormat applyTo(BallotFormat saved, String rule, Validation validation) {
        BallotFormat.Type chosen = requireNonNullElse(type, saved.ballot());
        if (chosen != BallotFormat.Type.RANKING && rule.equals("nash-two")) {
            validation.reject("rule", "budget.needsRankings");
        }
        if (chosen != BallotFormat.Type.POINTS) {
            return new BallotFormat(chosen, saved.maxPoints(), saved.maxPointsEach());
        }
        int points = validation.within(
                "maxPoints", requireNonNullElse(maxPoints, saved.maxPoints()), 1, BallotFormat.MOST_POINTS);
        int each = validation.within(
                "maxPointsPerProject",
                requireNonNullElse(maxPointsEach, saved.maxPointsEach()),
                0,
                Math.max(1, points));
        return new BallotFormat(chosen, points, each);
    }
}
