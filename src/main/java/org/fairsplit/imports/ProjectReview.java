package org.fairsplit.imports;

import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.web.Form;

/** What loading a list of projects would do, row by row, so that every problem can be shown at once. */
public final class ProjectReview {
    private final Election election;
    private final Budget budget;
    private final Set<String> seen = new HashSet<>();
    private final Set<String> inOtherBudgets;
    private int added;

    public ProjectReview(Election election, Budget budget) {
        this.election = election;
        this.budget = budget;
        this.inOtherBudgets = election.projects().stream()
                .filter(project -> project.budgetId() != budget.id())
                .map(project -> project.reference().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** Completes the row from the project that it stands for, if any, and leaves its problems in it. */
    public Effect review(Form row) {
        Optional<Form> saved = ProjectSetup.match(budget, row).map(known -> ProjectSetup.formOf(election, known));
        saved.ifPresent(known -> row.set("reference", known.value("reference")).fillFrom(known));
        ProjectSetup.check(election, budget, row);
        String reference = row.value("reference");
        String field = reference.isEmpty() ? "name" : "reference";
        if (!seen.add(row.value(field).toLowerCase(Locale.ROOT))) {
            row.reject(
                    field, "The list has “" + row.value(field) + "” twice. Remove one, or give each its own number.");
        }
        if (inOtherBudgets.contains(reference.toLowerCase(Locale.ROOT))) {
            row.reject(
                    "reference",
                    "A project in another budget has the number " + reference
                            + ". Each number is used once in an election.");
        }
        if (saved.isPresent()) {
            return row.differencesFrom(saved.get()).isEmpty() ? Effect.UNCHANGED : Effect.CHANGED;
        }
        if (budget.projects().size() + ++added == ProjectSetup.MOST_PER_BUDGET + 1) {
            row.reject("name", "A budget can have at most " + ProjectSetup.MOST_PER_BUDGET + " projects.");
        }
        return Effect.NEW;
    }
}
