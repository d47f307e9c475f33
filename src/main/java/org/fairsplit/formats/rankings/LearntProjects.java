package org.fairsplit.formats.rankings;

import static org.fairsplit.formats.FormatException.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ballots.ProjectQuota;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Remedy;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.formats.text.Misspelling;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;

/** The projects of a sheet that comes without a list of them. */
final class LearntProjects {
    static final Message GIVE_A_LIST =
            Remedy.of(Message.of("readingBallots.giveAList"), "Give a list of projects (--projects).");

    private static final class Mentions {
        private String spelling;
        private final int firstRow;
        private long times;
        private int lastRow;
        private boolean withOthers;

        Mentions(String spelling, int firstRow) {
            this.spelling = spelling;
            this.firstRow = firstRow;
        }
    }

    private LearntProjects() {}

    /** Sorted by name, so that the order of rows and columns cannot break a tie. */
    static List<Candidate> of(Evidence sheet, Layout layout, String separator, BallotRows rows, Warnings warnings) {
        List<String> names = (layout.kind().headedByProjects()
                        ? RankGrids.subjects(sheet, layout.columns())
                        : inCells(sheet, layout, separator, rows))
                .stream().filter(name -> !name.isEmpty()).distinct().sorted().toList();
        if (names.isEmpty()) {
            throw LayoutFinder.notFound(sheet.table());
        }
        names.forEach(new ProjectQuota()::addProject);
        Message few = CellText.firstFew(names);
        warnings.add(Remedy.of(
                Message.of("readingBallots.learnt", names.size(), few),
                "With no list of projects (--projects), these " + names.size() + " were taken from the sheet: "
                        + few.english() + "."));
        return names.stream().map(name -> new Candidate(name, name, null)).toList();
    }

    private static List<String> inCells(Evidence sheet, Layout layout, String separator, BallotRows rows) {
        Map<String, Mentions> byKey = new LinkedHashMap<>();
        ProjectQuota quota = new ProjectQuota();
        long lone = 0;
        long all = 0;
        for (Row row : sheet.table().rows(Document.SILENT)) {
            if (!rows.isBallot(row, new Warnings())) {
                continue;
            }
            sheet.table().checkWidth(row);
            List<String> names = layout.columns().stream()
                    .map(row::shown)
                    .flatMap(cell ->
                            layout.kind().oneCell() ? ListCell.pieces(cell, separator).stream() : Stream.of(cell))
                    .filter(name -> !RankWords.meansNothing(name))
                    .toList();
            boolean alone = names.size() == 1 && row.filledCells().size() == 1;
            lone += alone ? 1 : 0;
            all++;
            for (String name : names) {
                String words = Folding.words(name);
                Mentions mentions = byKey.computeIfAbsent(words.isEmpty() ? name : words, key -> {
                    quota.addProject(name);
                    return new Mentions(name, row.number());
                });
                mentions.spelling = name.compareTo(mentions.spelling) < 0 ? name : mentions.spelling;
                mentions.times++;
                mentions.lastRow = row.number();
                mentions.withOthers |= !alone;
            }
        }
        // Among full ballots a lone cell is odd. At the top it is odd anyway, as it may be the real heading.
        int top = sheet.rows().isEmpty() ? 0 : sheet.rows().get(0).number();
        refuseStrangers(byKey, 2 * lone < all ? Integer.MAX_VALUE : lone < all ? top : 0);
        return byKey.values().stream().map(mentions -> mentions.spelling).toList();
    }

    /** Only a list of projects can tell a rare project from a misspelt one, or from a sub-heading. */
    private static void refuseStrangers(Map<String, Mentions> byKey, int loneCellsAreOddUpTo) {
        Message fix = Remedy.of(
                Message.of("readingBallots.correctOrList"), "Correct it, or give a list of projects (--projects).");
        byKey.forEach((key, name) -> {
            String spelling = quote(name.spelling);
            if (name.firstRow <= loneCellsAreOddUpTo && !name.withOthers && name.times == 1) {
                throw new FormatException(Message.of("readingBallots.standsAlone", name.firstRow, spelling)
                        .then(fix));
            }
            if (name.times > 1 && name.lastRow == name.firstRow) {
                throw new FormatException(Message.of("readingBallots.repeatedInRow", name.firstRow, spelling)
                        .then(fix));
            }
            byKey.forEach((otherKey, other) -> {
                if (2 * name.times <= other.times && Misspelling.isLikely(key, otherKey)) {
                    throw new FormatException(
                            Message.of("readingBallots.misspelt", name.firstRow, spelling, quote(other.spelling))
                                    .then(fix));
                }
            });
        });
    }
}
