package org.fairsplit.imports.projects;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.access.Staff;
import org.fairsplit.election.Budget;
import org.fairsplit.election.BudgetSetup;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.commands.BallotCommand;
import org.fairsplit.election.commands.BudgetCommand;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.election.commands.ProjectRows;
import org.fairsplit.election.commands.StoredAmount;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.election.conditions.ConditionsCommand;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.LocalText;
import org.fairsplit.platform.Tokens;
import org.fairsplit.web.Validation;

/** What loading a list does to each budget, worked out row by row. The preview shows it, and the import saves it. */
public final class ProjectPlan {
    /** @param moves whether the project leaves another budget for this row's */
    public record Step(
            Wards.Destination destination, ProjectRows.Row row, ProjectRows.Outcome outcome, boolean moves) {}

    private final Election election;
    private final boolean mayMove;
    private final Map<Long, ProjectRows> reviews = new HashMap<>();
    private final Map<Wards.Destination, Budget> standIns = new HashMap<>();
    private final Map<String, Wards.Destination> references = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();

    public ProjectPlan(Election election, boolean mayMove) {
        this.election = election;
        this.mayMove = mayMove;
    }

    /** Changes with all that a preview of projects or pictures shows. A removed project's number can be used again. */
    public static String basisOf(Election election) {
        var basis = new StringBuilder().append(election.denomination()).append(election.language());
        for (Budget budget : election.budgets()) {
            basis.append(List.of(budget.id(), budget.version()));
            budget.projects()
                    .forEach(project -> basis.append(List.of(
                            project.number(),
                            project.version(),
                            project.reference(),
                            project.name().main())));
        }
        return HexFormat.of().formatHex(Tokens.sha256(basis.toString()));
    }

    /** A budget that does not exist yet is judged as an empty one with the terms that it will take over. */
    public Budget budgetAt(Wards.Destination destination) {
        if (destination instanceof Wards.Existing existing) {
            return existing.budget();
        }
        long id = -1L - standIns.size();
        return standIns.computeIfAbsent(
                destination, unused -> new Budget(id, 0, LocalText.EMPTY, model().terms(), List.of()));
    }

    /** The budget whose terms new ones take over. */
    public Budget model() {
        return election.budgets().get(election.budgets().size() - 1);
    }

    /** Whether a new budget is too small to be rounded as the model is. */
    public boolean roundsFiner(Wards.Created ward) {
        long unit = model().terms().conditions().roundTo();
        return unit > ConditionsCommand.wholeUnit(election.denomination())
                && !ConditionsCommand.allows(ward.amount(), unit);
    }

    /** Leaves what is wrong with the row in its validation. */
    public Step add(Wards.Destination destination, ProjectRows.Row row) {
        Budget target = budgetAt(destination);
        String reference = Validation.clean(row.command().reference());
        Budget home = mayMove
                ? homeOf(reference, Validation.clean(row.command().name().main()), target)
                : target;
        ProjectRows.Outcome outcome = reviews.computeIfAbsent(home.id(), id -> new ProjectRows(election, home))
                .next(row);
        if (!reference.isEmpty()
                && !references
                        .computeIfAbsent(reference.toLowerCase(Locale.ROOT), unused -> destination)
                        .equals(destination)) {
            row.validation().reject("reference", "project.inOtherBudget", reference);
        }
        var step = new Step(destination, row, outcome, home.id() != target.id());
        steps.add(step);
        return step;
    }

    /** A row moves a project only if it has both its number and its name, as wards may number their lists alike. */
    private Budget homeOf(String reference, String name, Budget target) {
        List<Project> numbered =
                reference.isEmpty() ? List.of() : ProjectRows.closest(election.projects(), reference, "");
        return numbered.size() == 1 && Folding.same(numbered.get(0).name().main(), name)
                ? election.budget(numbered.get(0).budgetId())
                : target;
    }

    public List<Step> steps() {
        return steps;
    }

    /** The budgets that would be left without a project. */
    public List<Budget> emptyBudgets() {
        return election.budgets().stream()
                .filter(budget ->
                        steps.stream().noneMatch(step -> step.destination().equals(new Wards.Existing(budget))))
                .filter(budget -> budget.projects().stream()
                        .allMatch(project -> steps.stream()
                                .anyMatch(step -> project.equals(step.outcome().known()))))
                .toList();
    }

    /** Call it in a transaction. */
    public void save(Staff actor, BudgetSetup budgets, ProjectSetup projects) {
        Map<Wards.Destination, Long> ids = new HashMap<>();
        Map<Long, List<ProjectRows.Row>> rows = new LinkedHashMap<>();
        Map<Long, List<Integer>> moves = new LinkedHashMap<>();
        Iterator<String> free = freeReferences();
        for (Step step : steps) {
            long id = ids.computeIfAbsent(
                    step.destination(),
                    destination -> destination instanceof Wards.Created created
                            ? budgets.add(actor, election.id(), command(created), new Validation())
                            : budgetAt(destination).id());
            Project known = step.outcome().known();
            // New projects are numbered in the list's order, although they are saved budget by budget.
            String reference = step.outcome().details().reference();
            ProjectCommand command = step.row().command().withReference(reference.isEmpty() ? free.next() : reference);
            rows.computeIfAbsent(known == null ? id : known.budgetId(), unused -> new ArrayList<>())
                    .add(new ProjectRows.Row(command, new Validation()));
            if (known != null && step.moves()) {
                moves.computeIfAbsent(id, unused -> new ArrayList<>()).add(known.number());
            }
        }
        rows.forEach((id, list) -> projects.loadRows(actor, election.id(), id, list));
        moves.forEach((id, numbers) -> projects.move(actor, election.id(), numbers, id, new Validation()));
    }

    private ConditionsCommand conditions(Wards.Created ward) {
        long unit = model().terms().conditions().roundTo();
        if (unit == 0) {
            return ConditionsCommand.UNCHANGED;
        }
        BigDecimal roundTo = ConditionsCommand.allows(ward.amount(), unit)
                ? StoredAmount.toAmount(unit, election.denomination())
                : null;
        return new ConditionsCommand(null, null, new Clearable<>(roundTo), null);
    }

    private BudgetCommand command(Wards.Created ward) {
        return new BudgetCommand(
                TextCommand.of(ward.name()),
                ward.name(),
                StoredAmount.toAmount(ward.amount(), election.denomination()),
                null,
                null,
                null,
                null,
                false,
                conditions(ward),
                BallotCommand.UNCHANGED);
    }

    private Iterator<String> freeReferences() {
        Set<String> taken = Stream.concat(
                        election.projects().stream().map(Project::reference), references.keySet().stream())
                .map(Folding::key)
                .collect(Collectors.toSet());
        int last = election.projects().stream().mapToInt(Project::number).max().orElse(0);
        return IntStream.iterate(last + 1, number -> number + 1)
                .mapToObj(Integer::toString)
                .filter(number -> !taken.contains(number))
                .iterator();
    }
}
