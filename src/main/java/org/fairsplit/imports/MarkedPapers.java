package org.fairsplit.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Project;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.AmbiguityException.Topic;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.RankingSheet;
import org.fairsplit.formats.ReadOptions;
import org.fairsplit.formats.Sheet;
import org.fairsplit.formats.rankings.Layout;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;

/** Paper ballots without an order, as a sheet: a row for each ballot, and a column of ticks or points for each project. */
final class MarkedPapers {
    private MarkedPapers() {}

    /** The first column numbers the ballots, so that a blank one is not an empty row. */
    static List<String> headings(Budget budget) {
        return Stream.concat(
                        Stream.of(Words.say("importPaper.ballot")),
                        budget.projects().stream().map(MarkedPapers::heading))
                .toList();
    }

    /** Under the budget's kind of ballot. Each project's column is offered for matching, and one without is a problem. */
    static RankingSheet open(UploadRun run, Budget budget, List<Candidate> projects, Path file, Findings findings) {
        RankingSheet sheet = open(run, budget, projects, file);
        findings.header(sheet.headerRow(), sheet.allHeadings());
        List<Integer> columns = sheet.projectColumns();
        for (int i = 0; i < columns.size(); i++) {
            Project project = budget.projects().get(i);
            findings.match(key(project), Message.verbatim(heading(project)), columns.get(i));
            if (columns.get(i) == Sheet.NO_COLUMN && !project.withdrawn()) {
                findings.problem(Message.of("importColumns.missing", heading(project)));
            }
        }
        return sheet;
    }

    private static RankingSheet open(UploadRun run, Budget budget, List<Candidate> projects, Path file) {
        String kind = (budget.ballot().repeats() ? Layout.Kind.POINTS : Layout.Kind.TICKS).id();
        String answered = run.options().layout();
        ReadOptions options =
                run.options().withAnswer(Topic.LAYOUT, answered != null && answered.startsWith(kind) ? answered : kind);
        List<OptionalInt> chosen = budget.projects().stream()
                .map(project -> run.upload().choices().column(key(project)))
                .toList();
        List<Integer> columns = new ArrayList<>();
        for (OptionalInt choice : chosen) {
            // A column serves one project, so a second is left without, and is asked about.
            int column = choice.orElse(Sheet.NO_COLUMN);
            columns.add(columns.contains(column) ? Sheet.NO_COLUMN : column);
        }
        if (chosen.stream().noneMatch(OptionalInt::isPresent)) {
            try {
                return RankingSheet.open(file, projects, options);
            } catch (AmbiguityException question) {
                throw question;
            } catch (FormatException unmatched) {
                // The uploader chooses the columns. A fault of the whole file comes again below.
            }
        }
        return RankingSheet.open(file, projects, options.withProjectColumns(columns));
    }

    private static String key(Project project) {
        return "project" + project.reference();
    }

    private static String heading(Project project) {
        return project.reference() + ": " + project.name().main();
    }
}
