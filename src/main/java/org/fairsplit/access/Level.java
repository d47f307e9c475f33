package org.fairsplit.access;

/** What an account may do outside the elections that it has a role in. */
public enum Level {
    STAFF("Staff", "Works only on the elections that they are added to."),
    ORGANISER("Organiser", "Can also create elections."),
    ADMINISTRATOR("Administrator", "Manages accounts and every election.");

    private final String label;
    private final String hint;

    Level(String label, String hint) {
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
