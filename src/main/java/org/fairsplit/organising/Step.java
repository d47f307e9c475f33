package org.fairsplit.organising;

import jakarta.ws.rs.DELETE;
import java.util.Arrays;
import java.util.Locale;
import org.fairsplit.election.Election;
import org.fairsplit.election.Kind;
import org.fairsplit.election.State;
import org.fairsplit.language.Words;
import org.fairsplit.voters.Erasure;
import org.fairsplit.web.Refusal;

/** The steps that cannot be undone, or that the public sees. Each asks for confirmation. */
public enum Step {
    SCHEDULE,
    UNSCHEDULE,
    OPEN,
    EXTEND,
    CLOSE,
    PUBLISH,
    CANCEL,
    ERASE,
    DELETE;

    static Step fromId(String id) {
        return Arrays.stream(values())
                .filter(step -> step.name().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public String title() {
        return say("Title");
    }

    public String consequence() {
        return say("Consequence");
    }

    String done() {
        return say("Done");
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

    private String say(String part) {
        return Words.say("steps." + name().toLowerCase(Locale.ROOT) + part);
    }
}
