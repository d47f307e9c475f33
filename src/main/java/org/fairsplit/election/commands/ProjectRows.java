package org.fairsplit.election.commands;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Denomination;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Works out, row by row, what loading a list of projects into a budget does. A preview and the load both use it. */
public final class ProjectRows {
    /** One row of a list, with what its reader could not read. */
    public record Row(ProjectCommand command, Validation validation) {}

    /** @param known the project that the row stands for; null for a new one */
    public record Outcome(@Nullable Project known, ProjectDetails details) {
        public boolean changes() {
            return known != null && !details.equals(ProjectDetails.of(known));
        }
    }

    private final Denomination money;
    private final Budget budget;
    private final Set<String> seen = new HashSet<>();
    private final Set<String> inOtherBudgets;
    private int added;

    public ProjectRows(Election election, Budget budget) {
        this.money = election.denomination();
        this.budget = budget;
        this.inOtherBudgets = election.projects().stream()
                .filter(project -> project.budgetId() != budget.id())
                .map(project -> project.reference().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** The project that a row stands for: the one with its reference or, if it gives none, with its name. */
    public static Optional<Project> match(Budget budget, String reference, String name) {
        List<Project> closest = closest(budget.projects(), reference, name);
        return closest.size() == 1 ? Optional.of(closest.get(0)) : Optional.empty();
    }

    /** Those with the same spelling or, if there are none, with another spelling of it, such as pb1 for PB-01. */
    public static List<Project> closest(List<Project> projects, String reference, String name) {
        String given = reference.isEmpty() ? name : reference;
        Function<Project, String> own =
                project -> reference.isEmpty() ? project.name().main() : project.reference();
        List<Project> exact = projects.stream()
                .filter(project -> own.apply(project).equalsIgnoreCase(given))
                .toList();
        String key = Folding.key(given);
        return !exact.isEmpty() || key.isEmpty()
                ? exact
                : projects.stream()
                        .filter(project -> key.equals(Folding.key(own.apply(project))))
                        .toList();
    }

    /** Leaves what is wrong with the row in its validation. */
    public Outcome next(Row row) {
        ProjectCommand command = row.command();
        Validation validation = row.validation();
        String givenReference = Validation.clean(command.reference());
        List<Project> closest = closest(
                budget.projects(),
                givenReference,
                Validation.clean(command.name().main()));
        if (closest.size() > 1) {
            validation.reject(
                    givenReference.isEmpty() ? "name" : "reference",
                    "project.fitsSeveral",
                    closest.get(0).reference(),
                    closest.get(1).reference());
        }
        Project known = closest.size() == 1 ? closest.get(0) : null;
        ProjectDetails details = known == null
                ? command.applyTo(ProjectDetails.BLANK, budget.terms().funding(), money, validation)
                : command.applyTo(ProjectDetails.of(known), budget.terms().funding(), money, validation)
                        .withReference(known.reference());

        String reference = details.reference();
        String identity = reference.isEmpty() ? details.wording().name().main() : reference;
        if (!seen.add(identity.toLowerCase(Locale.ROOT))) {
            validation.reject(reference.isEmpty() ? "name" : "reference", "project.twice", identity);
        }
        if (inOtherBudgets.contains(reference.toLowerCase(Locale.ROOT))) {
            validation.reject("reference", "project.inOtherBudget", reference);
        }
        if (known == null && budget.projects().size() + ++added == ProjectSetup.MOST_PER_BUDGET + 1) {
            validation.reject("name", "project.tooMany", ProjectSetup.MOST_PER_BUDGET);
        }
        return new Outcome(known, details);
    }
}
