package org.fairsplit.mail;

/** Why a voter is sent a mail. */
public enum MailKind {
    INVITATION("Invitation"),
    REMINDER("Reminder"),
    RESEND("Code sent again"),
    /** Queued as a reminder. It is this if its voter has by then voted on some of their budgets. */
    PARTIAL_REMINDER("Reminder"),
    RESULT("Result");

    private final String label;

    MailKind(String label) {
        this.label = label;
    }

    /** Whether a voter can opt out of it. The others are how they get their code. */
    boolean optional() {
        return this != INVITATION && this != RESEND;
    }

    String label() {
        return label;
    }
}
