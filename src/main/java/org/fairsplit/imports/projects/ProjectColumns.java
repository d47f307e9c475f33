package org.fairsplit.imports.projects;

import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
import org.fairsplit.formats.lists.HtmlText;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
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
    /** Names a picture that this server keeps. */
    private static final Field PICTURE = Field.of("fairsplitPicture", "picture in Fairsplit");

    private static final Pattern LONGITUDE_FIRST =
            Pattern.compile("\\b(?:(?:lon|lng|dlugosc)\\p{L}*\\b.*\\b(?:lat|szerokosc)|(?:long?|lng)lat|x ?y\\b)");
    private static final Map<String, Integer> LONGEST_LABELS = Map.of("category", 100, "place", 200);
    private static final Set<String> PICTURES =
            Set.of("picture", "image", "photo", "imagen", "foto", "zdjecie", "صوره");

    /** @param usual whether the preview shows it among the first, even if it has no column */
    public record Column(Field field, Message heading, boolean usual) {
        /** @deprecated Give a {@link Message}, which can be translated. */
        @Deprecated
        public Column(Field field, String label, boolean usual) {
            this(field, Message.verbatim(label), usual);
        }

        /** @deprecated Use {@link #heading}, which can be translated. */
        @Deprecated
        public String label() {
            return heading.english();
        }
    }

    private final Denomination money;
    private final List<Column> columns = new ArrayList<>();
    private final Predicate<String> keepsPicture;
    private final Warnings notes = new Warnings();
    private Set<Coordinates> unwanted = Set.of();

    /** @param budgets those that the list may be for */
    public ProjectColumns(Election election, List<Budget> budgets) {
        this(election, budgets, id -> false);
    }

    /** @param keepsPicture whether this server has the picture with that id */
    public ProjectColumns(Election election, List<Budget> budgets, Predicate<String> keepsPicture) {
        this.keepsPicture = keepsPicture;
        this.money = election.denomination();
        boolean needsCosts = budgets.stream().allMatch(budget -> budget.terms().funding() != Funding.OPEN);
        List<Column> texts = List.of(
                new Column(NAME, Message.of("importProjects.name"), true),
                new Column(Field.DESCRIPTION, Message.of("importProjects.description"), true),
                new Column(Field.CATEGORY, Message.of("importProjects.category"), true),
                new Column(Field.PLACE, Message.of("importProjects.place"), true),
                new Column(ALT_TEXT, Message.of("importProjects.pictureAlt"), false));
        columns.add(new Column(Field.PROJECT_ID, Message.of("importProjects.number"), true));
        columns.add(texts.get(0));
        columns.add(
                new Column(needsCosts ? Field.COST.asRequired() : Field.COST, Message.of("importProjects.cost"), true));
        columns.add(new Column(Field.MINIMUM, Message.of("importProjects.minimum"), false));
        columns.addAll(texts.subList(1, texts.size()));
        columns.add(new Column(Field.COORDINATES, Message.of("importProjects.coordinates"), false));
        columns.add(new Column(Field.LATITUDE, Message.of("importProjects.latitude"), false));
        columns.add(new Column(Field.LONGITUDE, Message.of("importProjects.longitude"), false));
        columns.add(new Column(ALTERNATIVES, Message.of("importProjects.alternatives"), false));
        columns.add(new Column(PICTURE, Message.of("importProjects.picture"), false));
        columns.add(new Column(Field.DISTRICT, Message.of("importProjects.district"), true));
        for (Language language : Language.values()) {
            if (language != election.language()) {
                texts.forEach(text -> columns.add(translated(text, language)));
            }
        }
    }

    /** Its heading is recognised in English, whatever language the page is in. */
    private static Column translated(Column text, Language language) {
        String english = language.locale().getDisplayLanguage(ULocale.ENGLISH);
        String label = text.heading().english();
        return new Column(
                Field.of(
                        text.field().key() + "." + language.code(),
                        label + " in " + english + ", " + label + " " + english + ", " + label + " "
                                + language.ownName()),
                Message.of("importProjects.translated", text.heading(), english),
                false);
    }

    public List<Column> all() {
        return columns;
    }

    /** What reading the rows has changed or passed over. */
    public List<Message> notes() {
        return notes.remarks();
    }

    /** Rows with one of these points are read as having no place. */
    public void leaveOut(Set<Coordinates> points) {
        unwanted = points;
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
        shownIn(sheet).forEach(column -> cells.put(column.field().key(), text(row, column)));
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
                picture(cells.get(PICTURE.key())),
                new ProjectConditionsCommand(
                        has(sheet, Field.MINIMUM) && funding == Funding.CAPPED ? new Clearable<>(minimum(row)) : null,
                        cells.get(ALTERNATIVES.key())),
                wanted(coordinates(sheet, row, validation)));
    }

    private String text(SheetRow row, Column column) {
        String whole = row.text(column.field());
        Integer most = LONGEST_LABELS.get(column.field().key().split("\\.", 2)[0]);
        if (most == null || whole.length() <= most) {
            return whole;
        }
        String shortened = Shortening.to(most, whole);
        notes.add(
                column.field().key(),
                () -> Message.of("importProjects.shortened", row.number(), column.heading(), most, shortened));
        return shortened;
    }

    private @Nullable Clearable<String> picture(@Nullable String id) {
        if (id != null && !id.isEmpty() && !keepsPicture.test(id)) {
            notes.add(Message.of("importProjects.picturesElsewhere"));
            return null;
        }
        return id == null ? null : new Clearable<>(id.isEmpty() ? null : id);
    }

    private @Nullable Clearable<Coordinates> wanted(@Nullable Clearable<Coordinates> place) {
        return place != null && place.value() != null && unwanted.contains(place.value())
                ? new Clearable<>(null)
                : place;
    }

    /** Empty also if the row's place cannot be read, which {@link #read} reports. */
    public static Optional<Coordinates> placeIn(Sheet sheet, SheetRow row) {
        try {
            return Optional.ofNullable(coordinates(sheet, row, new Validation()))
                    .map(Clearable::value);
        } catch (FormatException reportedWithItsRow) {
            return Optional.empty();
        }
    }

    private @Nullable BigDecimal amount(SheetRow row, Field field) {
        return row.text(field).isEmpty() ? null : StoredAmount.toAmount(row.amount(field, money.decimals()), money);
    }

    private ProjectConditionsCommand.@Nullable Minimum minimum(SheetRow row) {
        BigDecimal percent = row.minimumPercent();
        BigDecimal value = percent != null ? percent : amount(row, Field.MINIMUM);
        return value == null ? null : new ProjectConditionsCommand.Minimum(value, percent != null);
    }

    private static @Nullable Clearable<Coordinates> coordinates(Sheet sheet, SheetRow row, Validation validation) {
        if (!has(sheet, Field.COORDINATES) && !has(sheet, Field.LATITUDE) && !has(sheet, Field.LONGITUDE)) {
            return null;
        }
        String pair = (row.unformatted(Field.LATITUDE) + ";" + row.unformatted(Field.LONGITUDE)).replace(',', '.');
        if (!pair.equals(";") || !has(sheet, Field.COORDINATES)) {
            return new Clearable<>(Coordinates.parse(pair.equals(";") ? "" : pair, validation));
        }
        String heading = Folding.words(sheet.headings().get(sheet.column(Field.COORDINATES)));
        return new Clearable<>(Coordinates.parse(
                row.text(Field.COORDINATES), LONGITUDE_FIRST.matcher(heading).find(), validation));
    }

    /** The heading of the column that a violation is about. */
    public Message headingOf(Violation violation) {
        return columns.stream()
                .filter(column -> formField(column.field()).equals(violation.field()))
                .map(Column::heading)
                .findFirst()
                .orElse(Message.of("importProjects.name"));
    }

    /** @deprecated Use {@link #headingOf}, which can be translated. */
    @Deprecated
    public String labelOf(Violation violation) {
        return headingOf(violation).english();
    }

    /**
     * A value as it will be saved.
     *
     * @param cell makes the cell of a value that has no words of ours
     */
    public Message shown(Field field, ProjectDetails project, Function<String, Message> cell) {
        if (field.equals(PICTURE)) {
            return project.pictureId() == null ? cell.apply("") : Message.of("importPreview.yes");
        }
        return cell.apply(value(field, project));
    }

    /** @deprecated Use {@link #shown(Field, ProjectDetails, Function)}, which can be translated. */
    @Deprecated
    public String shown(Field field, ProjectDetails project) {
        return shown(field, project, Message::verbatim).english();
    }

    private String value(Field field, ProjectDetails project) {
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
        return saved(field, project);
    }

    private String saved(Field field, ProjectDetails project) {
        return new FieldValues()
                .with(project, money)
                .with(project.wording())
                .with(project.coordinates())
                .get(formField(field));
    }

    private static String formField(Field field) {
        return field.equals(Field.PROJECT_ID) ? "reference" : field.key();
    }

    /** The budgets' projects, to be corrected and loaded again. Beyond the first six, only columns in use are written. */
    public static void writeTemplate(Election election, List<Budget> budgets, SheetWriter sheet) {
        List<Project> projects =
                budgets.stream().flatMap(budget -> budget.projects().stream()).toList();
        var columns = new ProjectColumns(election, budgets);
        Map<Column, List<@Nullable Object>> cells = new LinkedHashMap<>();
        columns.all().stream()
                .filter(column -> column.usual() && !column.field().equals(Field.DISTRICT))
                .forEach(column -> cells.put(column, List.of()));
        for (Column column : columns.all()) {
            Field field = column.field();
            List<@Nullable Object> values = projects.stream()
                    .<@Nullable Object>map(project -> columns.cell(election, field, project))
                    .toList();
            if (field.equals(Field.DISTRICT)
                    ? budgets.size() > 1
                    : cells.containsKey(column) || values.stream().anyMatch(Objects::nonNull)) {
                cells.put(column, values);
            }
        }
        sheet.row(cells.keySet().stream()
                .map(column -> Words.say(column.heading()))
                .toList());
        IntStream.range(0, projects.size())
                .forEach(row -> sheet.row(cells.values().stream()
                        .<@Nullable Object>map(values -> values.get(row))
                        .toList()));
    }

    /** Null for an empty cell. Each column is written from the same list that it is read by, so none can be forgotten. */
    private @Nullable Object cell(Election election, Field field, Project project) {
        if (field.equals(Field.DISTRICT)) {
            return Wards.nameOf(election, election.budget(project.budgetId()));
        }
        if (field.equals(PICTURE)) {
            return project.pictureId();
        }
        String text = saved(field, ProjectDetails.of(project));
        if (text.isEmpty()) {
            return null;
        }
        if (field.key().equals(Field.COST.key()) || field.equals(Field.MINIMUM)) {
            return new BigDecimal(text);
        }
        return field.key().startsWith(Field.DESCRIPTION.key()) ? HtmlText.cellFor(text) : text;
    }
}
