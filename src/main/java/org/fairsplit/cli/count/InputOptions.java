package org.fairsplit.cli.count;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a file of ballots. */
final class InputOptions {
    @Option(names = "--budget", paramLabel = "AMOUNT", description = "The money to split; replaces the file's own.")
    private @Nullable String budget;

    @Option(
            names = "--projects",
            paramLabel = "FILE",
            description = "A CSV or XLSX of projects (id or name, and cost), for ballots that have no costs.")
    private @Nullable Path projects;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "Such as JPY; sets the decimals of amounts. Default: the file's, or two decimals.")
    private @Nullable String currency;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Such as windows-1250, for text that is not UTF-8 or UTF-16.")
    private @Nullable String encoding;

    @Option(
            names = "--decimal-mark",
            paramLabel = "point|comma",
            description = "What marks decimals, where an amount such as 1,234 leaves it open.")
    private @Nullable String decimalMark;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet that holds the ballots.")
    private @Nullable String sheet;

    @Option(
            names = "--header-row",
            paramLabel = "ROW",
            description = "The row of a sheet's headings, or 0 if it has none.")
    private @Nullable String headerRow;

    @Option(
            names = "--layout",
            paramLabel = "KIND[:COLUMNS]",
            description = "How a sheet holds ballots: choices, ranks, scores, points, ticks, list or approvals,"
                    + " as in choices:B-E.")
    private @Nullable String layout;

    @Option(
            names = "--count-column",
            paramLabel = "COLUMN|none",
            description = "The column that says how many ballots a row stands for.")
    private @Nullable String countColumn;

    @Option(
            names = "--unfinished",
            paramLabel = "count|skip",
            description = "What to do with responses that a form tool marks as never sent.")
    private @Nullable String unfinished;

    @Option(
            names = "--cost-column",
            paramLabel = "COLUMN",
            description = "The letter or heading of the costs in the list of projects.")
    private @Nullable String costColumn;

    @Option(names = "--cost-unit", paramLabel = "1|1000|1000000", description = "What 1 stands for among those costs.")
    private @Nullable String costUnit;

    @Option(
            names = "--cost-currency",
            paramLabel = "CODE|same",
            description = "Reads those costs in the count's currency, unconverted, whatever signs they have.")
    private @Nullable String costCurrency;

    @Option(
            names = "--minimum-unit",
            paramLabel = "amount|percent|fraction",
            description = "What bare numbers among the projects' minimums are.")
    private @Nullable String minimumUnit;

    @Option(
            names = "--column",
            paramLabel = "FIELD=COLUMN",
            description = "Where the list of projects has a field, as in name=C or minimum=none. It can be repeated.")
    private List<String> columns = new ArrayList<>();

    /** @throws FormatException if an option's value is not valid */
    ReadOptions toReadOptions() {
        ReadOptions options = ReadOptions.DEFAULTS;
        for (String column : columns) {
            options = options.withAnswer(Topic.COLUMN, column);
        }
        return options.withAnswer(Topic.COST_CURRENCY, costCurrency)
                .withAnswer(Topic.MINIMUM_UNIT, minimumUnit)
                .withBudget(budget)
                .withProjects(projects)
                .withCurrency(currency)
                .withEncoding(encoding)
                .withAnswer(Topic.DECIMAL_MARK, decimalMark)
                .withSheet(sheet)
                .withAnswer(Topic.HEADER_ROW, headerRow)
                .withAnswer(Topic.LAYOUT, layout)
                .withAnswer(Topic.COUNT_COLUMN, countColumn)
                .withAnswer(Topic.UNFINISHED, unfinished)
                .withAnswer(Topic.COST_COLUMN, costColumn)
                .withAnswer(Topic.COST_UNIT, costUnit);
    }

    /** The message for a terminal, which names the options that would answer a question. */
    static String explain(FormatException problem) {
        return problem instanceof AmbiguityException question ? question.withFlags() : "" + problem.getMessage();
    }
}
