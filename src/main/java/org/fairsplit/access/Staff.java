package org.fairsplit.access;

/** A signed-in member of staff. The audit log names them by e-mail address. */
public record Staff(long id, String email, String name, Level level) {
    public boolean administers() {
        return level == Level.ADMINISTRATOR;
    }

    public boolean createsElections() {
        return level != Level.STAFF;
    }
}
