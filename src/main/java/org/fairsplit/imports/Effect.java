package org.fairsplit.imports;

import org.fairsplit.election.commands.ProjectRows;
import org.fairsplit.tally.Message;

/** What loading one row does. */
public enum Effect {
    NEW,
    CHANGED,
    UNCHANGED;

    static Effect of(ProjectRows.Outcome outcome) {
        return outcome.known() == null ? NEW : outcome.changes() ? CHANGED : UNCHANGED;
    }

    Message label() {
        return Message.of("importPreview.effect", this);
    }
}
