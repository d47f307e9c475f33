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
        Explanation explanation) {
    public Outcome {
        projects = List.copyOf(projects);
    }

    public Optional<Allocation> project(String id) {
        return projects.stream().filter(project -> project.id().equals(id)).findFirst();
    }
}
