package org.fairsplit.imports;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.fairsplit.election.Election;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.Field;
import org.fairsplit.formats.Sheet;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.ways.BirthDates;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.voters.ways.WaysCommand;

/** A roll that has dates of birth, in an election that does not ask for them yet, is offered that way in. */
final class BirthDateOffer {
    static final Field DATES = Field.of(
            "second_fact",
            "date of birth, birth date, birthdate, dob, d.o.b., born, birthday, fecha de nacimiento, date de naissance,"
                    + " data urodzenia, تاريخ الميلاد");

    private static final String FIELD = "birthDates";
    private static final String LEAVE_OUT = "none";
    private static final Pattern ACCEPTED = Pattern.compile("(ASK|DAY_FIRST|MONTH_FIRST):(\\d{1,5})");
    private static final int ROWS_LOOKED_AT = 1000;
    private static final int OLDEST_AT_LEAST = 30;

    private BirthDateOffer() {}

    /** By its heading, or by dates that go back a generation. */
    static boolean holdsDates(Sheet sheet, int column) {
        List<String> cells = sheet.firstCells(column);
        int longAgo = LocalDate.now(ZoneOffset.UTC).getYear() - OLDEST_AT_LEAST;
        return DATES.isMentionedIn(sheet.headings().get(column))
                || (ColumnQuestions.most(
                                cells,
                                cell -> !cell.matches("\\d+") && !readings(cell).isEmpty())
                        && cells.stream()
                                .flatMap(cell -> readings(cell).stream())
                                .anyMatch(date -> date.getYear() < longAgo));
    }

    /** Asks where the way in can still be chosen, and otherwise says that the dates are left out. */
    static void make(Election election, Ways ways, Sheet sheet, Columns columns, Choices choices, Findings findings) {
        Optional<Integer> found = columns.unreadIn(sheet).stream()
                .filter(column -> !ways.asksBirthDate() && holdsDates(sheet, column))
                .max(Comparator.comparing(
                        column -> DATES.isMentionedIn(sheet.headings().get(column))));
        boolean possible = election.state().beforeOpening()
                && Ways.proofFits(election.admission())
                && !ways.takesProof()
                && sheet.column(Field.VOTER_ID) != Sheet.NO_COLUMN;
        if (found.isEmpty() || !possible) {
            findings.forget(FIELD);
        }
        if (found.isPresent() && possible && !choices.get(FIELD).equals(LEAVE_OUT)) {
            ask(sheet, found.get(), findings);
        } else if (found.isPresent()) {
            Message notKept = Message.of("importRoll.datesNotKept");
            findings.note(
                    election.state().beforeOpening() ? notKept.then(Message.of("importRoll.datesNeed")) : notKept);
        }
    }

    /** Turns the way in on if the answer accepts the offer, and gives the dates their column. */
    static Choices follow(Choices choices, Consumer<WaysCommand> change) {
        Matcher accepted = ACCEPTED.matcher(choices.get(FIELD));
        if (!accepted.matches()) {
            return choices;
        }
        var order = BirthDates.Order.valueOf(accepted.group(1));
        change.accept(new WaysCommand(
                null,
                null,
                TextCommand.UNCHANGED,
                null,
                Ways.SecondFact.BIRTH_DATE,
                TextCommand.UNCHANGED,
                order == BirthDates.Order.ASK ? null : order));
        return choices.with(FIELD, "").with(Choices.COLUMN + DATES.key(), accepted.group(2));
    }

    private static void ask(Sheet sheet, int column, Findings findings) {
        List<Answer> answers = new ArrayList<>();
        if (needsOrder(sheet, column)) {
            answers.add(new Answer(
                    "DAY_FIRST:" + column, Message.of("importRoll.dayFirst"), Message.of("importRoll.dayFirstHint")));
            answers.add(new Answer(
                    "MONTH_FIRST:" + column,
                    Message.of("importRoll.monthFirst"),
                    Message.of("importRoll.monthFirstHint")));
        } else {
            answers.add(new Answer("ASK:" + column, Message.of("importRoll.useDates"), Findings.NOTHING));
        }
        answers.add(
                new Answer(LEAVE_OUT, Message.of("importRoll.leaveDates"), Message.of("importRoll.leaveDatesHint")));
        findings.ask(
                FIELD,
                Message.of("importRoll.datesQuestion"),
                Message.of(
                        "importRoll.datesCause",
                        Findings.shortened(sheet.headings().get(column))),
                answers);
    }

    private static boolean needsOrder(Sheet sheet, int column) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .limit(ROWS_LOOKED_AT)
                .anyMatch(row -> row.date(column).isEmpty()
                        && readings(row.cells().get(column)).size() > 1);
    }

    private static List<LocalDate> readings(String cell) {
        return BirthDates.readings(cell, BirthDates.Order.ASK);
    }
}
