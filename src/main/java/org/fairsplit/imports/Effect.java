package org.fairsplit.imports;

/** What loading one row does. */
public enum Effect {
    NEW("New"),
    CHANGED("Changed"),
    UNCHANGED("Unchanged");

    private final String label;

    Effect(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
