package org.fairsplit.formats.rankings;

import static org.fairsplit.formats.FormatException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.ballots.FileHeader;
import org.fairsplit.formats.ballots.ProjectIndex;
import org.fairsplit.formats.money.TypedNumber;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Row;
import org.fairsplit.formats.table.SheetChoice;
import org.fairsplit.formats.table.Table;
import org.fairsplit.formats.table.Totals;
import org.fairsplit.formats.table.Warnings;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Tells the rows that are ballots from totals, sub-headings and a form tool's trials, and says how many each stands for. */
final class BallotRows {
    private static final int NO_COLUMN = -1;
    private static final int MOST_COPIES = 1_000_000;
    private static final Set<String> COUNTS = Set.copyOf(CellText.foldAll(
            "count, counts, n, x, times, copies, weight, frequency, freq, quantity, qty, tally, total, votes, voters, ballots, papers, how many,"
                    + " number of ballots, number of votes, number of voters, no of ballots, no of votes, no of voters, ballot count, vote count,"
                    + " cantidad, votos, papeletas, recuento, effectif, voix, bulletins, nombre de bulletins, nombre de voix, liczba, ilość,"
                    + " liczba głosów, liczba kart, głosy, العدد, عدد الأصوات"));
    private static final Set<String> STATISTICS =
            Set.copyOf(CellText.foldAll("average, average rank, mean, median, promedio, moyenne, średnia, المتوسط"));
    private static final Set<String> EXAMPLES =
            Set.copyOf(CellText.foldAll("example, e.g., sample, preview, test, ejemplo, exemple, przykład, مثال"));
    private static final Set<String> TRIALS = Set.of("survey preview", "survey test", "preview", "test", "spam");

    private static final Set<String> VOID = Set.copyOf(CellText.foldAll(
            "void, voided, spoilt, spoiled, spoilt ballot, spoiled ballot, invalid, not valid, rejected, cancelled, canceled, disqualified,"
                    + " duplicate, nulo, voto nulo, anulado, inválido, rechazado, nul, vote nul, annulé, invalide, rejeté, nieważny,"
                    + " nieważna, głos nieważny, odrzucony, باطل, باطلة, ملغى, مرفوض"));

    private final Table table;
    private final Layout layout;
    private final @Nullable ProjectIndex projects;
    private final List<Integer> status;
    private final int finished;
    private final int counts;
    private final boolean countsUnfinished;

    BallotRows(Evidence sheet, Layout layout, ReadOptions options) {
        this.table = sheet.table();
        this.layout = layout;
        this.projects = sheet.projects();
        this.status = headed(
                sheet,
                "status",
                "ballot status",
                "state",
                "valid",
                "validity",
                "estado",
                "statut",
                "etat",
                "waznosc",
                "response type",
                "distributionchannel",
                "distribution channel");
        this.finished = headed(sheet, "finished", "submitdate", "date submitted", "date de soumission").stream()
                .findFirst()
                .orElse(NO_COLUMN);
        this.counts = countColumn(sheet, options.countColumn());
        this.countsUnfinished = countsUnfinished(options.countsUnfinished());
    }

    /** A merged sub-heading or a row labelled as a total, which is no ballot under any layout. */
    static boolean isFurniture(Row row) {
        if (row.look().banner()) {
            return true;
        }
        int first = 0;
        while (first < row.rawCells().size() && row.raw(first).isBlank()) {
            first++;
        }
        String label = row.cell(first);
        return !label.isEmpty()
                && Character.isLetter(label.charAt(0))
                && label.length() < 40
                && (Totals.isLabel(label) || STATISTICS.contains(Folding.words(label)))
                && row.filledCells().stream()
                        .allMatch(cell -> cell.equals(label) || cell.startsWith("=") || TypedNumber.isAmount(cell));
    }

    static boolean headsCounts(String heading) {
        return heading.length() < 40 && COUNTS.contains(Folding.words(heading));
    }

    /** Warns of each row that is not. */
    boolean isBallot(Row row, Warnings warnings) {
        if (row.look().banner() ? !namesAProject(row) : isNote(row)) {
            warnings.add(
                    "note",
                    () -> Message.of(
                            "readingBallots.note",
                            row.number(),
                            quote(row.filledCells().get(0))));
        } else if ((isFurniture(row) && !namesAProject(row))
                || layout.columns().stream().anyMatch(row.look().sums()::contains)
                || isSubtotal(row)) {
            warnings.add("total", () -> Message.of("readingSheet.total", row.number()));
        } else if (isTrial(row)) {
            warnings.add("trial", () -> Message.of("readingBallots.trial", row.number()));
        } else if (isVoid(row)) {
            warnings.add("void", () -> Message.of("readingBallots.void", row.number()));
        } else if (!countsUnfinished && isUnfinished(row)) {
            warnings.add("unfinished", () -> Message.of("readingBallots.unfinished", row.number()));
        } else {
            return true;
        }
        return false;
    }

    int copies(Row row) {
        if (counts == NO_COLUMN) {
            return 1;
        }
        Long copies = FileHeader.wholeNumber(row.cell(counts));
        if (copies == null || copies > MOST_COPIES) {
            throw new FormatException(Message.of(
                    "readingBallots.notCopies",
                    row.number(),
                    table.label(counts),
                    quote(row.cell(counts)),
                    MOST_COPIES));
        }
        return copies.intValue();
    }

    boolean reads(int column) {
        return column == counts || layout.columns().contains(column);
    }

    private boolean namesAProject(Row row) {
        String first = row.filledCells().get(0);
        return projects != null
                && projects.find(first) >= 0
                && layout.columns().stream().anyMatch(column -> row.cell(column).equals(first));
    }

    /** A blank ballot has a time or a number. A note is a few words, in a column that holds no such words on ballots. */
    private boolean isNote(Row row) {
        // Some exports rule off their headings with a row of dashes.
        if (row.number() == table.headerRow() + 1
                && !layout.columns().contains(0)
                && row.filledCells().stream().allMatch(cell -> cell.matches("\\p{Pd}+"))) {
            return true;
        }
        for (int column : layout.columns()) {
            if (!row.raw(column).isBlank()) {
                return false;
            }
        }
        List<String> cells = row.filledCells();
        return cells.size() == 1
                && !SheetChoice.holdsData(row)
                && !RankWords.meansNothing(cells.get(0))
                && cells.get(0).matches("(?s)\\p{L}+[ :].*")
                && !isLikeItsColumn(row);
    }

    /** A voter's name may be all that a blank ballot has, and so may a time such as "May 1, 2026". */
    private boolean isLikeItsColumn(Row row) {
        int column = row.width() - 1;
        return table.firstRows().stream()
                .anyMatch(other ->
                        other.filledCells().size() > 1 && other.cell(column).matches("(?s)\\p{L}+[ :].*"));
    }

    /** Such as "North total", beside points, or ranks that repeat or lack a 1. A text with that word may also be a voter's. */
    private boolean isSubtotal(Row row) {
        String label = row.cell(0);
        boolean numbers = layout.kind() == Layout.Kind.RANKS || layout.kind() == Layout.Kind.POINTS;
        if (!numbers || layout.columns().contains(0) || !Totals.isSubtotal(label)) {
            return false;
        }
        List<Integer> ranks = layout.columns().stream()
                .map(column -> RankWords.ofCell(row.cell(column)))
                .filter(rank -> rank > 0)
                .toList();
        return !ranks.isEmpty()
                && (layout.kind() == Layout.Kind.POINTS
                        || !ranks.contains(1)
                        || Set.copyOf(ranks).size() < ranks.size());
    }

    private boolean isTrial(Row row) {
        if (!layout.columns().contains(0) && row.raw(0).length() < 12 && EXAMPLES.contains(Folding.words(row.raw(0)))) {
            return true;
        }
        for (int column : status) {
            String cell = row.cell(column).toLowerCase(Locale.ROOT);
            // Qualtrics can export its kinds of response as codes: 1 is a preview, 2 a test and 8 spam.
            if (TRIALS.contains(cell)
                    || (finished != NO_COLUMN
                            && table.headings().get(column).equals("Response Type")
                            && cell.matches("[128]"))) {
                return true;
            }
        }
        return false;
    }

    /** With a list of projects, such a word in place of a vote is refused like any unknown name. */
    private boolean isVoid(Row row) {
        return saysVoid(row, status) || (projects == null && saysVoid(row, layout.columns()));
    }

    private static boolean saysVoid(Row row, List<Integer> columns) {
        for (int column : columns) {
            String cell = row.cell(column);
            if (cell.length() > 2 && cell.length() < 16 && VOID.contains(Folding.words(cell))) {
                return true;
            }
        }
        return false;
    }

    private boolean isUnfinished(Row row) {
        return finished != NO_COLUMN && row.cell(finished).matches("(?i)|false|0|no");
    }

    private boolean countsUnfinished(@Nullable Boolean answer) {
        if (answer != null || finished == NO_COLUMN) {
            return answer == null || answer;
        }
        long sent = 0;
        long unsent = 0;
        int first = 0;
        for (Row row : table.rows(Document.SILENT)) {
            if (!isFurniture(row) && !isTrial(row) && row.filledCells().size() > 1) {
                if (!isUnfinished(row)) {
                    sent++;
                } else if (unsent++ == 0) {
                    first = row.number();
                }
            }
        }
        // A column that is empty throughout says nothing.
        if (unsent == 0 || sent == 0) {
            return true;
        }
        throw new AmbiguityException(
                Message.of("readingBallots.neverSent", first, table.label(finished)),
                Topic.UNFINISHED,
                Message.of("readingBallots.countUnfinished"),
                List.of(
                        new Answer(
                                "skip",
                                Message.of("readingBallots.skipThem"),
                                Message.of("readingBallots.soMany", sent)),
                        new Answer(
                                "count",
                                Message.of("readingBallots.countThem"),
                                Message.of("readingBallots.soMany", sent + unsent))));
    }

    private int countColumn(Evidence sheet, @Nullable String answer) {
        if (answer != null) {
            int column = answer.equalsIgnoreCase("none") ? NO_COLUMN : table.column(answer);
            if (layout.columns().contains(column)) {
                throw new FormatException(Message.of("readingBallots.votesAndCopies", table.label(column)));
            }
            return column;
        }
        List<Integer> likely = sheet.columns()
                .filter(column -> !layout.columns().contains(column)
                        && (headsCounts(sheet.heading(column)) || isLoneTally(sheet, column)))
                .filter(column -> sheet.filledMostly(column, cell -> FileHeader.wholeNumber(cell) != null)
                        && !sheet.cells(column).stream().allMatch("1"::equals))
                .limit(5)
                .toList();
        if (likely.isEmpty()) {
            return NO_COLUMN;
        }
        List<Answer> choices = new ArrayList<>();
        likely.forEach(column -> choices.add(new Answer(
                Table.letters(column),
                Message.of("readingBallots.asManyAs", table.label(column)),
                Message.of(
                        "readingBallots.firstCopies",
                        sheet.cells(column).stream().limit(3).toList()))));
        choices.add(new Answer("none", Message.of("readingBallots.one"), Message.of("readingBallots.oneInEachRow")));
        throw new AmbiguityException(
                Message.of("readingBallots.mayBeCopies", sheet.headerRow(), sheet.labels(likely)),
                Topic.COUNT_COLUMN,
                Message.of("readingBallots.howManyCopies"),
                choices);
    }

    /** Under any heading, a tally is the only other column, beside ballots that all differ, and is no running number. */
    private boolean isLoneTally(Evidence sheet, int column) {
        String heading = sheet.heading(column);
        List<Long> numbers = sheet.cells(column).stream()
                .map(cell -> Objects.requireNonNullElse(FileHeader.wholeNumber(cell), 0L))
                .toList();
        return table.headings().size() == layout.columns().size() + 1
                && !layout.columns().isEmpty()
                && table.headerRow() > 0
                && (!ColumnHeadings.isAboutTheVoter(heading) || heading.matches("(?i)#|number|no\\.?|nr\\.?"))
                && IntStream.range(1, numbers.size()).anyMatch(i -> numbers.get(i) <= numbers.get(i - 1))
                && sheet.rows().stream()
                                .map(row ->
                                        layout.columns().stream().map(row::cell).toList())
                                .distinct()
                                .count()
                        == sheet.rows().size();
    }

    private List<Integer> headed(Evidence sheet, String... headings) {
        return sheet.columns()
                .filter(column -> !layout.columns().contains(column)
                        && List.of(headings).contains(Folding.words(sheet.heading(column))))
                .toList();
    }
}
