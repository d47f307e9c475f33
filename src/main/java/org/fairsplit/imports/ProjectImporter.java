package org.fairsplit.imports;

import com.ibm.icu.util.ULocale;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.ProjectWording;
import org.fairsplit.formats.Amounts;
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
import org.fairsplit.web.Form;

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
    public void read(Job job, Election election, Path file, Findings findings) {
        Budget budget = election.budget(job.upload().budgetId());
        Field cost = budget.terms().funding() == Funding.OPEN ? Field.COST : Field.COST.asRequired();
        Columns columns = columns(election, cost);
        try (Sheet sheet = columns.open(job, file, findings)) {
            if (!findings.sound()) {
                return;
            }
            List<Field> found = new ArrayList<>(columns.foundIn(sheet));
            boolean byDistrict = found.remove(Field.DISTRICT);
            findings.columns(found.stream().map(columns::label).toList());
            List<Form> rows = new Reading(election, budget, columns, found, byDistrict, findings).of(sheet);
            sheet.warnings().forEach(findings::note);
            if (job.upload().importing() && findings.sound()) {
                job.report("Saving");
                ProjectSetup.Loaded loaded = projects.load(job.actor(), election.id(), budget.id(), rows);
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
        List<Form> of(Sheet sheet) {
            var review = new ProjectReview(election, budget);
            List<Form> rows = new ArrayList<>();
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
                    Form form = formOf(row);
                    Effect effect = review.review(form);
                    report(row.number(), form, effect);
                    ProjectSetup.match(budget, form)
                            .map(known -> known.name().main())
                            .filter(name -> !name.equalsIgnoreCase(form.value("name")))
                            .ifPresent(name -> renamed.add(FormatException.quote(name) + " in row " + row.number()));
                    effects.add(effect);
                    rows.add(form);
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

        private Form formOf(SheetRow row) {
            var form = new Form();
            int decimals = election.denomination().decimals();
            for (Field field : found) {
                String text = row.text(field);
                form.set(
                        keyOf(field),
                        isCost(field) && !text.isEmpty()
                                ? Amounts.editable(row.amount(field, decimals), decimals)
                                : text);
            }
            if (form.has("reference") && ProjectSetup.match(budget, form).isEmpty()) {
                form.set("reference", Columns.withoutZeroDecimal(form.value("reference")));
            }
            return form;
        }

        private void report(int row, Form form, Effect effect) {
            for (Form.Problem problem : form.problems()) {
                String column = found.stream()
                        .filter(field -> keyOf(field).equals(problem.field()))
                        .map(columns::label)
                        .findFirst()
                        .orElse("Name");
                findings.problem("Row " + row + ", " + column + ": " + problem.message());
            }
            if (!form.failed()) {
                findings.line(
                        row,
                        found.stream()
                                .map(field -> shown(field, form.value(keyOf(field))))
                                .toList(),
                        effect.label());
            }
        }

        private String shown(Field field, String value) {
            Denomination money = election.denomination();
            return isCost(field) && !value.isEmpty()
                    ? Texts.in(Language.EN).money(Amounts.parse(value, money.decimals()), money)
                    : value;
        }

        private static boolean isCost(Field field) {
            return field.key().equals(Field.COST.key());
        }

        private static String keyOf(Field field) {
            return field.equals(Field.PROJECT_ID) ? "reference" : field.key();
        }
    }
}
