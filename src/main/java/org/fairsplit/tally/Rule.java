package org.fairsplit.tally;

import java.util.List;
import java.util.Optional;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;

/** A way to turn ballots into a split. The protected members are internal; docs/library.md says how to add a rule. */
public abstract class Rule {
    private final String id;
    private final Message title;
    private final Message summary;

    /** For a rule whose title and summary are in ui/messages/staff/rules.properties. */
    protected Rule(String id) {
        this(id, Message.of("rules.title." + id), Message.of("rules.summary." + id));
    }

    /** For a rule from elsewhere, which has no message files. */
    protected Rule(String id, String title, String summary) {
        this(id, Message.verbatim(title), Message.verbatim(summary));
    }

    private Rule(String id, Message title, Message summary) {
        this.id = id;
        this.title = title;
        this.summary = summary;
    }

    public final String id() {
        return id;
    }

    /** A short name, in English. */
    public final String title() {
        return title.english();
    }

    public final Message titleMessage() {
        return title;
    }

    /** One sentence of plain English. */
    public final String summary() {
        return summary.english();
    }

    public final Message summaryMessage() {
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

    /** Why this rule cannot serve so many projects with ballots of these lengths, in English, or empty if it can. */
    public Optional<String> objection(int projects, int shortestBallot, int longestBallot) {
        return obstacle(projects, shortestBallot, longestBallot).map(Message::english);
    }

    public final Optional<Message> objectionMessage(int projects, int shortestBallot, int longestBallot) {
        return obstacle(projects, shortestBallot, longestBallot)
                .or(() -> objection(projects, shortestBallot, longestBallot).map(Message::verbatim));
    }

    /** A rule with message files overrides this; one from elsewhere can override {@link #objection}. */
    protected Optional<Message> obstacle(int projects, int shortestBallot, int longestBallot) {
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
    protected final Optional<Message> pairwiseLimit(int projects) {
        int most = 2000;
        return projects > most
                ? Optional.of(Message.of("tally.tooManyProjects", id, most, projects))
                : Optional.empty();
    }

    /** @deprecated Use {@link #pairwiseLimit}, whose words can be translated. */
    @Deprecated
    protected final Optional<String> tooManyProjects(int projects) {
        return pairwiseLimit(projects).map(Message::english);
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
