package org.fairsplit.tally;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The result of a count, complete enough to be explained without the ballots. Money is in minor units.
 *
 * @param rule the rule's id
 * @param ballots the counted ballots, which leaves out the blank ones
 * @param purse null if the contest had no budget
 * @param unspent null exactly when the purse is
 * @param projects in the published order
 * @param conditions those that the count met
 * @param byPoints whether the points that voters gave decided the scores or the threshold
 */
public record Outcome(
        String rule,
        Funding funding,
        long ballots,
        long blankBallots,
        @Nullable Purse purse,
        @Nullable Long unspent,
        List<Allocation> projects,
        Guarantee guarantee,
        Certificate certificate,
        Explanation explanation,
        Conditions conditions,
        boolean byPoints) {
    public Outcome {
        projects = List.copyOf(projects);
    }

    /** For a count without conditions. */
    public Outcome(
            String rule,
            Funding funding,
            long ballots,
            long blankBallots,
            @Nullable Purse purse,
            @Nullable Long unspent,
            List<Allocation> projects,
            Guarantee guarantee,
            Certificate certificate,
            Explanation explanation) {
        this(
                rule,
                funding,
                ballots,
                blankBallots,
                purse,
                unspent,
                projects,
                guarantee,
                certificate,
                explanation,
                Conditions.NONE,
                false);
    }

    public Optional<Allocation> project(String id) {
        return projects.stream().filter(project -> project.id().equals(id)).findFirst();
    }
}
