package org.fairsplit.imports;

import org.fairsplit.election.commands.ProjectRows;

/** What loading one row does. */
public enum Effect {
    NEW("New"),
    CHANGED("Changed"),
    UNCHANGED("Unchanged");

    private final String label;

    Effect(String label) {
        this.label = label;
    }

    static Effect of(ProjectRows.Outcome outcome) {
        return outcome.known() == null ? NEW : outcome.changes() ? CHANGED : UNCHANGED;
    }

    String label() {
        return label;
    }
}
