package org.fairsplit.voteraccounts;

import java.util.Locale;

/** Why a sign-in did not lead to the ballot. It rolls back whatever was written for the voter. */
final class NotAdmitted extends RuntimeException {
    /** Each is explained by the message {@code account.ID}. */
    enum Reason {
        ROLE,
        UNVERIFIED,
        ROLL,
        TAKEN,
        SHARED,
        TWICE,
        REVOKED,
        DISTRICT,
        INTERRUPTED,
        UNAVAILABLE;

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean aboutTheAccount() {
            return this != INTERRUPTED && this != UNAVAILABLE;
        }
    }

    private final Reason reason;

    NotAdmitted(Reason reason) {
        super(reason.id(), null, false, false);
        this.reason = reason;
    }

    Reason reason() {
        return reason;
    }
}
