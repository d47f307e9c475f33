package org.fairsplit.tally;

import java.util.Locale;

/** How much money a project can take. */
public enum Funding {
    /** Any amount. */
    OPEN,
    /** At most its cost; part funding is allowed. */
    CAPPED,
    /** Its full cost or nothing. */
    WHOLE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** @throws IllegalArgumentException if no funding mode has this id */
    public static Funding fromId(String id) {
        for (Funding funding : values()) {
            if (funding.id().equals(id)) {
                return funding;
            }
        }
        throw new IllegalArgumentException("There is no funding mode '" + id + "'. Use open, capped or whole.");
    }
}
