package org.fairsplit.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Sheet;
import org.fairsplit.formats.SheetRow;
import org.fairsplit.formats.SheetWriter;
import org.fairsplit.imports.projects.Wards;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.RollLoader;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
class RollImporter implements Importer {
    private static final Field MAY_VOTE =
            Field.of("may_vote", "can vote, eligible to vote, puede votar, peut voter, może głosować, يحق له التصويت");
    private static final Field STRUCK_OFF = Field.of("struck_off", "revoked, radié, skreślony, مشطوب");
    /** The roll's download tells these of the election that it is from. */
    private static final Set<String> HISTORY = Set.of("Came by", "Voted");

    @Inject
    RollLoader loader;

    @Inject
    WaySettings waySettings;

    @Override
    public void writeTemplate(Election election, long budgetId, SheetWriter sheet) {
        Ways ways = waySettings.of(election);
        sheet.row(Stream.concat(
                        labels(election).stream(), Stream.of(factName(ways)).filter(name -> ways.takesProof()))
                .map(Words::say)
                .toList());
    }

    @Override
    public void read(UploadRun run, Election election, Path file, Findings findings) {
        var columns = new Columns()
                .add(Field.VOTER_ID, Message.of("importRoll.number"))
                .add(Field.VOTER_NAME, Message.of("importRoll.name"))
                .add(Field.FIRST_NAME, Message.of("importRoll.firstName"))
                .add(Field.LAST_NAME, Message.of("importRoll.lastName"))
                .add(Field.EMAIL, Message.of("importRoll.email"));
        if (!election.districts().isEmpty()) {
            columns.add(Field.DISTRICT, Message.of("importRoll.district"));
        }
        Ways ways = waySettings.of(election);
        columns.addRare(MAY_VOTE, Message.of("importRoll.mayVote"));
        columns.addRare(STRUCK_OFF, Message.of("importRoll.struckOff"));
        columns.passOver(heading -> HISTORY.contains(heading)
                || (heading.equals("District") && election.districts().isEmpty()));
        Field fact = ways.asksBirthDate()
                ? BirthDateOffer.DATES
                : Field.of(BirthDateOffer.DATES.key(), ways.factLabel().main().replace(',', ' '));
        if (ways.takesProof()) {
            columns.add(fact, factName(ways));
        }
        try (Sheet sheet = columns.open(run, file, findings)) {
            List<Field> found = columns.foundIn(sheet);
            if (!found.contains(Field.VOTER_ID) && !found.contains(Field.EMAIL)) {
                findings.problem(Message.of("importRoll.nothingToTellApart"));
                return;
            }
            askAboutUnread(election, ways, sheet, columns, run.upload().choices(), findings);
            if (findings.asking()) {
                return;
            }
            boolean firstRoll = election.admission().byRegistering() && !waySettings.registersBesideRoll(election);
            RollLoader.Report report = loader.load(
                    run.actor(),
                    election.id(),
                    entries -> {
                        readRows(
                                sheet,
                                found,
                                row -> found.contains(fact) ? factOf(sheet, row, fact, ways) : "",
                                findings,
                                entries);
                        run.report(Message.of("upload.comparing"));
                    },
                    new RollLoader.Options(
                            !run.upload().importing(),
                            run.upload().choices().get(Choices.DIFFERENT_PEOPLE).equals("true"),
                            StruckOffQuestion.leavesThem(run.upload().choices()),
                            fraction -> run.report(Message.of("upload.saving"), fraction)));
            StruckOffQuestion.askIfOpen(report, run.upload().choices(), findings);
            if (findings.asking()) {
                return;
            }
            findings.restsOn(
                    List.of(
                                    ways.secondFact(),
                                    ways.asksBirthDate() ? "" : ways.factLabel().main(),
                                    ways.dateOrder(),
                                    election.districts())
                            .toString(),
                    Message.of("importRoll.staleWays"),
                    run.upload());
            findings.restsOn(
                    String.valueOf(StruckOffQuestion.putBack(report)),
                    Message.of("importRoll.staleStanding"),
                    run.upload());
            if (firstRoll && !ways.approval()) {
                findings.note(Message.of("importRoll.approval"));
                if (run.upload().importing()) {
                    waySettings.turnApprovalOn(run.actor(), election.id());
                }
            }
            report.remarks().forEach(findings::note);
            report.problems()
                    .forEach(problem -> findings.problem(
                            problem.row(), Message.of("importPreview.inRow", problem.row(), problem.reason())));
            findings.counts(report.added(), report.changed(), report.unchanged());
            showFirst(election, report, found.contains(MAY_VOTE) || found.contains(STRUCK_OFF), findings);
            sheet.remarks().forEach(findings::note);
            if (ways.takesProof()) {
                findings.note(Message.of(
                        found.contains(fact) ? "importRoll.factRead" : "importRoll.factMissing", factName(ways)));
            }
            if (election.admission().byEmail() && report.withoutEmail() > 0) {
                findings.note(Message.of("importRoll.withoutEmail", report.withoutEmail()));
            }
            if (!election.districts().isEmpty() && report.withoutDistrict() > 0) {
                findings.note(Message.of("importRoll.withoutDistrict", report.withoutDistrict()));
            }
        }
    }

    private static void askAboutUnread(
            Election election, Ways ways, Sheet sheet, Columns columns, Choices choices, Findings findings) {
        BirthDateOffer.make(election, ways, sheet, columns, choices, findings);
        var questions = new ColumnQuestions(sheet, columns, choices, findings);
        if (ways.asksBirthDate()) {
            questions.ask(
                    BirthDateOffer.DATES,
                    Message.of("importColumns.holdsBirthDates"),
                    column -> BirthDateOffer.holdsDates(sheet, column),
                    column -> "");
        }
        if (!election.districts().isEmpty()) {
            questions.askForDistricts(election, false);
        } else if (!sheet.firstCells(sheet.headings().indexOf("District")).isEmpty()) {
            findings.note(Message.of("importRoll.districtsNotKept"));
        }
        if (sheet.headings().stream().anyMatch(HISTORY::contains)) {
            findings.note(Message.of("importRoll.historyNotKept"));
        }
    }

    private static void readRows(
            Sheet sheet,
            List<Field> found,
            Function<SheetRow, String> fact,
            Findings findings,
            Consumer<RollLoader.Entry> entries) {
        for (Iterator<SheetRow> rows = sheet.iterator(); rows.hasNext() && !findings.full(); ) {
            SheetRow row = rows.next();
            try {
                entries.accept(new RollLoader.Entry(
                        row.number(),
                        Columns.withoutZeroDecimal(row.text(Field.VOTER_ID)),
                        name(row, found),
                        row.text(Field.EMAIL),
                        Wards.shortened(row.text(Field.DISTRICT)),
                        fact.apply(row),
                        revoked(row)));
            } catch (FormatException fault) {
                findings.problem(row.number(), fault);
            }
        }
    }

    private static String factOf(Sheet sheet, SheetRow row, Field fact, Ways ways) {
        return row.date(sheet.column(fact))
                .filter(date -> ways.asksBirthDate())
                .map(LocalDate::toString)
                .orElse(row.text(fact));
    }

    /** Null if the row does not say. Where two columns disagree, the person is struck off. */
    private static @Nullable Boolean revoked(SheetRow row) {
        return Stream.concat(
                        yesOrNo(row, MAY_VOTE).map(mayVote -> !mayVote).stream(), yesOrNo(row, STRUCK_OFF).stream())
                .reduce(Boolean::logicalOr)
                .orElse(null);
    }

    private static Optional<Boolean> yesOrNo(SheetRow row, Field field) {
        String cell = row.text(field);
        Optional<Boolean> said = YesOrNo.of(cell);
        if (said.isEmpty() && !cell.isEmpty()) {
            throw row.problem(field, Message.of("importRoll.notYesOrNo", FormatException.quote(cell)));
        }
        return said;
    }

    /** Beside a column for one half of the name, a column headed Name, Nom or Nombre holds the other half. */
    private static String name(SheetRow row, List<Field> found) {
        String whole = row.text(Field.VOTER_NAME);
        String first = row.text(Field.FIRST_NAME);
        String last = row.text(Field.LAST_NAME);
        boolean bothHalves = found.contains(Field.FIRST_NAME) && found.contains(Field.LAST_NAME);
        if (whole.isEmpty()) {
            return (first + " " + last).strip();
        }
        boolean alreadyWhole =
                whole.contains(" ") && (" " + whole.replace(',', ' ') + " ").contains(" " + first + last + " ");
        return bothHalves || alreadyWhole ? whole : (first + " " + whole + " " + last).strip();
    }

    private static void showFirst(
            Election election, RollLoader.Report report, boolean withStanding, Findings findings) {
        List<Message> labels = labels(election);
        findings.columns(Stream.concat(
                        labels.stream(),
                        Stream.of(Message.of("importRoll.mayVote")).filter(label -> withStanding))
                .toList());
        for (RollLoader.Sample sample : report.first()) {
            RollLoader.Entry person = sample.saved();
            Effect effect = !sample.known() ? Effect.NEW : sample.differs() ? Effect.CHANGED : Effect.UNCHANGED;
            List<Message> cells =
                    new ArrayList<>(Stream.of(person.reference(), person.name(), person.email(), person.district())
                            .limit(labels.size())
                            .map(Findings::cell)
                            .toList());
            if (withStanding) {
                cells.add(Message.of(Boolean.TRUE.equals(person.revoked()) ? "importPreview.no" : "importPreview.yes"));
            }
            findings.line(Findings.lineOf(person.row(), cells, effect.label()));
        }
    }

    private static List<Message> labels(Election election) {
        return Stream.of("importRoll.number", "importRoll.name", "importRoll.email", "importRoll.district")
                .limit(election.districts().isEmpty() ? 3 : 4)
                .map(key -> Message.of(key))
                .toList();
    }

    private static Message factName(Ways ways) {
        return ways.asksBirthDate()
                ? Message.of("ways.birthDate")
                : Message.verbatim(ways.factLabel().main());
    }
}
