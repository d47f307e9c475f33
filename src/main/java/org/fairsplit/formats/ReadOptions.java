package org.fairsplit.formats;

import static org.fairsplit.formats.FormatException.quote;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.table.CodePages;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** What a file cannot say for itself. Immutable: start from {@link #DEFAULTS}. Null or blank text means "not given". */
public final class ReadOptions {
    public static final ReadOptions DEFAULTS = new ReadOptions();

    private @Nullable String budget;
    private @Nullable Path projects;
    private @Nullable String currency;
    private @Nullable Charset encoding;
    private @Nullable DecimalMark decimalMark;
    private @Nullable String sheet;
    private @Nullable Integer headerRow;
    private Map<String, Integer> columns = Map.of();
    private @Nullable List<Integer> choiceColumns;
    private @Nullable List<Integer> projectColumns;
    private @Nullable String layout;
    private @Nullable String countColumn;
    private @Nullable Boolean countsUnfinished;
    private @Nullable String costColumn;
    private @Nullable Integer costUnit;
    private @Nullable String costCurrency;
    private @Nullable String minimumUnit;
    private Map<String, String> namedColumns = Map.of();
    private DoubleConsumer progress = fraction -> {};

    private ReadOptions() {}

    /** The budget as typed; it replaces the file's own. */
    public ReadOptions withBudget(@Nullable String amount) {
        return with(copy -> copy.budget = given(amount));
    }

    /** A spreadsheet of projects and their costs, for a file of ballots that has none. */
    public ReadOptions withProjects(@Nullable Path file) {
        return with(copy -> copy.projects = file);
    }

    /** An ISO 4217 code, which sets the number of decimals; it replaces the file's own. */
    public ReadOptions withCurrency(@Nullable String code) {
        String given = given(code);
        if (given != null && !CurrencySigns.isCode(given)) {
            throw new FormatException(Message.of("readOption.currency", quote(given)));
        }
        return with(copy -> copy.currency = given == null ? null : given.toUpperCase(Locale.ROOT));
    }

    /** The encoding of text that is neither UTF-8 nor marked with a byte-order mark. */
    public ReadOptions withEncoding(@Nullable String name) {
        String given = given(name);
        try {
            return with(copy -> copy.encoding = given == null ? null : Charset.forName(given));
        } catch (IllegalArgumentException e) {
            throw new FormatException(Message.of("readOption.encoding", quote("" + given)), e);
        }
    }

    public ReadOptions withDecimalMark(@Nullable DecimalMark mark) {
        return with(copy -> copy.decimalMark = mark);
    }

    /** The name of the workbook's sheet to read. */
    public ReadOptions withSheet(@Nullable String name) {
        return with(copy -> copy.sheet = given(name));
    }

    /** The number of the row that holds the headings, or 0 if there is none. */
    public ReadOptions withHeaderRow(@Nullable Integer row) {
        return with(copy -> copy.headerRow = row);
    }

    /** Reads a field from this column, counted from 0, or from none if it is {@link Sheet#NO_COLUMN}. */
    public ReadOptions withColumn(Field field, int column) {
        Map<String, Integer> chosen = new HashMap<>(columns);
        chosen.put(field.key(), column);
        return with(copy -> copy.columns = chosen);
    }

    /** Reads rankings from these columns, first choice first, whatever their headings say. */
    public ReadOptions withChoiceColumns(@Nullable List<Integer> chosen) {
        return with(copy -> copy.choiceColumns = chosen);
    }

    /**
     * Reads each project from this column, whatever its heading says, under a layout that has a column for each.
     *
     * @param chosen in the order of the projects, with {@link Sheet#NO_COLUMN} for one that has none
     */
    public ReadOptions withProjectColumns(@Nullable List<Integer> chosen) {
        return with(copy -> copy.projectColumns = chosen);
    }

    /** The code pages that are tried, each with its script or region, for a page to offer. */
    public static Map<String, Message> codePageRegions() {
        return CodePages.regions();
    }

    /** {@link #codePageRegions} in English. */
    public static Map<String, String> codePages() {
        return CodePages.labels();
    }

    /** Told the fraction read, from 0 to 1, about a hundred times in each pass over the rows. */
    public ReadOptions withProgress(DoubleConsumer listener) {
        return with(copy -> copy.progress = listener);
    }

    /** Answers an {@link AmbiguityException} with the value of one of its choices. */
    public ReadOptions withAnswer(Topic topic, @Nullable String value) {
        String given = given(value);
        return switch (topic) {
            case ENCODING -> withEncoding(given);
            case DECIMAL_MARK -> withDecimalMark(given == null ? null : DecimalMark.named(given));
            case SHEET -> withSheet(given);
            case HEADER_ROW ->
                withHeaderRow(
                        given == null ? null : Integer.valueOf(checked(given, "\\d{1,7}", "readOption.headerRow")));
            case LAYOUT ->
                with(copy -> copy.layout = given == null
                        ? null
                        : checked(
                                given,
                                "(?is)(choices|ranks|scores|points|ticks|list|approvals)(:.*)?",
                                "readOption.layout"));
            case COUNT_COLUMN -> with(copy -> copy.countColumn = given);
            case UNFINISHED ->
                with(copy -> copy.countsUnfinished = given == null
                        ? null
                        : checked(given, "count|skip", "readOption.unfinished").equals("count"));
            case COST_COLUMN -> with(copy -> copy.costColumn = given);
            case COST_UNIT ->
                with(copy -> copy.costUnit = given == null
                        ? null
                        : Integer.valueOf(checked(given, "1|1000|1000000", "readOption.costUnit")));
            case COST_CURRENCY -> with(copy -> copy.costCurrency = given);
            case MINIMUM_UNIT ->
                with(copy -> copy.minimumUnit =
                        given == null ? null : checked(given, "amount|percent|fraction", "readOption.minimumUnit"));
            case COLUMN -> given == null ? this : withNamedColumn(given);
        };
    }

    private ReadOptions withNamedColumn(String answer) {
        String[] parts = checked(answer, "(?s)[^=]+=.+", "readOption.column").split("=", 2);
        Map<String, String> named = new HashMap<>(namedColumns);
        named.put(parts[0].strip(), parts[1].strip());
        return with(copy -> copy.namedColumns = named);
    }

    private static String checked(String answer, String pattern, String complaintKey) {
        if (!answer.matches(pattern)) {
            throw new FormatException(Message.of(complaintKey, quote(answer)));
        }
        return answer;
    }

    /** How a sheet holds its ballots, such as {@code ranks} or {@code choices:B-E}. */
    public @Nullable String layout() {
        return layout;
    }

    /** The letter or heading of the column that says how many ballots a row stands for, or {@code none}. */
    public @Nullable String countColumn() {
        return countColumn;
    }

    /** Whether responses that a form tool marks as unfinished are ballots. */
    public @Nullable Boolean countsUnfinished() {
        return countsUnfinished;
    }

    /** The letter or heading of the column of costs. */
    public @Nullable String costColumn() {
        return costColumn;
    }

    /** What 1 stands for in the column of costs, such as 1000. */
    public @Nullable Integer costUnit() {
        return costUnit;
    }

    public @Nullable String budget() {
        return budget;
    }

    public @Nullable Path projects() {
        return projects;
    }

    public @Nullable String currency() {
        return currency;
    }

    public @Nullable Charset encoding() {
        return encoding;
    }

    public @Nullable DecimalMark decimalMark() {
        return decimalMark;
    }

    public @Nullable String sheet() {
        return sheet;
    }

    public @Nullable Integer headerRow() {
        return headerRow;
    }

    @Nullable
    String costCurrency() {
        return costCurrency;
    }

    @Nullable
    String minimumUnit() {
        return minimumUnit;
    }

    /** By the field's key: a letter, a heading or {@code none}. */
    Map<String, String> namedColumns() {
        return namedColumns;
    }

    Map<String, Integer> columns() {
        return columns;
    }

    public @Nullable List<Integer> choiceColumns() {
        return choiceColumns;
    }

    public @Nullable List<Integer> projectColumns() {
        return projectColumns;
    }

    public DoubleConsumer progress() {
        return progress;
    }

    private ReadOptions with(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.budget = budget;
        copy.projects = projects;
        copy.currency = currency;
        copy.encoding = encoding;
        copy.decimalMark = decimalMark;
        copy.sheet = sheet;
        copy.headerRow = headerRow;
        copy.columns = columns;
        copy.choiceColumns = choiceColumns;
        copy.projectColumns = projectColumns;
        copy.layout = layout;
        copy.countColumn = countColumn;
        copy.countsUnfinished = countsUnfinished;
        copy.costColumn = costColumn;
        copy.costUnit = costUnit;
        copy.costCurrency = costCurrency;
        copy.minimumUnit = minimumUnit;
        copy.namedColumns = namedColumns;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
