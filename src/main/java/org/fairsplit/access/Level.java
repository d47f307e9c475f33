package org.fairsplit.access;

import org.fairsplit.language.Words;

/** What an account may do outside the elections that it has a role in. */
public enum Level {
    STAFF,
    ORGANISER,
    ADMINISTRATOR;

    public String label() {
        return Words.say("access.level", this);
    }

    public String hint() {
        return Words.say("access.levelHint", this);
    }
}
