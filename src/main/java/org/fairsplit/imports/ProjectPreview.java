package org.fairsplit.imports;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.commands.ProjectDetails;
import org.fairsplit.election.commands.ProjectRows;
import org.fairsplit.election.conditions.BudgetConditions;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.Sheet;
import org.fairsplit.formats.SheetRow;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.imports.projects.ProjectColumns;
import org.fairsplit.imports.projects.ProjectPlan;
import org.fairsplit.imports.projects.Wards;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** One reading of a list of projects, which makes its plan and tells the findings what that would do, ward by ward. */
final class ProjectPreview {
    private static final int MOST_ROWS = 20_000;
    private static final int LINES_FOR_A_WARD = 15;

    private record Listed(SheetRow row, String reference, Wards.Ward ward) {}

    private final Election election;
    private final @Nullable Budget only;
    private final Sheet sheet;
    private final ProjectColumns columns;
    private final Choices choices;
    private final Findings findings;
    private final Wards wards;
    private final ProjectPlan plan;
    private final Map<Wards.Ward, List<Preview.Line>> lines = new HashMap<>();
    private final Map<Wards.Ward, Long> costs = new HashMap<>();
    private final List<Message> renamed = new ArrayList<>();

    /** @param only the one budget among several that takes rows; null if all do */
    ProjectPreview(
            Election election,
            @Nullable Budget only,
            Sheet sheet,
            ProjectColumns columns,
            Choices choices,
            Findings findings) {
        this.election = election;
        this.only = only;
        this.sheet = sheet;
        this.columns = columns;
        this.choices = choices;
        this.findings = findings;
        this.wards = new Wards(election, only == null, choices::get);
        this.plan = new ProjectPlan(election, only == null);
    }

    ProjectPlan read() {
        findings.columns(columns.shownIn(sheet).stream()
                .map(ProjectColumns.Column::heading)
                .toList());
        List<Listed> listed = list();
        columns.leaveOut(FarPlaces.unwanted(election, places(listed), choices, findings));
        if (findings.asking()) {
            return plan;
        }
        int elsewhere = 0;
        for (Listed project : listed) {
            Wards.Destination destination = wards.destination(project.ward());
            if (isElsewhere(destination)) {
                elsewhere++;
            } else if (!findings.full()) {
                review(project, destination);
            }
        }
        show(listed);
        note(elsewhere);
        List<Effect> effects = plan.steps().stream().map(ProjectPreview::effect).toList();
        findings.counts(
                Collections.frequency(effects, Effect.NEW),
                Collections.frequency(effects, Effect.CHANGED),
                Collections.frequency(effects, Effect.UNCHANGED));
        return plan;
    }

    /** Every ward has to be known before any is settled, since one may be answered with another. */
    private List<Listed> list() {
        List<Listed> listed = new ArrayList<>();
        long characters = 0;
        for (SheetRow row : sheet) {
            characters += row.cells().stream().mapToLong(String::length).sum();
            if (characters > Limits.PROJECT_CHARACTERS || listed.size() == MOST_ROWS) {
                throw new FormatException(Message.of("importProjects.tooLong", Limits.PROJECT_CHARACTERS, MOST_ROWS));
            }
            if (findings.full()) {
                break;
            }
            try {
                String reference = referenceOf(row.text(Field.PROJECT_ID));
                listed.add(new Listed(row, reference, wardOf(row, reference)));
            } catch (FormatException fault) {
                findings.problem(row.number(), fault);
            }
        }
        return listed;
    }

    /** 12.0 is 12, unless a project has that very number, or our own download says so and there is no 12. */
    private String referenceOf(String typed) {
        String plain = Columns.withoutZeroDecimal(typed);
        return plain.equals(typed)
                        || isKnown(typed)
                        || (sheet.startsWith(Sheet.OWN_PROJECT_HEADINGS) && !isKnown(plain))
                ? typed
                : plain;
    }

    private boolean isKnown(String reference) {
        return !ProjectRows.closest(election.projects(), reference, "").isEmpty();
    }

    private Map<SheetRow, Coordinates> places(List<Listed> listed) {
        Map<SheetRow, Coordinates> places = new LinkedHashMap<>();
        listed.forEach(project ->
                ProjectColumns.placeIn(sheet, project.row()).ifPresent(place -> places.put(project.row(), place)));
        return places;
    }

    private Wards.Ward wardOf(SheetRow row, String reference) {
        if (ProjectColumns.has(sheet, Field.DISTRICT)) {
            String district = row.text(Field.DISTRICT);
            return wards.named(district.isEmpty() ? row.section() : district);
        }
        if (only != null) {
            return wards.of(only);
        }
        if (!row.section().isEmpty()) {
            return wards.named(row.section());
        }
        if (!election.severalBudgets()) {
            return wards.of(election.budgets().get(0));
        }
        List<Project> known = ProjectRows.closest(election.projects(), reference, row.text(ProjectColumns.NAME));
        return known.size() == 1 ? wards.of(election.budget(known.get(0).budgetId())) : wards.unknown("");
    }

    private boolean isElsewhere(Wards.Destination destination) {
        return destination instanceof Wards.LeftOut
                || (only != null
                        && destination instanceof Wards.Existing existing
                        && existing.budget().id() != only.id());
    }

    private void review(Listed project, Wards.Destination destination) {
        int number = project.row().number();
        var validation = new Validation();
        ProjectPlan.Step step;
        try {
            Funding funding = plan.budgetAt(destination).terms().funding();
            step = plan.add(
                    destination,
                    new ProjectRows.Row(
                            columns.read(sheet, project.row(), project.reference(), funding, validation), validation));
        } catch (FormatException fault) {
            findings.problem(number, fault);
            return;
        }
        validation
                .violations()
                .forEach(violation -> findings.problem(
                        number,
                        Message.of("importPreview.inCell", number, columns.headingOf(violation), violation.problem())));
        ProjectDetails details = step.outcome().details();
        Project known = step.outcome().known();
        if (known != null
                && !Folding.same(known.name().main(), details.wording().name().main())) {
            renamed.add(Message.of("importProjects.inRow", quote(known.name().main()), number));
        }
        costs.merge(
                project.ward(),
                Objects.requireNonNullElse(details.cost(), 0L),
                (sum, cost) -> Math.min(sum + cost, Long.MAX_VALUE / 2));
        List<Preview.Line> shown = lines.computeIfAbsent(project.ward(), unused -> new ArrayList<>());
        if (!validation.failed() && shown.size() < LINES_FOR_A_WARD) {
            List<Message> cells = columns.shownIn(sheet).stream()
                    .map(column -> columns.shown(column.field(), details, Findings::cell))
                    .toList();
            shown.add(Findings.lineOf(
                    number,
                    cells,
                    step.moves()
                            ? Message.of("importProjects.moved")
                            : effect(step).label()));
        }
    }

    /** A list for one budget, with nothing to ask, is one plain table. */
    private void show(List<Listed> listed) {
        if (wards.all().stream().noneMatch(Wards.Ward::asked) && (only != null || !election.severalBudgets())) {
            lines.values().forEach(all -> all.forEach(findings::line));
            return;
        }
        for (Wards.Ward ward : wards.all()) {
            Wards.Destination destination = wards.destination(ward);
            if (ward.asked() || !isElsewhere(destination)) {
                long rows = listed.stream()
                        .filter(project -> project.ward().equals(ward))
                        .count();
                findings.ward(new Preview.Ward(
                        ward.name(),
                        Words.toStored(summary(rows, costs.getOrDefault(ward, 0L), destination)),
                        ward.asked() ? question(ward, destination) : null,
                        lines.getOrDefault(ward, List.of()),
                        rows));
            }
        }
    }

    private Preview.WardQuestion question(Wards.Ward ward, Wards.Destination destination) {
        return new Preview.WardQuestion(
                Wards.ANSWER + ward.id(),
                wards.canCreate(ward) ? Wards.AMOUNT + ward.id() : "",
                wards.options(ward).stream()
                        .map(option -> new Preview.Option(option.value(), Words.toStored(option.wording())))
                        .toList(),
                wards.lookAlike(ward).orElse(""),
                !(destination instanceof Wards.Unsettled),
                destination instanceof Wards.Unsettled open && open.problem() != null
                        ? new Form.Problem(open.field(), Words.toStored(open.problem()))
                        : null);
    }

    private Message summary(long rows, long cost, Wards.Destination destination) {
        Message size =
                Message.of(cost == 0 ? "importWards.projects" : "importWards.projectsCosting", rows, money(cost));
        if (isElsewhere(destination)) {
            return Message.of("importWards.leftOut", size);
        }
        if (destination instanceof Wards.Existing existing) {
            Long amount = existing.budget().terms().amount();
            String name = existing.budget().name().main();
            return amount == null
                    ? Message.of("importWards.forBudget", size, name)
                    : Message.of("importWards.forBudgetOf", size, name, money(amount));
        }
        return destination instanceof Wards.Created created
                ? Message.of(
                        "importWards.forNewBudget",
                        size,
                        created.name(),
                        money(created.amount()),
                        plan.roundsFiner(created))
                : Message.of("importWards.unplaced", size);
    }

    private void note(int elsewhere) {
        sheet.remarks().forEach(findings::note);
        columns.notes().forEach(findings::note);
        wards.notes().forEach(findings::note);
        // A second list that is numbered from 1 again would replace the first.
        if (!renamed.isEmpty()) {
            findings.note(Message.of("importProjects.renamed", Findings.some(renamed)));
        }
        if (plan.steps().stream()
                .anyMatch(step -> step.row()
                        .validation()
                        .of("reference")
                        .filter(violation -> violation.key().equals("project.inOtherBudget"))
                        .isPresent())) {
            findings.note(Message.of("importProjects.numberAfresh"));
        }
        if (elsewhere > 0 && only != null) {
            findings.note(Message.of("importProjects.elsewhere", elsewhere));
        }
        if (elsewhere > 0 && plan.steps().isEmpty() && findings.sound()) {
            findings.problem(Message.of("importProjects.allLeftOut"));
        }
        if (ProjectColumns.has(sheet, Field.MINIMUM)
                && plan.steps().stream()
                        .anyMatch(step ->
                                plan.budgetAt(step.destination()).terms().funding() != Funding.CAPPED)) {
            findings.note(Message.of("importProjects.minimumsUnread"));
        }
        noteWhatIsTakenOver();
        if (ProjectColumns.namesPictures(sheet)) {
            findings.note(Message.of("importProjects.picturesNotFetched"));
        }
        if (only == null && findings.sound() && !plan.steps().isEmpty()) {
            plan.emptyBudgets()
                    .forEach(budget -> findings.note(Message.of(
                            "importProjects.emptyBudget", budget.name().main())));
        }
    }

    private void noteWhatIsTakenOver() {
        BudgetConditions conditions = plan.model().terms().conditions();
        if (plan.steps().stream().anyMatch(step -> step.destination() instanceof Wards.Created)) {
            findings.note(Message.of(
                    "importProjects.settingsTakenOver", plan.model().name().main(), conditions.threshold()));
        }
        plan.steps().stream()
                .filter(step -> step.outcome().details().conditions().minimum() == null)
                .map(step ->
                        plan.budgetAt(step.destination()).terms().conditions().minimumPercent())
                .filter(percent -> percent > 0)
                .distinct()
                .forEach(percent -> findings.note(Message.of("importProjects.minimumPercent", percent)));
    }

    private String money(long minorUnits) {
        return Texts.in(Language.EN).money(minorUnits, election.denomination());
    }

    private static Effect effect(ProjectPlan.Step step) {
        return step.moves() ? Effect.CHANGED : Effect.of(step.outcome());
    }
}
