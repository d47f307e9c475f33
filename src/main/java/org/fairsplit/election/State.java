package org.fairsplit.election;

import java.util.Locale;

/** Where an election stands. Only {@link Lifecycle} moves it on. */
public enum State {
    DRAFT,
    SCHEDULED,
    OPEN,
    CLOSED,
    COUNTED,
    PUBLISHED,
    CANCELLED;

    /** Opening freezes amounts, costs, rules and ballot lengths. */
    public boolean beforeOpening() {
        return this == DRAFT || this == SCHEDULED;
    }

    public boolean sealed() {
        return this == CLOSED || this == COUNTED || this == PUBLISHED;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
