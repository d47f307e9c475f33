package org.fairsplit.mail;

/** Why a voter is sent their code. */
public enum MailKind {
    INVITATION("Invitation"),
    REMINDER("Reminder"),
    RESEND("Code sent again");

    private final String label;

    MailKind(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
