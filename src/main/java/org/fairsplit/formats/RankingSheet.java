package org.fairsplit.formats;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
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
        this.table = RankingLayout.findTable(document, index, options, warnings);
        this.layout = RankingLayout.of(table, projects, index, warnings);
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
