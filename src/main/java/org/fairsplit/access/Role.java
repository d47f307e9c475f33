package org.fairsplit.access;

import org.fairsplit.language.Words;

/** What a member of staff may do in one election. */
public enum Role {
    ORGANISER,
    CLERK,
    OBSERVER;

    public String label() {
        return Words.say("access.role", this);
    }

    public String hint() {
        return Words.say("access.roleHint", this);
    }
}
