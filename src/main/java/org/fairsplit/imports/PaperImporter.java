package org.fairsplit.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Project;
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.formats.AmbiguityException;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.RankedRow;
import org.fairsplit.formats.RankingSheet;
import org.fairsplit.formats.Sheet;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.formats.rankings.Layout;
import org.fairsplit.language.Words;
import org.fairsplit.paper.PaperBatches;
import org.fairsplit.paper.TypedBallots;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Message;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Invalid;
import org.fairsplit.web.Validation;

@ApplicationScoped
class PaperImporter implements Importer {
    // A batch is held in memory and stored as one value.
    private static final int MOST_BALLOTS = 1_000_000;
    private static final int MOST_RANKS = 10_000_000;

    @Inject
    PaperBatches batches;

    @Inject
    Elections elections;

    @Inject
    Sql sql;

    @Override
    public void writeTemplate(Election election, long budgetId, SheetWriter sheet) {
        Budget budget = election.budget(budgetId);
        sheet.row(
                budget.ballot().ordered()
                        ? IntStream.rangeClosed(1, budget.mostRanks())
                                .mapToObj(place -> Words.say(choice(place)))
                                .toList()
                        : MarkedPapers.headings(budget));
    }

    @Override
    public void read(UploadRun run, Election election, Path file, Findings findings) {
        Budget budget = election.budget(run.upload().budgetId());
        var batch = new Batch(budget, findings);
        List<Candidate> projects = budget.projects().stream()
                .map(project ->
                        new Candidate(project.reference(), project.name().main(), project.cost()))
                .toList();
        boolean ranked = budget.ballot().ordered();
        try (RankingSheet sheet = ranked
                ? open(run, projects, file, findings)
                : MarkedPapers.open(run, budget, projects, file, findings)) {
            if (ranked) {
                offerChoices(sheet, budget, findings);
            }
            if (findings.sound()) {
                batch.read(sheet);
                sheet.remarks().forEach(findings::note);
            }
        }
        List<Ranking> ballots = batch.ballots;
        findings.counts(ballots.size(), 0, 0);
        if (findings.sound()) {
            byte[] hash = hash(ballots);
            if (run.upload().importing()) {
                save(run, budget, ballots, hash, findings);
            } else {
                findings.twin(twin(budget, hash));
            }
        }
    }

    private static void offerChoices(RankingSheet sheet, Budget budget, Findings findings) {
        findings.header(sheet.headerRow(), sheet.allHeadings());
        List<Integer> choices = sheet.choiceColumns();
        for (int place = 1;
                place
                        <= Math.max(
                                choices.size(),
                                Math.min(budget.mostRanks(), sheet.allHeadings().size()));
                place++) {
            findings.match(
                    "choice" + place,
                    choice(place),
                    place <= choices.size() ? choices.get(place - 1) : Sheet.NO_COLUMN);
        }
        if (findings.sound() && choices.isEmpty()) {
            findings.note(Message.of(
                    "importPaper.layout", Layout.Kind.of(sheet.layout()).description()));
        }
    }

    private void save(UploadRun run, Budget budget, List<Ranking> ballots, byte[] hash, Findings findings) {
        run.report(Message.of("upload.saving"));
        long electionId = run.upload().electionId();
        elections.hold(electionId);
        // Two uploads of one file at the same moment take turns here.
        sql.one(Long.class, "select id from budget where id = ? for no key update", budget.id());
        Choices choices = run.upload().choices();
        String label = choices.get(Choices.LABEL);
        var validation = new Validation();
        String twin = twin(budget, hash);
        findings.twin(twin);
        if (!twin.isEmpty() && !choices.get(Choices.OTHER_BUNDLE).equals("true")) {
            findings.errors(validation
                    .reject(Choices.OTHER_BUNDLE, "paper.sameBallots", twin)
                    .violations());
            return;
        }
        try {
            batches.add(run.actor(), electionId, budget.id(), new PaperBatches.Bundle(label, ballots), validation);
        } catch (Invalid invalid) {
            findings.errors(validation.violations());
            return;
        }
        sql.update(
                "update paper_batch set upload_hash = ? where budget_id = ? and label = ?", hash, budget.id(), label);
    }

    private String twin(Budget budget, byte[] hash) {
        return sql.one(
                        String.class,
                        "select label from paper_batch where budget_id = ? and upload_hash = ? order by id",
                        budget.id(),
                        hash)
                .orElse("");
    }

    /** If the headings do not show the layout, the sheet is opened with no columns, for the uploader to choose them. */
    private static RankingSheet open(UploadRun run, List<Candidate> projects, Path file, Findings findings) {
        List<Integer> chosen = IntStream.iterate(1, place -> place + 1)
                .mapToObj(place -> run.upload().choices().column("choice" + place))
                .takeWhile(OptionalInt::isPresent)
                .map(OptionalInt::getAsInt)
                .filter(column -> column != Sheet.NO_COLUMN)
                .toList();
        Message problem = Message.of("importPaper.noFirstChoice");
        try {
            return RankingSheet.open(file, projects, run.options().withChoiceColumns(chosen.isEmpty() ? null : chosen));
        } catch (FormatException fault) {

            if (fault instanceof AmbiguityException doubt && !columnsSettle(doubt, run, file, projects)) {
                throw doubt;
            }
            if (!fault.problem().key().equals("layout.noneFound")) {
                problem = problem.then(Message.of("importPaper.asItStands", fault.problem()));
            }
        }
        // A fault of the whole file, or a question, comes again here.
        RankingSheet unmatched = RankingSheet.open(file, projects, run.options().withChoiceColumns(List.of()));
        findings.problem(problem);
        return unmatched;
    }

    /** True if the sheet can only be choices: nothing else fits, or it has no headings and too few columns for ranks. */
    private static boolean columnsSettle(AmbiguityException doubt, UploadRun run, Path file, List<Candidate> projects) {
        if (doubt.topic() != AmbiguityException.Topic.LAYOUT) {
            return false;
        }
        if (doubt.answers().stream().allMatch(answer -> answer.value().startsWith("choices"))) {
            return true;
        }
        try (RankingSheet sheet =
                RankingSheet.open(file, projects, run.options().withChoiceColumns(List.of()))) {
            return sheet.headerRow() == 0 && sheet.allHeadings().size() < projects.size();
        }
    }

    /** The valid ballots so far, within the limits. The first few go into the preview. */
    private static final class Batch {
        private final List<Ranking> ballots = new ArrayList<>();
        private final Budget budget;
        private final Findings findings;
        private long marks;

        Batch(Budget budget, Findings findings) {
            this.budget = budget;
            this.findings = findings;
            findings.columns(
                    List.of(Message.of(budget.ballot().ordered() ? "importPaper.ranking" : "importPaper.ballot")));
        }

        void read(RankingSheet sheet) {
            // Boxed once, so that a million ballots share them.
            List<Integer> numbers =
                    budget.projects().stream().map(Project::number).toList();

            for (Iterator<RankedRow> rows = sheet.iterator(); rows.hasNext() && !findings.full(); ) {
                RankedRow row = rows.next();
                List<Integer> marks = new ArrayList<>();
                for (int tier = 0; tier < row.tiers().length; tier++) {
                    int each = budget.ballot().repeats() ? row.points().get(tier) : 1;
                    Arrays.stream(row.tiers()[tier])
                            .forEach(project -> marks.addAll(Collections.nCopies(each, numbers.get(project))));
                }
                var ranking = new Ranking(budget.ballot().stored(marks));
                Optional.ofNullable(row.fault())
                        .or(() -> problemWith(row, ranking, budget))
                        .ifPresentOrElse(
                                problem -> findings.problem(row.number(), problem), () -> add(row.number(), ranking));
            }
        }

        private void add(int row, Ranking ballot) {
            ballots.add(ballot);
            marks += ballot.size();
            if (ballots.size() > MOST_BALLOTS || marks > MOST_RANKS) {
                throw new FormatException(Message.of("importPaper.tooMany", MOST_BALLOTS, MOST_RANKS));
            }
            if (findings.wantsLines()) {
                findings.line(Findings.lineOf(row, List.of(shown(ballot, budget)), Findings.NOTHING));
            }
        }
    }

    private static Optional<Message> problemWith(RankedRow row, Ranking ranking, Budget budget) {
        return (budget.ballot().ordered() && row.hasTies()
                        ? Optional.of(Message.of("importPaper.tie").then(Message.of("paper.ifSpoiled")))
                        : TypedBallots.faultOf(ranking, budget))
                .map(problem -> Message.of("importPreview.inRow", row.number(), problem));
    }

    private static Message shown(Ranking ranking, Budget budget) {
        return ranking.isEmpty()
                ? Message.of("importPaper.blank")
                : Findings.cell(BallotKind.counts(ranking.numbers()).entrySet().stream()
                        .map(run -> budget.project(run.getKey())
                                        .orElseThrow()
                                        .name()
                                        .main()
                                + (budget.ballot().repeats() ? ": " + run.getValue() : ""))
                        .collect(Collectors.joining(budget.ballot().ordered() ? " › " : ", ")));
    }

    /** A sum of hashes, so it is the same however the file was saved or sorted. */
    private static byte[] hash(List<Ranking> ballots) {
        return Tokens.sha256(ballots.stream()
                .map(ballot -> new BigInteger(1, Tokens.sha256(ballot.text())))
                .reduce(BigInteger.ZERO, BigInteger::add)
                .toByteArray());
    }

    private static Message choice(int place) {
        return Message.of("importPaper.choice", place);
    }
}
