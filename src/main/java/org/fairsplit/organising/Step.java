package org.fairsplit.organising;

import jakarta.ws.rs.DELETE;
import java.util.Arrays;
import org.fairsplit.election.Election;
import org.fairsplit.election.Kind;
import org.fairsplit.election.State;
import org.fairsplit.voters.Erasure;
import org.fairsplit.web.Refusal;

/** The steps that cannot be undone, or that the public sees. Each asks for confirmation. */
public enum Step {
    SCHEDULE(
            "Schedule the election",
            "Its pages become public, and voting opens by itself at the opening time. You can still make changes until then.",
            "The election is scheduled."),
    UNSCHEDULE(
            "Take it back to draft",
            "Its pages are no longer public, and voting will not open.",
            "The election is a draft again."),
    OPEN(
            "Open voting now",
            "Voters can cast ballots at once. Amounts, costs, the list of projects, rules and ballot lengths can never change after this.",
            "Voting is open."),
    EXTEND(
            "Extend the deadline",
            "Voting stays open longer. The new deadline and your reason appear on the election’s page.",
            "The deadline is extended."),
    CLOSE(
            "Close voting now",
            "No more ballots are accepted, and voting cannot be opened again.",
            "Voting is closed. The box is being sealed."),
    PUBLISH(
            "Publish the result",
            "Anyone can then see the result and download the ballots. A published result can never be changed or taken back.",
            "The result is published."),
    CANCEL(
            "Cancel the election",
            "No result is ever published, and the ballots cast so far are not counted. This cannot be undone. Your reason appears on the election’s page.",
            "The election is cancelled."),
    ERASE(
            "Erase voters’ data",
            "Names, addresses, numbers, codes and the record of who voted are deleted for good. Ballots, receipts and results stay, and can still be verified.",
            "Voters’ personal data is erased."),
    DELETE("Delete it", "It is deleted for good, with its projects, voters and ballots.", "It is deleted.");

    private final String title;
    private final String consequence;
    private final String done;

    Step(String title, String consequence, String done) {
        this.title = title;
        this.consequence = consequence;
        this.done = done;
    }

    static Step fromId(String id) {
        return Arrays.stream(values())
                .filter(step -> step.name().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public String title() {
        return title;
    }

    public String consequence() {
        return consequence;
    }

    String done() {
        return done;
    }

    public boolean needsReason() {
        return this == EXTEND || this == CLOSE || this == CANCEL;
    }

    boolean fits(Election election) {
        State state = election.state();
        return switch (this) {
            case SCHEDULE -> state == State.DRAFT;
            case UNSCHEDULE -> state == State.SCHEDULED;
            case OPEN -> state.beforeOpening();
            case EXTEND, CLOSE -> election.accepting();
            case PUBLISH -> state == State.COUNTED;
            case CANCEL -> state != State.DRAFT && state != State.PUBLISHED && state != State.CANCELLED;
            case ERASE -> Erasure.possible(election);
            case DELETE -> state == State.DRAFT || election.kind() != Kind.VOTE;
        };
    }

    public boolean needsTime() {
        return this == EXTEND;
    }

    public boolean destructive() {
        return this == CLOSE || this == CANCEL || this == ERASE || this == DELETE;
    }
}
