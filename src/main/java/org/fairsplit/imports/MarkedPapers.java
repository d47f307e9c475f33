package org.fairsplit.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Project;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Sheet;
import org.fairsplit.formats.SheetRow;
import org.fairsplit.paper.TypedBallots;
import org.fairsplit.voting.Ranking;

/** Paper ballots without an order, as a sheet: a row for each ballot, and a column of ticks or points for each project. */
final class MarkedPapers {
    private static final Set<String> TICKS =
            Set.of("x", "1", "yes", "y", "true", "✓", "✔", "si", "sí", "oui", "tak", "نعم");
    private static final Set<String> BLANKS = Set.of("", "0", "no", "n", "false", "-", "non", "nie", "لا");

    private MarkedPapers() {}

    /** The first column numbers the ballots, so that a blank one is not an empty row. */
    static List<String> headings(Budget budget) {
        return Stream.concat(Stream.of("Ballot"), budget.projects().stream().map(MarkedPapers::heading))
                .toList();
    }

    /** @param ballots is given each valid ballot with its row */
    static void read(UploadRun run, Budget budget, Path file, Findings findings, BiConsumer<Integer, Ranking> ballots) {
        var columns = new Columns();
        Map<Project, Field> fields = new LinkedHashMap<>();
        for (Project project : budget.projects()) {
            var field = new Field(
                    "project" + project.reference(),
                    !project.withdrawn(),
                    List.of(heading(project), project.name().main(), project.reference()));
            fields.put(project, field);
            columns.add(field, heading(project));
        }
        columns.add(Field.of("ballot", "ballot number, paper"), "Ballot (optional)");
        try (Sheet sheet = columns.open(run, file, findings)) {
            for (Iterator<SheetRow> rows = sheet.iterator();
                    sheet.missing().isEmpty() && rows.hasNext() && !findings.full(); ) {
                SheetRow row = rows.next();
                Ranking ballot;
                try {
                    List<Integer> marks = new ArrayList<>();
                    fields.forEach((project, field) ->
                            marks.addAll(Collections.nCopies(marksIn(row, field, budget.ballot()), project.number())));
                    ballot = new Ranking(marks);
                } catch (FormatException fault) {
                    findings.problem(fault);
                    continue;
                }
                TypedBallots.problemWith(ballot, budget)
                        .ifPresentOrElse(
                                problem -> findings.problem(row.number(), problem),
                                () -> ballots.accept(row.number(), ballot));
            }
            sheet.warnings().forEach(findings::note);
        }
    }

    private static int marksIn(SheetRow row, Field field, BallotKind kind) {
        String cell = Columns.withoutZeroDecimal(row.text(field)).toLowerCase(Locale.ROOT);
        if (BLANKS.contains(cell)) {
            return 0;
        }
        if (kind.repeats() ? cell.matches("\\d{1,4}") : TICKS.contains(cell)) {
            return kind.repeats() ? Integer.parseInt(cell) : 1;
        }
        throw row.problem(
                field,
                FormatException.quote(cell)
                        + (kind.repeats()
                                ? " is not a whole number of points."
                                : " is not a tick. Write x, or leave the cell empty."));
    }

    private static String heading(Project project) {
        return project.reference() + ": " + project.name().main();
    }
}
