package org.fairsplit.imports;

import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.commands.ProjectRows;
import org.fairsplit.web.Form;

/** @deprecated Use {@link ProjectRows}, which takes commands. */
@Deprecated
public final class ProjectReview {
    private final Election election;
    private final ProjectRows rows;

    public ProjectReview(Election election, Budget budget) {
        this.election = election;
        this.rows = new ProjectRows(election, budget);
    }

    /** Completes the row from the project that it stands for, if any, and leaves its problems in it. */
    public Effect review(Form row) {
        ProjectRows.Outcome outcome = rows.next(ProjectSetup.rowOf(election, row));
        Project known = outcome.known();
        if (known != null) {
            row.set("reference", known.reference()).fillFrom(ProjectSetup.formOf(election, known));
        }
        return Effect.of(outcome);
    }
}
