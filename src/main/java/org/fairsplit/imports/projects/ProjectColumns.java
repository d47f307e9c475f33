package org.fairsplit.imports.projects;

import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.FieldValues;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.election.commands.ProjectDetails;
import org.fairsplit.election.commands.StoredAmount;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.election.conditions.ProjectConditionsCommand;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Sheet;
import org.fairsplit.formats.SheetRow;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.formats.money.Percentages;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Funding;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Violation;
import org.jspecify.annotations.Nullable;

/** The columns of a list of projects: what they are called, how a row is read, and how a saved project is written. */
public final class ProjectColumns {
    public static final Field NAME = Field.PROJECT_NAME.asRequired();
    private static final Field ALT_TEXT = Field.of(
            "pictureAlt",
            "alt, alt text, alternative text, picture description, image description, what the picture shows, texto alternativo, texte alternatif, tekst alternatywny");
    private static final Field ALTERNATIVES =
            Field.of("exclusiveGroup", "group of alternatives, alternatives, exclusive group");
    private static final Set<String> PICTURES =
            Set.of("picture", "image", "photo", "imagen", "foto", "zdjecie", "صوره");

    /** @param usual whether the preview offers it for matching even if the sheet has no heading for it */
    public record Column(Field field, String label, boolean usual) {}

    private final Denomination money;
    private final List<Column> columns = new ArrayList<>();

    /** @param budgets those that the list may be for */
    public ProjectColumns(Election election, List<Budget> budgets) {
        this.money = election.denomination();
        boolean needsCosts = budgets.stream().allMatch(budget -> budget.terms().funding() != Funding.OPEN);
        List<Column> texts = List.of(
                new Column(NAME, "Name", true),
                new Column(Field.DESCRIPTION, "Description", true),
                new Column(Field.CATEGORY, "Category", true),
                new Column(Field.PLACE, "Place", true),
                new Column(ALT_TEXT, "What the picture shows", false));
        columns.add(new Column(Field.PROJECT_ID, "Number", true));
        columns.add(texts.get(0));
        columns.add(new Column(needsCosts ? Field.COST.asRequired() : Field.COST, "Cost", true));
        columns.add(new Column(Field.MINIMUM, "Minimum", false));
        columns.addAll(texts.subList(1, texts.size()));
        columns.add(new Column(Field.COORDINATES, "Coordinates", false));
        columns.add(new Column(Field.LATITUDE, "Latitude", false));
        columns.add(new Column(Field.LONGITUDE, "Longitude", false));
        columns.add(new Column(ALTERNATIVES, "Group of alternatives", false));
        columns.add(new Column(Field.DISTRICT, "District", true));
        for (Language language : Language.values()) {
            String english = language.locale().getDisplayLanguage(ULocale.ENGLISH);
            if (language != election.language()) {
                texts.forEach(text -> columns.add(new Column(
                        Field.of(
                                text.field().key() + "." + language.code(),
                                text.label() + " " + english + ", " + text.label() + " " + language.ownName()),
                        text.label() + " in " + english,
                        false)));
            }
        }
    }

    public List<Column> all() {
        return columns;
    }

    /** Those that the sheet has, and that a preview shows. The district is its heading, and no column. */
    public List<Column> shownIn(Sheet sheet) {
        return columns.stream()
                .filter(column -> has(sheet, column.field()) && !column.field().equals(Field.DISTRICT))
                .toList();
    }

    public static boolean namesPictures(Sheet sheet) {
        return sheet.headings().stream()
                .anyMatch(heading ->
                        PICTURES.contains(Folding.words(heading).replaceFirst("s?( url| link| file)?$", "")));
    }

    public static boolean has(Sheet sheet, Field field) {
        return sheet.column(field) != Sheet.NO_COLUMN;
    }

    /** A column that is missing leaves the saved value, and an empty cell clears it. A minimum needs part funding. */
    public ProjectCommand read(Sheet sheet, SheetRow row, String reference, Funding funding, Validation validation) {
        Map<String, String> cells = new HashMap<>();
        shownIn(sheet).forEach(column -> cells.put(column.field().key(), row.text(column.field())));
        Function<String, TextCommand> text =
                key -> TextCommand.of(cells.get(key), language -> cells.get(key + "." + language.code()));
        return new ProjectCommand(
                reference,
                has(sheet, Field.COST) ? new Clearable<>(amount(row, Field.COST)) : null,
                text.apply("name"),
                text.apply("description"),
                text.apply("category"),
                text.apply("place"),
                text.apply(ALT_TEXT.key()),
                null,
                new ProjectConditionsCommand(
                        has(sheet, Field.MINIMUM) && funding == Funding.CAPPED ? new Clearable<>(minimum(row)) : null,
                        cells.get(ALTERNATIVES.key())),
                coordinates(sheet, row, validation));
    }

    private @Nullable BigDecimal amount(SheetRow row, Field field) {
        return row.text(field).isEmpty() ? null : StoredAmount.toAmount(row.amount(field, money.decimals()), money);
    }

    private ProjectConditionsCommand.@Nullable Minimum minimum(SheetRow row) {
        String text = row.text(Field.MINIMUM);
        BigDecimal percent;
        try {
            percent = Percentages.find(text);
        } catch (FormatException fault) {
            throw row.problem(Field.MINIMUM, String.valueOf(fault.getMessage()));
        }
        BigDecimal value = percent != null ? percent : amount(row, Field.MINIMUM);
        return value == null ? null : new ProjectConditionsCommand.Minimum(value, percent != null);
    }

    private static @Nullable Clearable<Coordinates> coordinates(Sheet sheet, SheetRow row, Validation validation) {
        if (!has(sheet, Field.COORDINATES) && !has(sheet, Field.LATITUDE) && !has(sheet, Field.LONGITUDE)) {
            return null;
        }
        String pair = (row.unformatted(Field.LATITUDE) + ";" + row.unformatted(Field.LONGITUDE)).replace(',', '.');
        return new Clearable<>(Coordinates.parse(pair.equals(";") ? row.text(Field.COORDINATES) : pair, validation));
    }

    /** The label of the column that a violation is about. */
    public String labelOf(Violation violation) {
        return columns.stream()
                .filter(column -> formField(column.field()).equals(violation.field()))
                .map(Column::label)
                .findFirst()
                .orElse("Name");
    }

    /** A value as it will be saved. */
    public String shown(Field field, ProjectDetails project) {
        Coordinates place = project.coordinates();
        Long amount = field.key().equals(Field.COST.key())
                ? project.cost()
                : field.equals(Field.MINIMUM) ? project.conditions().minimum() : null;
        if (amount != null) {
            return Texts.in(Language.EN).money(amount, money);
        }
        if (place != null && (field.equals(Field.LATITUDE) || field.equals(Field.LONGITUDE))) {
            return place.text().split(", ", -1)[field.equals(Field.LATITUDE) ? 0 : 1];
        }
        return new FieldValues()
                .with(project, money)
                .with(project.wording())
                .with(place)
                .get(formField(field));
    }

    private static String formField(Field field) {
        return field.equals(Field.PROJECT_ID) ? "reference" : field.key();
    }

    /** The budgets' projects, to be corrected and loaded again. Beyond the first six, only columns in use are written. */
    public static void writeTemplate(Election election, List<Budget> budgets, SheetWriter sheet) {
        Map<String, Function<Project, @Nullable Object>> cells = new LinkedHashMap<>();
        Denomination money = election.denomination();
        cells.put("Number", Project::reference);
        cells.put("Name", project -> project.name().main());
        cells.put("Cost", project -> StoredAmount.toAmount(project.cost(), money));
        cells.put("Description", project -> project.wording().description().main());
        cells.put("Category", project -> project.wording().category().main());
        cells.put("Place", project -> project.wording().place().main());
        List<Project> projects =
                budgets.stream().flatMap(budget -> budget.projects().stream()).toList();
        if (budgets.size() > 1) {
            cells.put("District", project -> Wards.nameOf(election, election.budget(project.budgetId())));
        }
        if (projects.stream().anyMatch(project -> project.conditions().minimum() != null)) {
            cells.put(
                    "Minimum",
                    project -> StoredAmount.toAmount(project.conditions().minimum(), money));
        }
        if (projects.stream()
                .anyMatch(project -> !project.conditions().exclusiveGroup().isEmpty())) {
            cells.put("Group of alternatives", project -> project.conditions().exclusiveGroup());
        }
        if (projects.stream().anyMatch(project -> project.coordinates() != null)) {
            cells.put(
                    "Coordinates",
                    project -> new FieldValues().with(project.coordinates()).get("coordinates"));
        }
        sheet.row(List.copyOf(cells.keySet()));
        projects.forEach(project -> sheet.row(cells.values().stream()
                .<@Nullable Object>map(cell -> cell.apply(project))
                .toList()));
    }
}
