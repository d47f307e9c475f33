package org.fairsplit.formats;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.StreamSupport;
import org.fairsplit.formats.rankings.BallotSheet;
import org.fairsplit.formats.rankings.Layout;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.TextDocument;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;

/**
 * Ballots in a spreadsheet, one to a row, with projects named by id or name. Each iteration streams the rows anew.
 * Faults of the whole file are thrown as {@link FormatException}; a row carries its own.
 */
public final class RankingSheet implements Iterable<RankedRow>, AutoCloseable {
    private final Document document;
    private final ReadOptions options;
    private final Warnings warnings;
    private final BallotSheet sheet;

    private RankingSheet(Document document, List<Candidate> projects, ReadOptions options, Warnings warnings) {
        this.document = document;
        this.options = options;
        this.warnings = warnings;
        this.sheet = BallotSheet.open(document, projects, options, warnings);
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
        return sheet.layout().columns().stream()
                .map(sheet.table().headings()::get)
                .toList();
    }

    /** One for each column, read or not; a column without a heading has its letter. */
    public List<String> allHeadings() {
        return sheet.table().shownHeadings();
    }

    /** The number of the row that was taken for the header, or 0 if there is none. */
    public int headerRow() {
        return sheet.table().headerRow();
    }

    /** The columns of the first choice, the second and so on; empty under any other layout. */
    public List<Integer> choiceColumns() {
        return sheet.layout().kind() == Layout.Kind.CHOICES ? sheet.layout().columns() : List.of();
    }

    /** Each project's column, in the order of the projects, or {@link Sheet#NO_COLUMN} if it has none of its own. */
    public List<Integer> projectColumns() {
        return sheet.projectColumns();
    }

    /** How the sheet is read, in the form that answers a question on its layout, such as {@code ranks:B-E}. */
    public String layout() {
        return sheet.layout().text();
    }

    /** What was read in a way that its owner should know about. Complete once the rows have been read. */
    public List<Message> remarks() {
        return warnings.remarks();
    }

    /** {@link #remarks} in English. */
    public List<String> warnings() {
        return warnings.list();
    }

    /** A row that stands for several ballots comes once for each. */
    @Override
    public Iterator<RankedRow> iterator() {
        return StreamSupport.stream(sheet.ballots(options.progress()).spliterator(), false)
                .flatMap(ballot -> Collections.nCopies(
                        ballot.copies(),
                        new RankedRow(ballot.row().number(), ballot.tiers(), ballot.fault(), ballot.points()))
                        .stream())
                .iterator();
    }

    @Override
    public void close() {
        try (document) {
            sheet.close();
        }
    }
}
