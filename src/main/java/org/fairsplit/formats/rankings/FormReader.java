package org.fairsplit.formats.rankings;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.VoteType;
import org.fairsplit.formats.ballots.BallotCollector;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.ballots.ProjectList;
import org.fairsplit.formats.ballots.ProjectQuota;
import org.fairsplit.formats.money.Budgets;
import org.fairsplit.formats.money.CurrencySigns;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** Reads a form tool's sheet of rankings as an election. Without a list of projects, it learns them from the sheet. */
public final class FormReader {
    private FormReader() {}

    public static ElectionFile read(Document document, ReadOptions options, Warnings warnings) {
        int decimals = CurrencySigns.decimals(options.currency());
        Purse purse = Budgets.given(options, decimals);
        ProjectList list = ProjectList.read(options, decimals, warnings);
        Table table = RankingLayout.findTable(
                document, list == null ? null : new ProjectIndex(list.projects()), options, warnings);
        try {
            List<Candidate> projects = list != null ? list.projects() : learnProjects(table, warnings);
            RankingLayout layout = RankingLayout.of(table, projects, new ProjectIndex(projects), warnings);
            if (list == null && layout instanceof RankColumns ranks) {
                // A project that nobody ranked leaves no trace, so ranks may go beyond the projects found.
                layout = new RankColumns(
                        table, ranks.projectByColumn(), table.headings().size());
            }
            BallotCollector collector = new BallotCollector(projects, warnings);
            for (Row row : table.rows(options.progress())) {
                collector.addTiers(layout.ballot(table, row, warnings), 1, () -> "Row " + row.number());
            }
            return new ElectionFile(
                    new Contest(
                            projects, collector.build(), purse, layout.columns().size()),
                    VoteType.ORDINAL,
                    "",
                    options.currency(),
                    list == null ? Map.of() : list.categories(),
                    list == null ? Map.of() : list.descriptions(),
                    List.of(),
                    null,
                    Map.of(),
                    warnings.list());
        } finally {
            table.closePasses();
        }
    }

    /** Sorted by name, so that the order of rows and columns cannot break a tie. */
    private static List<Candidate> learnProjects(Table table, Warnings warnings) {
        List<Integer> choices = ChoiceColumns.find(table);
        List<String> names = (choices.isEmpty() ? namesInHeadings(table) : namesInCells(table, choices))
                .stream().sorted().toList();
        if (names.isEmpty()) {
            throw RankingLayout.notFound(table);
        }
        names.forEach(new ProjectQuota()::addProject);
        warnings.add("With no list of projects (--projects), these " + names.size() + " were taken from the sheet: "
                + CellText.some(names) + ".");
        return names.stream().map(name -> new Candidate(name, name, null)).toList();
    }

    private static Set<String> namesInCells(Table table, List<Integer> columns) {
        Map<String, String> spellings = new HashMap<>();
        ProjectQuota quota = new ProjectQuota();
        for (Row row : table.rows(Document.SILENT)) {
            table.checkWidth(row);
            for (int column : columns) {
                String name = Table.text(row, column);
                if (!RankWords.meansNothing(name)) {
                    String key = name.toLowerCase(Locale.ROOT);
                    if (!spellings.containsKey(key)) {
                        quota.addProject(name);
                    }
                    spellings.merge(key, name, (one, other) -> one.compareTo(other) <= 0 ? one : other);
                }
            }
        }
        return Set.copyOf(spellings.values());
    }

    private static Set<String> namesInHeadings(Table table) {
        List<String> headings = table.headings();
        List<String> ranked = RankColumns.holdingRanks(table, table.rows(Document.SILENT)).stream()
                .map(headings::get)
                .toList();
        // The rows of a grid question are all projects, even those that nobody ranked.
        Set<String> questions = ranked.stream()
                .map(FormReader::question)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        if (questions.size() > 1) {
            throw new FormatException("Row " + table.headerRow() + ": several questions hold ranks: "
                    + CellText.some(questions.stream().sorted().toList()) + ". Keep the columns of one.");
        }
        Stream<String> projects = questions.isEmpty()
                ? ranked.stream()
                : headings.stream().filter(heading -> questions.contains(question(heading)));
        Set<String> names = projects.map(RankingLayout::subject)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        // One column of small numbers is more likely a list of something else.
        return names.size() > 1 ? names : Set.of();
    }

    private static @Nullable String question(String heading) {
        return RankingLayout.subject(heading).equals(heading) ? null : heading.substring(0, heading.indexOf('['));
    }
}
