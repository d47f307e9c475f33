package org.fairsplit.access;

/** What a member of staff may do in one election. */
public enum Role {
    ORGANISER("Organiser", "Sets the election up and runs it."),
    CLERK("Clerk", "Checks voters in, enters paper ballots and helps at the desk."),
    OBSERVER("Observer", "Reads the settings, turnout and audit log, and changes nothing.");

    private final String label;
    private final String hint;

    Role(String label, String hint) {
        this.label = label;
        this.hint = hint;
    }

    public String label() {
        return label;
    }

    public String hint() {
        return hint;
    }
}
