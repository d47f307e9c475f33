package org.fairsplit.imports;

import com.ibm.icu.util.ULocale;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.ProjectWording;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.FieldValues;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.election.commands.ProjectDetails;
import org.fairsplit.election.commands.ProjectRows;
import org.fairsplit.election.commands.StoredAmount;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.Sheet;
import org.fairsplit.formats.SheetRow;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Funding;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Violation;

@ApplicationScoped
class ProjectImporter implements Importer {
    private static final Field NAME = Field.PROJECT_NAME.asRequired();
    private static final Map<Field, String> TEXTS = new LinkedHashMap<>();

    static {
        TEXTS.put(NAME, "Name");
        TEXTS.put(Field.DESCRIPTION, "Description");
        TEXTS.put(Field.CATEGORY, "Category");
        TEXTS.put(Field.PLACE, "Place");
    }

    @Inject
    ProjectSetup projects;

    /** It holds the budget's projects, so that they can be corrected in a spreadsheet and loaded again. */
    @Override
    public void writeTemplate(Election election, long budgetId, SheetWriter sheet) {
        sheet.row("Number", "Name", "Cost", "Description", "Category", "Place");
        for (Project project : election.budget(budgetId).projects()) {
            ProjectWording wording = project.wording();
            Long cost = project.cost();
            sheet.row(
                    project.reference(),
                    wording.name().main(),
                    cost == null
                            ? null
                            : BigDecimal.valueOf(cost, election.denomination().decimals()),
                    wording.description().main(),
                    wording.category().main(),
                    wording.place().main());
        }
    }

    @Override
    public void read(UploadRun run, Election election, Path file, Findings findings) {
        Budget budget = election.budget(run.upload().budgetId());
        Field cost = budget.terms().funding() == Funding.OPEN ? Field.COST : Field.COST.asRequired();
        Columns columns = columns(election, cost);
        try (Sheet sheet = columns.open(run, file, findings)) {
            if (!findings.sound()) {
                return;
            }
            List<Field> found = new ArrayList<>(columns.foundIn(sheet));
            boolean byDistrict = found.remove(Field.DISTRICT);
            findings.columns(found.stream().map(columns::label).toList());
            List<ProjectRows.Row> rows = new Reading(election, budget, columns, found, byDistrict, findings).of(sheet);
            sheet.warnings().forEach(findings::note);
            if (run.upload().importing() && findings.sound()) {
                run.report("Saving");
                ProjectSetup.Loaded loaded = projects.loadRows(run.actor(), election.id(), budget.id(), rows);
                findings.counts(loaded.added(), loaded.changed(), loaded.unchanged());
            }
        }
    }

    private static Columns columns(Election election, Field cost) {
        var columns =
                new Columns().add(Field.PROJECT_ID, "Number").add(NAME, "Name").add(cost, "Cost");
        TEXTS.forEach(columns::add);
        if (election.severalBudgets()) {
            columns.add(Field.DISTRICT, "District");
        }
        for (Language language : Language.values()) {
            String english = language.locale().getDisplayLanguage(ULocale.ENGLISH);
            if (language != election.language()) {
                TEXTS.forEach((field, label) -> columns.addRare(
                        Field.of(
                                field.key() + "." + language.code(),
                                label + " " + english + ", " + label + " " + language.ownName()),
                        label + " in " + english));
            }
        }
        return columns;
    }

    private record Reading(
            Election election,
            Budget budget,
            Columns columns,
            List<Field> found,
            boolean byDistrict,
            Findings findings) {
        List<ProjectRows.Row> of(Sheet sheet) {
            var review = new ProjectRows(election, budget);
            List<ProjectRows.Row> rows = new ArrayList<>();
            List<Effect> effects = new ArrayList<>();
            List<String> renamed = new ArrayList<>();
            int elsewhere = 0;
            long characters = 0;
            for (SheetRow row : sheet) {
                characters += row.cells().stream().mapToLong(String::length).sum();
                if (rows.size() > ProjectSetup.MOST_PER_BUDGET || findings.full()) {
                    break;
                }
                if (characters > Limits.PROJECT_CHARACTERS) {
                    throw new FormatException(String.format(
                            Locale.UK,
                            "The list has more than %,d characters, which is the limit. Load it in parts.",
                            Limits.PROJECT_CHARACTERS));
                }
                try {
                    if (byDistrict && inAnotherBudget(row)) {
                        elsewhere++;
                        continue;
                    }
                    var read = new ProjectRows.Row(commandOf(row), new Validation());
                    ProjectRows.Outcome outcome = review.next(read);
                    report(row.number(), outcome, read.validation());
                    Project known = outcome.known();
                    if (known != null
                            && !known.name()
                                    .main()
                                    .equalsIgnoreCase(
                                            outcome.details().wording().name().main())) {
                        renamed.add(FormatException.quote(known.name().main()) + " in row " + row.number());
                    }
                    effects.add(Effect.of(outcome));
                    rows.add(read);
                } catch (FormatException fault) {
                    findings.problem(fault);
                }
            }
            // A second list that is numbered from 1 again would replace the first.
            if (!renamed.isEmpty()) {
                findings.note("Projects that are here get another name, because a row has their number: "
                        + Findings.some(renamed) + " If these rows are other projects, set Number to “No column”.");
            }
            if (elsewhere > 0) {
                findings.note("Rows for another budget or district are left out: " + elsewhere
                        + ". Load the same file there too. To keep them here, set District to “No column”.");
            }
            if (rows.isEmpty() && elsewhere > 0) {
                findings.problem("Every row is for another budget.");
            }
            findings.counts(
                    Collections.frequency(effects, Effect.NEW),
                    Collections.frequency(effects, Effect.CHANGED),
                    Collections.frequency(effects, Effect.UNCHANGED));
            return rows;
        }

        private boolean inAnotherBudget(SheetRow row) {
            String typed = row.text(Field.DISTRICT);
            Predicate<Budget> named = other -> (typed.isEmpty() && other.forEveryone())
                    || other.name().main().equalsIgnoreCase(typed)
                    || election.district(typed)
                            .filter(other.terms().district()::equals)
                            .isPresent();
            return !named.test(budget) && election.budgets().stream().anyMatch(named);
        }

        private ProjectCommand commandOf(SheetRow row) {
            Map<String, String> cells = new HashMap<>();
            Clearable<BigDecimal> cost = null;
            Denomination money = election.denomination();
            for (Field field : found) {
                cells.put(keyOf(field), row.text(field));
                if (isCost(field)) {
                    cost = new Clearable<>(
                            row.text(field).isEmpty()
                                    ? null
                                    : StoredAmount.toAmount(row.amount(field, money.decimals()), money));
                }
            }
            String reference = cells.getOrDefault("reference", "");
            Function<String, TextCommand> text =
                    key -> TextCommand.of(cells.get(key), language -> cells.get(key + "." + language.code()));
            return new ProjectCommand(
                    ProjectRows.match(budget, reference, "").isPresent()
                            ? reference
                            : Columns.withoutZeroDecimal(reference),
                    cost,
                    text.apply("name"),
                    text.apply("description"),
                    text.apply("category"),
                    text.apply("place"),
                    TextCommand.UNCHANGED,
                    null);
        }

        private void report(int row, ProjectRows.Outcome outcome, Validation validation) {
            for (Violation violation : validation.violations()) {
                String column = found.stream()
                        .filter(field -> keyOf(field).equals(violation.field()))
                        .map(columns::label)
                        .findFirst()
                        .orElse("Name");
                findings.problem("Row " + row + ", " + column + ": " + violation.message());
            }
            if (!validation.failed()) {
                findings.line(
                        row,
                        found.stream()
                                .map(field -> shown(field, outcome.details()))
                                .toList(),
                        Effect.of(outcome).label());
            }
        }

        private String shown(Field field, ProjectDetails project) {
            Denomination money = election.denomination();
            return isCost(field) && project.cost() != null
                    ? Texts.in(Language.EN).money(project.cost(), money)
                    : new FieldValues()
                            .with(project, money)
                            .with(project.wording())
                            .get(keyOf(field));
        }

        private static boolean isCost(Field field) {
            return field.key().equals(Field.COST.key());
        }

        private static String keyOf(Field field) {
            return field.equals(Field.PROJECT_ID) ? "reference" : field.key();
        }
    }
}
