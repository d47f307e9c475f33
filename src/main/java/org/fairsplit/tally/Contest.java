package org.fairsplit.tally;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that a count needs.
 *
 * @param projects in the published order, which breaks ties, without the withdrawn ones
 * @param profile the ballots, which name projects by their index in that list
 * @param purse null if only shares are wanted
 * @param longestBallot the most projects that a voter was allowed to rank
 * @param points each project's total if voters gave points, and otherwise empty
 */
public record Contest(
        List<Candidate> projects,
        Profile profile,
        @Nullable Purse purse,
        int longestBallot,
        Conditions conditions,
        List<BigDecimal> points) {
    public Contest {
        projects = List.copyOf(projects);
        if (projects.size() != profile.projects()) {
            throw new IllegalArgumentException(
                    "The ballots are over " + profile.projects() + " projects, not " + projects.size() + ".");
        }
        points = points.stream().map(BigDecimal::stripTrailingZeros).toList();
        if (!points.isEmpty() && points.size() != projects.size()) {
            throw new IllegalArgumentException(
                    "There are points for " + points.size() + " projects, not " + projects.size() + ".");
        }
        Set<String> ids = new HashSet<>();
        for (Candidate project : projects) {
            if (!ids.add(project.id())) {
                throw new IllegalArgumentException("Two projects have the id " + project.id() + ".");
            }
        }
    }

    public Contest(List<Candidate> projects, Profile profile, @Nullable Purse purse, int longestBallot) {
        this(projects, profile, purse, longestBallot, Conditions.NONE, List.of());
    }

    public Contest withConditions(Conditions others) {
        return new Contest(projects, profile, purse, longestBallot, others, points);
    }

    public Contest withPoints(List<BigDecimal> totals) {
        return new Contest(projects, profile, purse, longestBallot, conditions, totals);
    }

    /** The same ballots, with each project changed. */
    public Contest withProjects(UnaryOperator<Candidate> change) {
        return new Contest(projects.stream().map(change).toList(), profile, purse, longestBallot, conditions, points);
    }

    /** Gives this percentage of its cost as a minimum to every project that has none of its own. */
    public Contest withMinimumPercent(BigDecimal percent) {
        return withProjects(project -> project.minimum() != null || project.cost() == null
                ? project
                : project.withMinimum(Candidate.percentOf(project.cost(), percent)));
    }

    /** Whether any project has a minimum above zero. Only capped funding takes notice of them. */
    public boolean hasMinimums() {
        return projects.stream().anyMatch(project -> project.minimum() != null && project.minimum() > 0);
    }

    /** Whether there is a budget and every project has a cost, as capped and whole funding need. */
    public boolean hasCosts() {
        return purse != null && projects.stream().allMatch(project -> project.cost() != null);
    }
}
