package org.fairsplit.formats;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.rankings.ChoiceColumns;
import org.fairsplit.formats.rankings.RankingLayout;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.TextDocument;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;

/**
 * Ballots in a spreadsheet, one to a row, with projects named by id or name. Each iteration streams the rows anew.
 * Faults of the whole file are thrown as {@link FormatException}; a row carries its own.
 */
public final class RankingSheet implements Iterable<RankedRow>, AutoCloseable {
    private final Document document;
    private final ReadOptions options;
    private final Warnings warnings;
    private final Table table;
    private final RankingLayout layout;

    private RankingSheet(Document document, List<Candidate> projects, ReadOptions options, Warnings warnings) {
        this.document = document;
        this.options = options;
        this.warnings = warnings;
        ProjectIndex index = new ProjectIndex(projects);
        List<Integer> chosen = options.choiceColumns();
        this.table = chosen == null
                ? RankingLayout.findTable(document, index, options, warnings)
                : ChoiceColumns.findTable(document, index, options, warnings);
        this.layout = chosen == null
                ? RankingLayout.of(table, projects, index, warnings)
                : new ChoiceColumns(
                        table,
                        chosen.stream()
                                .filter(column -> column < table.headings().size())
                                .toList(),
                        index);
        if (chosen != null) {
            layout.warnOfUnread(table, warnings);
        }
    }

    /** @param projects include the withdrawn ones, which ballots may still name */
    public static RankingSheet open(Path file, List<Candidate> projects, ReadOptions options) {
        Warnings warnings = new Warnings();
        Document document = Document.open(file, options, warnings);
        try {
            return new RankingSheet(document, projects, options, warnings);
        } catch (RuntimeException e) {
            document.close();
            throw e;
        }
    }

    public static RankingSheet pasted(String cells, List<Candidate> projects, ReadOptions options) {
        return new RankingSheet(TextDocument.of(cells), projects, options, new Warnings());
    }

    /** The headings of the columns that are read, for a preview. */
    public List<String> headings() {
        return layout.columns().stream().map(table.headings()::get).toList();
    }

    /** One for each column, read or not; a column without a heading has its letter. */
    public List<String> allHeadings() {
        return table.shownHeadings();
    }

    /** The number of the row that was taken for the header, or 0 if there is none. */
    public int headerRow() {
        return table.headerRow();
    }

    /** The columns of the first choice, the second and so on; empty if each project has a column of ranks. */
    public List<Integer> choiceColumns() {
        return layout instanceof ChoiceColumns ? layout.columns() : List.of();
    }

    /** Complete once the rows have been read. */
    public List<String> warnings() {
        return warnings.list();
    }

    @Override
    public Iterator<RankedRow> iterator() {
        return table.iterator(options.progress(), this::read);
    }

    private RankedRow read(Row row) {
        try {
            return new RankedRow(row.number(), layout.ballot(table, row, warnings), null);
        } catch (FormatException e) {
            return new RankedRow(row.number(), new int[0][], e.getMessage());
        }
    }

    @Override
    public void close() {
        try (document) {
            table.closePasses();
        }
    }
}
