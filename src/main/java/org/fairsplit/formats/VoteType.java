package org.fairsplit.formats;

import static org.fairsplit.formats.FormatException.quote;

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
        throw new FormatException(
                quote(name) + " is not a vote_type. Use ordinal, approval, choose-1, cumulative or scoring.");
    }
}
