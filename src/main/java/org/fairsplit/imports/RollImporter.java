package org.fairsplit.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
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
                        labels(election).stream(), Stream.of(ways.factName()).filter(name -> ways.takesProof()))
                .toList());
    }

    @Override
    public void read(UploadRun run, Election election, Path file, Findings findings) {
        var columns = new Columns()
                .add(Field.VOTER_ID, "Number")
                .add(Field.VOTER_NAME, "Name")
                .add(Field.FIRST_NAME, "First name")
                .add(Field.LAST_NAME, "Last name")
                .add(Field.EMAIL, "E-mail address");
        if (!election.districts().isEmpty()) {
            columns.add(Field.DISTRICT, "District");
        }
        Ways ways = waySettings.of(election);
        columns.addRare(MAY_VOTE, "May vote");
        columns.addRare(STRUCK_OFF, "Struck off");
        columns.passOver(heading -> HISTORY.contains(heading)
                || (heading.equals("District") && election.districts().isEmpty()));
        Field fact = ways.asksBirthDate()
                ? BirthDateOffer.DATES
                : Field.of(BirthDateOffer.DATES.key(), ways.factName().replace(',', ' '));
        if (ways.takesProof()) {
            columns.add(fact, ways.factName());
        }
        try (Sheet sheet = columns.open(run, file, findings)) {
            List<Field> found = columns.foundIn(sheet);
            if (!found.contains(Field.VOTER_ID) && !found.contains(Field.EMAIL)) {
                findings.problem(
                        "No column was found for “Number” or “E-mail address”. One is needed to tell people of the same name apart."
                                + " Choose it under Columns, or number the rows in your spreadsheet.");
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
                        run.report("Comparing the rows with the roll");
                    },
                    new RollLoader.Options(
                            !run.upload().importing(),
                            run.upload().choices().get(Choices.DIFFERENT_PEOPLE).equals("true"),
                            StruckOffQuestion.leavesThem(run.upload().choices()),
                            fraction -> run.report("Saving", fraction)));
            StruckOffQuestion.askIfOpen(report, run.upload().choices(), findings);
            if (findings.asking()) {
                return;
            }
            findings.restsOn(
                    List.of(ways.secondFact(), ways.factName(), ways.dateOrder(), election.districts())
                            .toString(),
                    "the second fact or a district",
                    run.upload());
            findings.restsOn(String.valueOf(StruckOffQuestion.putBack(report)), "who is struck off", run.upload());
            if (firstRoll && !ways.approval()) {
                findings.note(
                        "Someone on this roll could also register under another form of their name, so you will approve each"
                                + " person who registers. You can change that under Ways in.");
                if (run.upload().importing()) {
                    waySettings.turnApprovalOn(run.actor(), election.id());
                }
            }
            report.notes().forEach(findings::note);
            report.problems().forEach(problem -> findings.problem(problem.row(), problem.message()));
            findings.counts(report.added(), report.changed(), report.unchanged());
            showFirst(election, report, found.contains(MAY_VOTE) || found.contains(STRUCK_OFF), findings);
            sheet.warnings().forEach(findings::note);
            if (ways.takesProof()) {
                findings.note(
                        found.contains(fact)
                                ? "“" + ways.factName()
                                        + "” is read too. It is stored only as a keyed hash, and is never shown."
                                : "No column was found for “" + ways.factName()
                                        + "”, so new people cannot vote by their number.");
            }
            if (election.admission().byEmail() && report.withoutEmail() > 0) {
                findings.note(String.format(
                        Locale.UK,
                        "People without an e-mail address, who cannot be invited by e-mail: %,d. You can print slips for them.",
                        report.withoutEmail()));
            }
            if (!election.districts().isEmpty() && report.withoutDistrict() > 0) {
                findings.note(String.format(
                        Locale.UK,
                        "People without a district, who get no district’s budget: %,d.",
                        report.withoutDistrict()));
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
                    "the dates of birth",
                    column -> BirthDateOffer.holdsDates(sheet, column),
                    column -> "");
        }
        if (!election.districts().isEmpty()) {
            questions.askForDistricts(election, false);
        } else if (!sheet.firstCells(sheet.headings().indexOf("District")).isEmpty()) {
            findings.note(
                    "The districts are not kept, because no budget is for a district yet. If one will be, add it first.");
        }
        if (sheet.headings().stream().anyMatch(HISTORY::contains)) {
            findings.note(
                    "How people came onto a roll, and whether they voted, belong to that vote and are not carried over.");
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
                findings.problem(fault);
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
            throw row.problem(field, FormatException.quote(cell) + " is not clear. Write yes or no.");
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
        List<String> labels = labels(election);
        findings.columns(Stream.concat(labels.stream(), Stream.of("May vote").filter(label -> withStanding))
                .toList());
        for (RollLoader.Sample sample : report.first()) {
            RollLoader.Entry person = sample.saved();
            Effect effect = !sample.known() ? Effect.NEW : sample.differs() ? Effect.CHANGED : Effect.UNCHANGED;
            List<String> cells =
                    new ArrayList<>(List.of(person.reference(), person.name(), person.email(), person.district())
                            .subList(0, labels.size()));
            if (withStanding) {
                cells.add(Boolean.TRUE.equals(person.revoked()) ? "no" : "yes");
            }
            findings.line(person.row(), cells, effect.label());
        }
    }

    private static List<String> labels(Election election) {
        return List.of("Number", "Name", "E-mail address", "District")
                .subList(0, election.districts().isEmpty() ? 3 : 4);
    }
}
