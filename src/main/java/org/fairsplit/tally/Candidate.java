package org.fairsplit.tally;

import org.jspecify.annotations.Nullable;

/** A project on the ballot. Its cost is in minor units of the currency, or null if it has none. */
public record Candidate(String id, String name, @Nullable Long cost) {
    public Candidate {
        if (cost != null && cost < 0) {
            throw new IllegalArgumentException("Project " + id + " has a negative cost.");
        }
    }
}
