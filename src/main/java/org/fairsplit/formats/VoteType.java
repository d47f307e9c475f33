package org.fairsplit.formats;

import static org.fairsplit.formats.FormatException.quote;

import org.fairsplit.tally.Message;

/** How a file's ballots were cast. All become tiers of projects, best first. */
public enum VoteType {
    ORDINAL("ordinal"),
    APPROVAL("approval"),
    CHOOSE_ONE("choose-1"),
    CUMULATIVE("cumulative"),
    SCORING("scoring");

    private final String id;

    VoteType(String id) {
        this.id = id;
    }

    /** Pabulib's name for it. */
    public String id() {
        return id;
    }

    public boolean hasPoints() {
        return this == CUMULATIVE || this == SCORING;
    }

    public static VoteType named(String name) {
        for (VoteType type : values()) {
            if (type.id.equalsIgnoreCase(name)) {
                return type;
            }
        }
        throw new FormatException(Message.of("pabulib.unknownVoteType", quote(name)));
    }
}
