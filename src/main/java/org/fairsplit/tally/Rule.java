package org.fairsplit.tally;

import java.util.List;
import java.util.Optional;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;

/** A way to turn ballots into a split. The protected members are internal; docs/library.md says how to add a rule. */
public abstract class Rule {
    private final String id;
    private final String title;
    private final String summary;

    protected Rule(String id, String title, String summary) {
        this.id = id;
        this.title = title;
        this.summary = summary;
    }

    public final String id() {
        return id;
    }

    /** A short name, in English. */
    public final String title() {
        return title;
    }

    /** One sentence of plain English. */
    public final String summary() {
        return summary;
    }

    public boolean supports(Funding funding) {
        return funding != Funding.WHOLE;
    }

    /** Whether it can keep to minimums under capped funding. */
    public boolean takesMinimums() {
        return false;
    }

    /** Whether it can keep to groups of alternatives. */
    public boolean takesAlternatives() {
        return false;
    }

    /** Whether it reads {@code Count.eligible}. Any other rule is given a contest without the projects below the threshold. */
    protected boolean appliesThreshold() {
        return false;
    }

    /** Whether it goes by the points that voters gave, where they gave any. */
    public boolean addsPoints() {
        return false;
    }

    /** Why this rule cannot serve so many projects with ballots of these lengths, or empty if it can. */
    public Optional<String> objection(int projects, int shortestBallot, int longestBallot) {
        return Optional.empty();
    }

    protected abstract Decision decide(Count count);

    /**
     * Rebuilds the decision behind a stated outcome, if possible without the solver, and adds to {@code faults} whatever is wrong
     * with its certificate. A rule that needs no solver simply decides again.
     */
    protected Decision replay(Count count, Outcome stated, List<String> faults) {
        return decide(count);
    }

    /** The bounds that hold under open funding. */
    protected List<WorstCase> worstCases(Profile profile) {
        return List.of();
    }

    /** A rough number of arithmetic steps, by which a comparison leaves out what would take very long. */
    protected double effort(Contest contest) {
        return (double) contest.profile().distinct() * contest.projects().size();
    }

    /** For the rules that keep a table of every pair of projects. */
    protected final Optional<String> tooManyProjects(int projects) {
        int most = 2000;
        return projects > most
                ? Optional.of("The rule " + id + " counts at most " + most + " projects, not " + projects + ".")
                : Optional.empty();
    }

    /** The steps in one pass over every pair of projects on each ballot, and one dense solve. */
    protected static double pairwiseEffort(Contest contest) {
        Profile profile = contest.profile();
        double m = profile.projects();
        double pairs = 0;
        for (int ballot = 0; ballot < profile.distinct(); ballot++) {
            double length = profile.end(ballot) - profile.start(ballot);
            pairs += length * length;
        }
        return pairs + m * m * m;
    }

    @Override
    public final String toString() {
        return id;
    }
}
