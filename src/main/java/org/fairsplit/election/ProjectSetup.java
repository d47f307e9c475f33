package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.tally.Funding;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

/** Adds, changes, removes and withdraws projects. */
@ApplicationScoped
@Transactional
public class ProjectSetup {
    public static final int MOST_PER_BUDGET = 1000;

    // It has to survive a list in a Pabulib cell, and a line typed from a paper ballot.
    private static final Pattern REFERENCE = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}./_-]{0,39}");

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
        return project.wording().write(frozenPart(election, project)).set("version", project.version());
    }

    /** Leaves what is wrong with one project in its form, and changes nothing. */
    public static void check(Election election, Budget budget, Form form) {
        Draft.read(form, election, budget);
    }

    /** The project that a row of a list stands for: the one with its reference or, if it gives none, with its name. */
    public static Optional<Project> match(Budget budget, Form row) {
        String reference = row.value("reference");
        return budget.projects().stream()
                .filter(project -> reference.isEmpty()
                        ? project.name().main().equalsIgnoreCase(row.value("name"))
                        : project.reference().equalsIgnoreCase(reference))
                .findFirst();
    }

    public int add(Staff actor, long electionId, long budgetId, Form form) {
        String pictureId = pictures.readPhoto(form, "picture");
        Changes.requireBeforeOpening(elections.forChange(electionId));
        Election election = elections.byId(electionId);
        Draft draft = Draft.read(form, election, election.budget(budgetId));
        requireAltText(form, pictureId);
        form.requireValid();
        requireRoom(election.budget(budgetId), 1);
        ProjectEntity project = new Numbering(election).create(BudgetEntity.in(electionId, budgetId), draft, form);
        project.pictureId = pictureId;
        audit.record(electionId, actor.email(), "project-added", label(project));
        checklist.requireStillReady(elections.byId(electionId));
        return project.number;
    }

    /** All or nothing. A row that {@link #match matches} a project changes it, so loading twice adds nothing. */
    public Loaded load(Staff actor, long electionId, long budgetId, List<Form> rows) {
        Changes.requireBeforeOpening(elections.forChange(electionId));
        Election election = elections.byId(electionId);
        Budget budget = election.budget(budgetId);
        BudgetEntity owner = BudgetEntity.in(electionId, budgetId);
        var numbering = new Numbering(election);
        rows.forEach(row -> numbering.reserve(row.value("reference")));
        int added = 0;
        int changed = 0;
        Set<String> seen = new HashSet<>();
        for (Form row : rows) {
            Project known = match(budget, row).orElse(null);
            String identity = known != null
                    ? known.reference()
                    : row.value(row.value("reference").isEmpty() ? "name" : "reference");
            if (!seen.add(identity.toLowerCase(Locale.ROOT))) {
                throw row.refuse("name", "The list has “" + identity + "” twice.");
            }
            if (known != null) {
                row.set("reference", known.reference()).fillFrom(formOf(election, known));
            }
            Draft draft = Draft.read(row, election, budget);
            row.requireValid();
            if (known == null) {
                requireRoom(budget, ++added);
                numbering.create(owner, draft, row);
            } else if (!draft.wording().equals(known.wording()) || !Objects.equals(draft.cost(), known.cost())) {
                draft.applyTo(ProjectEntity.in(electionId, known.number()));
                changed++;
            }
        }
        audit.record(
                electionId,
                actor.email(),
                "projects-loaded",
                budget.name().main() + ": " + added + " added, " + changed + " changed");
        checklist.requireStillReady(elections.byId(electionId));
        return new Loaded(added, changed, rows.size() - added - changed);
    }

    public void update(Staff actor, long electionId, int number, Form form) {
        String newPicture = pictures.readPhoto(form, "picture");
        Changes.requireCorrectable(elections.forChange(electionId));
        Election election = elections.byId(electionId);
        Project before = election.project(number);
        Form saved = formOf(election, before);
        boolean frozen = !election.state().beforeOpening();
        if (frozen) {
            Fields.requireUnchanged(form, frozenPart(election, before));
        }
        Fields.requireSameVersion(form, saved);
        boolean pictureChanges = newPicture != null || form.checked("removePicture");
        String changed = Changes.describe(form, saved, pictureChanges ? "picture" : "");
        form.fillFrom(saved);
        Draft draft = Draft.read(form, election, election.budget(before.budgetId()));
        String pictureId = pictureChanges ? newPicture : before.pictureId();
        requireAltText(form, pictureId);
        form.required("reference", Integer.MAX_VALUE, "Enter the project's number.");
        if (!draft.reference().equalsIgnoreCase(before.reference())) {
            new Numbering(election).requireFree(draft.reference(), form);
        }
        String reason = frozen ? Fields.readReason(form) : "";
        form.requireValid();
        ProjectEntity project = ProjectEntity.in(electionId, number);
        draft.applyTo(project);
        project.pictureId = pictureId;
        audit.record(electionId, actor.email(), "project-changed", label(project) + ": " + changed);
        if (frozen) {
            audit.announce(
                    electionId,
                    actor.email(),
                    "corrected",
                    project.wording.name().main(),
                    reason);
        }
    }

    public void remove(Staff actor, long electionId, int number) {
        Changes.requireBeforeOpening(elections.forChange(electionId));
        ProjectEntity project = ProjectEntity.in(electionId, number);
        project.delete();
        audit.record(electionId, actor.email(), "project-removed", label(project));
        checklist.requireStillReady(elections.byId(electionId));
    }

    /** Ballots keep their other ranks; the count skips the project. */
    public void withdraw(Staff actor, long electionId, int number, Form form) {
        lifecycle.accepting(electionId);
        ProjectEntity project = ProjectEntity.in(electionId, number);
        if (project.withdrawnReason != null) {
            throw Refusal.conflict("This project is withdrawn already.");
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
            throw Refusal.conflict(
                    "Without this project the budget could not be counted. Cancel the election instead.");
        }
        String reason = Fields.readReason(form);
        form.requireValid();
        project.withdrawnReason = reason;
        project.version++;
        audit.announce(
                electionId, actor.email(), "withdrawn", project.wording.name().main(), reason);
    }

    private static Form frozenPart(Election election, Project project) {
        return new Form()
                .set("reference", project.reference())
                .set("cost", Fields.amount(project.cost(), election.denomination()));
    }

    private static void requireAltText(Form form, @Nullable String pictureId) {
        if (pictureId != null) {
            form.required("pictureAlt", Integer.MAX_VALUE, "Describe the picture for people who cannot see it.");
        }
    }

    private static void requireRoom(Budget budget, int more) {
        if (budget.projects().size() + more > MOST_PER_BUDGET) {
            throw Refusal.conflict("A budget can have at most " + MOST_PER_BUDGET + " projects.");
        }
    }

    private static String label(ProjectEntity project) {
        return project.wording.name().main() + " (" + project.reference + ")";
    }

    private record Draft(String reference, @Nullable Long cost, ProjectWording wording) {
        static Draft read(Form form, Election election, Budget budget) {
            ProjectWording wording = ProjectWording.read(form);
            boolean costless = budget.terms().funding() == Funding.OPEN
                    && form.value("cost").isEmpty();
            Long cost = costless ? null : Fields.readAmount(form, "cost", election.denomination());
            String reference = form.value("reference");
            if (!reference.isEmpty() && !REFERENCE.matcher(reference).matches()) {
                form.reject(
                        "reference",
                        "A project's number has up to 40 letters and digits, with . / _ or - but no spaces.");
            }
            return new Draft(reference, cost, wording);
        }

        void applyTo(ProjectEntity project) {
            project.reference = reference;
            project.cost = cost;
            project.wording = wording;
            project.version++;
        }
    }

    /** Hands out numbers, and references to projects that come without one. Both are unique in the election. */
    private static final class Numbering {
        private final Set<String> taken = new HashSet<>();
        private final Set<String> reserved = new HashSet<>();
        private int lastNumber;

        Numbering(Election election) {
            for (Project project : election.projects()) {
                taken.add(project.reference().toLowerCase(Locale.ROOT));
                lastNumber = Math.max(lastNumber, project.number());
            }
        }

        void reserve(String reference) {
            reserved.add(reference);
        }

        void requireFree(String reference, Form form) {
            if (!taken.add(reference.toLowerCase(Locale.ROOT))) {
                throw form.refuse("reference", "Another project in this election has the number " + reference + ".");
            }
        }

        ProjectEntity create(BudgetEntity budget, Draft draft, Form form) {
            lastNumber++;
            String reference = draft.reference();
            for (int candidate = lastNumber; reference.isEmpty(); candidate++) {
                String text = Integer.toString(candidate);
                reference = taken.contains(text) || reserved.contains(text) ? "" : text;
            }
            requireFree(reference, form);
            return ProjectEntity.create(budget, lastNumber, reference, draft.cost(), draft.wording());
        }
    }
}
