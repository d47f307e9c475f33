package org.fairsplit.election;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.fairsplit.election.commands.ProjectDetails;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.web.Validation;

/** Hands out numbers, and references to projects that come without one. Both are unique in the election. */
final class ProjectNumbering {
    private final Set<String> taken = new HashSet<>();
    private final Set<String> folded = new HashSet<>();
    private int lastNumber;

    ProjectNumbering(Election election) {
        for (Project project : election.projects()) {
            taken.add(project.reference().toLowerCase(Locale.ROOT));
            folded.add(Folding.key(project.reference()));
            lastNumber = Math.max(lastNumber, project.number());
        }
    }

    /** Call it for every reference that is given before any project is created, so that none is handed out too. */
    void take(String reference, Validation validation) {
        folded.add(Folding.key(reference));
        if (!reference.isEmpty() && !taken.add(reference.toLowerCase(Locale.ROOT))) {
            validation.reject("reference", "project.referenceTaken", reference);
        }
    }

    ProjectEntity create(BudgetEntity budget, ProjectDetails details) {
        lastNumber++;
        String reference = details.reference();
        for (int candidate = lastNumber; reference.isEmpty(); candidate++) {
            String text = Integer.toString(candidate);
            // Beside 07, the number 7 would be taken for it on paper.
            reference = folded.add(text) ? text : "";
        }
        return ProjectEntity.create(budget, lastNumber, details.withReference(reference));
    }
}
