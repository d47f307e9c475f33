package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.election.commands.FieldValues;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.election.commands.ProjectDetails;
import org.fairsplit.election.commands.ProjectRows;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Adds, changes, removes and withdraws projects. */
@ApplicationScoped
@Transactional
public class ProjectSetup {
    public static final int MOST_PER_BUDGET = 1000;

    /** What loading a list of projects did. */
    public record Loaded(int added, int changed, int unchanged) {}

    @Inject
    Elections elections;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Checklist checklist;

    @Inject
    Pictures pictures;

    @Inject
    Audit audit;

    public static Form formOf(Election election, Project project) {
        return SetupForms.filledWith(frozenPart(ProjectDetails.of(project), election)
                        .with(project.wording())
                        .with(project.coordinates()))
                .set("version", project.version());
    }

    /** A form as a row of a list, without a picture. */
    public static ProjectRows.Row rowOf(Election election, Form form) {
        return new ProjectRows.Row(SetupForms.project(form, election.denomination(), null), form.validation());
    }

    /** @deprecated Use {@link ProjectRows#next}. */
    @Deprecated
    public static void check(Election election, Budget budget, Form form) {
        rowOf(election, form)
                .command()
                .applyTo(ProjectDetails.BLANK, budget.terms().funding(), election.denomination(), form.validation());
    }

    /** @deprecated Use {@link ProjectRows#match}. */
    @Deprecated
    public static Optional<Project> match(Budget budget, Form row) {
        return ProjectRows.match(budget, row.value("reference"), row.value("name"));
    }

    @Transactional(Transactional.TxType.SUPPORTS)
    public int add(Staff actor, long electionId, long budgetId, Form form) {
        return add(actor, electionId, budgetId, commandOf(form, elections.byId(electionId)), form.validation());
    }

    public int add(Staff actor, long electionId, long budgetId, ProjectCommand command, Validation validation) {
        Changes.requireBeforeOpening(elections.forChangeUntilClose(electionId));
        Election election = elections.byId(electionId);
        Budget budget = election.budget(budgetId);
        ProjectDetails details =
                command.applyTo(ProjectDetails.BLANK, budget.terms().funding(), election.denomination(), validation);
        var numbering = new ProjectNumbering(election);
        numbering.take(details.reference(), validation);
        validation.requireValid();
        if (budget.projects().size() >= MOST_PER_BUDGET) {
            throw Refusal.because("project.tooMany", MOST_PER_BUDGET);
        }

        ProjectEntity project = numbering.create(BudgetEntity.in(electionId, budgetId), details);
        audit.record(electionId, actor.email(), "project-added", label(project));
        checklist.requireStillReady(elections.byId(electionId));
        return project.number;
    }

    /** @deprecated Use {@link #loadRows}. */
    @Deprecated
    public Loaded load(Staff actor, long electionId, long budgetId, List<Form> rows) {
        Election election = elections.byId(electionId);
        return loadRows(
                actor,
                electionId,
                budgetId,
                rows.stream().map(row -> rowOf(election, row)).toList());
    }

    /** All or nothing. A row that {@link ProjectRows#match matches} a project changes it, so loading twice adds nothing. */
    public Loaded loadRows(Staff actor, long electionId, long budgetId, List<ProjectRows.Row> rows) {
        Changes.requireBeforeOpening(elections.forChangeUntilClose(electionId));
        Election election = elections.byId(electionId);
        Budget budget = election.budget(budgetId);
        var review = new ProjectRows(election, budget);
        var numbering = new ProjectNumbering(election);
        var validation = new Validation();
        List<ProjectRows.Outcome> outcomes = new ArrayList<>();
        for (ProjectRows.Row row : rows) {
            ProjectRows.Outcome outcome = review.next(row);
            if (outcome.known() == null) {
                numbering.take(outcome.details().reference(), row.validation());
            }
            validation.include("projects[" + outcomes.size() + "]", row.validation());
            outcomes.add(outcome);
        }
        validation.requireValid();

        BudgetEntity owner = BudgetEntity.in(electionId, budgetId);
        int added = 0;
        int changed = 0;
        for (ProjectRows.Outcome outcome : outcomes) {
            if (outcome.known() == null) {
                numbering.create(owner, outcome.details());
                added++;
            } else if (outcome.changes()) {
                ProjectEntity.in(electionId, outcome.known().number()).change(outcome.details());
                changed++;
            }
        }
        audit.record(
                electionId,
                actor.email(),
                "projects-loaded",
                Message.of("auditSetup.projectsLoaded", budget.name().main(), added, changed));
        checklist.requireStillReady(elections.byId(electionId));
        return new Loaded(added, changed, rows.size() - added - changed);
    }

    @Transactional(Transactional.TxType.SUPPORTS)
    public void update(Staff actor, long electionId, int number, Form form) {
        Election election = elections.byId(electionId);
        ProjectCommand command = commandOf(form, election);
        Edit edit = SetupForms.edit(form, formOf(election, election.project(number)));
        update(actor, electionId, number, command, edit, form.validation());
    }

    public void update(
            Staff actor, long electionId, int number, ProjectCommand command, Edit edit, Validation validation) {
        Changes.requireCorrectable(elections.forChangeUntilClose(electionId));
        Election election = elections.byId(electionId);
        Project known = election.project(number);
        boolean frozen = !election.state().beforeOpening();
        ProjectDetails saved = ProjectDetails.of(known);
        ProjectDetails details = command.applyTo(
                saved, election.budget(known.budgetId()).terms().funding(), election.denomination(), validation);
        if (frozen) {
            Changes.requireUnchanged(frozenPart(saved, election), frozenPart(details, election), validation);
        }
        FieldValues before = frozenPart(saved, election).with(saved.wording()).with(saved.coordinates());
        FieldValues after =
                frozenPart(details, election).with(details.wording()).with(details.coordinates());
        Changes.requireSameVersion(edit, known.version(), before, after, validation);
        if (details.reference().isEmpty()) {
            validation.reject("reference", "project.reference");
        } else if (!details.reference().equalsIgnoreCase(saved.reference())) {
            new ProjectNumbering(election).take(details.reference(), validation);
        }
        String reason = frozen ? Changes.requireReason(edit.reason(), validation) : "";
        validation.requireValid();

        ProjectEntity project = ProjectEntity.in(electionId, number);
        project.change(details);
        Message changed =
                Changes.describe(before, after, command.picture() == null ? null : Message.of("auditSetup.picture"));
        audit.record(electionId, actor.email(), "project-changed", Message.of("plain.at", label(project), changed));
        if (frozen) {
            audit.announce(
                    electionId,
                    actor.email(),
                    "corrected",
                    project.wording.name().main(),
                    reason);
        }
        checklist.requireStillReady(elections.byId(electionId));
    }

    public void remove(Staff actor, long electionId, int number) {
        Changes.requireBeforeOpening(elections.forChangeUntilClose(electionId));
        ProjectEntity project = ProjectEntity.in(electionId, number);
        project.delete();
        audit.record(electionId, actor.email(), "project-removed", label(project));
        checklist.requireStillReady(elections.byId(electionId));
    }

    /** All or nothing. */
    public void removeAll(Staff actor, long electionId, List<Integer> numbers, Validation validation) {
        Changes.requireBeforeOpening(elections.forChangeUntilClose(electionId));
        List<ProjectEntity> chosen = chosen(electionId, numbers, validation);
        validation.requireValid();
        for (ProjectEntity project : chosen) {
            project.delete();
            audit.record(electionId, actor.email(), "project-removed", label(project));
        }
        checklist.requireStillReady(elections.byId(electionId));
    }

    /** All or nothing. The projects keep their numbers, which are the election's and not a budget's. */
    public void move(
            Staff actor, long electionId, List<Integer> numbers, @Nullable Long budgetId, Validation validation) {
        Changes.requireBeforeOpening(elections.forChangeUntilClose(electionId));
        List<ProjectEntity> chosen = chosen(electionId, numbers, validation);
        Budget target = elections.byId(electionId).budgets().stream()
                .filter(budget -> Objects.equals(budget.id(), budgetId))
                .findFirst()
                .orElseThrow(
                        () -> validation.reject("budgetId", "project.target").refusal());
        List<ProjectEntity> moving = chosen.stream()
                .filter(project -> project.budgetId != target.id())
                .toList();
        if (target.projects().size() + moving.size() > MOST_PER_BUDGET) {
            validation.reject("budgetId", "project.tooMany", MOST_PER_BUDGET);
        }
        moving.stream()
                .filter(project -> project.cost == null && target.terms().funding() != Funding.OPEN)
                .forEach(project -> validation.reject(
                        "budgetId", "project.needsCost", project.wording.name().main()));
        validation.requireValid();
        for (ProjectEntity project : moving) {
            project.budgetId = target.id();
            project.version++;
            audit.record(
                    electionId,
                    actor.email(),
                    "project-moved",
                    Message.of(
                            "auditSetup.projectMoved",
                            label(project),
                            target.name().main()));
        }
        checklist.requireStillReady(elections.byId(electionId));
    }

    public void withdraw(Staff actor, long electionId, int number, Form form) {
        withdraw(actor, electionId, number, form.sent("reason"), form.validation());
    }

    /** Ballots keep their other ranks; the count skips the project. */
    public void withdraw(
            Staff actor, long electionId, int number, @Nullable String givenReason, Validation validation) {
        lifecycle.accepting(electionId);
        ProjectEntity project = ProjectEntity.in(electionId, number);
        if (project.withdrawnReason != null) {
            throw Refusal.because("lifecycle.withdrawnAlready");
        }
        Budget budget = elections.byId(electionId).budget(project.budgetId);
        int left = budget.standing().size() - 1;
        if (left == 0
                || budget.rule()
                        .objection(
                                left,
                                Math.min(left, budget.terms().minRanks()),
                                Math.min(left, budget.terms().maxRanks()))
                        .isPresent()) {
            throw Refusal.because("lifecycle.neededProject");
        }
        String reason = Changes.requireReason(givenReason, validation);
        validation.requireValid();
        project.withdrawnReason = reason;
        project.version++;
        audit.announce(
                electionId, actor.email(), "withdrawn", project.wording.name().main(), reason);
    }

    /** Its callers start no transaction, so the picture stays stored when the form is refused. */
    private ProjectCommand commandOf(Form form, Election election) {
        return SetupForms.project(
                form,
                election.denomination(),
                SetupForms.keptPicture(form, "picture", pictures.readPhoto(form, "picture"), pictures));
    }

    private static List<ProjectEntity> chosen(long electionId, List<Integer> numbers, Validation validation) {
        Set<Integer> wanted = new TreeSet<>(numbers);
        List<ProjectEntity> found = ProjectEntity.of(electionId).stream()
                .filter(project -> wanted.contains(project.number))
                .toList();
        found.forEach(project -> wanted.remove(project.number));
        wanted.forEach(number -> validation.reject("projects", "project.unknown", number));
        if (numbers.isEmpty()) {
            validation.reject("projects", "project.noneChosen");
        }
        return found;
    }

    private static FieldValues frozenPart(ProjectDetails details, Election election) {
        return new FieldValues().with(details, election.denomination());
    }

    private static String label(ProjectEntity project) {
        return project.wording.name().main() + " (" + project.reference + ")";
    }
}
