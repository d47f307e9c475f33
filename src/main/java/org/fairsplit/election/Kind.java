package org.fairsplit.election;

public enum Kind {
    VOTE,
    /** An unlisted copy of a vote, to try everything with test ballots. */
    REHEARSAL,
    /** Ballots that were cast elsewhere and uploaded. */
    RECOUNT
}
