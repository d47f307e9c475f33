package org.fairsplit.tally;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a count needs.
 *
 * @param projects in the published order, which breaks ties, without the withdrawn ones
 * @param profile the ballots, which name projects by their index in that list
 * @param purse null if only shares are wanted
 * @param longestBallot the most projects that a voter was allowed to rank
 */
public record Contest(
        List<Candidate> projects, Profile profile, @Nullable Purse purse, int longestBallot) {
    public Contest {
        projects = List.copyOf(projects);
        if (projects.size() != profile.projects()) {
            throw new IllegalArgumentException(
                    "The ballots are over " + profile.projects() + " projects, not " + projects.size() + ".");
        }
        Set<String> ids = new HashSet<>();
        for (Candidate project : projects) {
            if (!ids.add(project.id())) {
                throw new IllegalArgumentException("Two projects have the id " + project.id() + ".");
            }
        }
    }

    /** Whether there is a budget and every project has a cost, as capped and whole funding need. */
    public boolean hasCosts() {
        return purse != null && projects.stream().allMatch(project -> project.cost() != null);
    }
}
