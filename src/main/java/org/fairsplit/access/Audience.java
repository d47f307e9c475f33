package org.fairsplit.access;

import org.jspecify.annotations.Nullable;

/** Who may use a route. The last four are about the election in the path's {@code electionId}. */
public enum Audience {
    /** No staff sign-in. A voter's routes check the voter's own session. */
    ANYONE,
    STAFF,
    CREATORS,
    ADMINISTRATORS,
    TEAM,
    /** Organisers and observers. */
    READERS,
    /** Organisers and clerks. */
    DESK,
    ORGANISERS;

    boolean needsElection() {
        return compareTo(TEAM) >= 0;
    }

    boolean admits(Staff staff, @Nullable Role role) {
        return switch (this) {
            case ANYONE, STAFF -> true;
            case CREATORS -> staff.createsElections();
            case ADMINISTRATORS -> staff.administers();
            case TEAM -> role != null;
            case READERS -> role == Role.ORGANISER || role == Role.OBSERVER;
            case DESK -> role == Role.ORGANISER || role == Role.CLERK;
            case ORGANISERS -> role == Role.ORGANISER;
        };
    }
}
