package org.fairsplit.mail;

import org.fairsplit.tally.Message;

/** Why a voter is sent a mail. */
public enum MailKind {
    INVITATION,
    REMINDER,
    RESEND,
    /** Queued as a reminder. It is this if its voter has by then voted on some of their budgets. */
    PARTIAL_REMINDER,
    RESULT;

    /** Whether a voter can opt out of it. The others are how they get their code. */
    boolean optional() {
        return this != INVITATION && this != RESEND;
    }

    Message label() {
        return Message.of("mailing.kind", this);
    }
}
