package org.fairsplit.voters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.access.Staff;
import org.fairsplit.election.BudgetSetup;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.paper.Desk;
import org.fairsplit.platform.Sql;
import org.fairsplit.roll.RollEditing;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Overlap;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.voters.ways.WaysCommand;
import org.fairsplit.web.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every change to the roll against every setting that it rests on, in both orders at once. */
@QuarkusTest
class RollRacesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Overlap overlap;

    @Inject
    Roll roll;

    @Inject
    RollEditing editing;

    @Inject
    CodeBatches batches;

    @Inject
    Desk desk;

    @Inject
    WaySettings waySettings;

    @Inject
    ElectionSetup setup;

    @Inject
    BudgetSetup budgets;

    @Inject
    Sql sql;

    @ParameterizedTest
    @CsvSource({"true, false", "false, false", "true, true", "false, true"})
    void anonymousCodesExcludeEveryOtherWayIn(boolean codesFirst, boolean restoring) {
        for (String way : List.of("fact", "email", "register", "link", "accounts")) {
            Election election = fixtures.draft();
            Runnable codes = restoring ? struckOffCode(election) : () -> fixtures.codes(election, 3);
            Runnable other = way.equals("fact") ? fact(election, Ways.SecondFact.BIRTH_DATE) : wayIn(election, way);

            assertThat(race(codesFirst, codes, other)).as(way).isEqualTo(new Overlap.Saved(true, false));
        }
    }

    @Test
    void aCodeThatWasStruckOffCannotComeBackBesideASecondFact() {
        Election election = fixtures.draft();
        Runnable restore = struckOffCode(election);
        fact(election, Ways.SecondFact.BIRTH_DATE).run();

        assertThatThrownBy(restore::run).hasMessageContaining("vote twice");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void noFactOutlivesTheKindThatItWasReadAs(boolean rollFirst) {
        for (String job : List.of("load", "add", "correct")) {
            Election election = fixtures.draft();
            fact(election, Ways.SecondFact.BIRTH_DATE).run();

            race(rollFirst, putOnRoll(job, election, "", "1980-04-03"), fact(election, Ways.SecondFact.TEXT));

            assertThat(waySettings.of(election).secondFact()).isEqualTo(Ways.SecondFact.TEXT);
            assertThat(sql.number("select count(fact_hash) from voter where election_id = ?", election.id()))
                    .as(job)
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nobodyIsLeftInADistrictThatWasRenamed(boolean rollFirst) {
        for (String job : List.of("load", "add", "correct", "codes")) {
            Election election = fixtures.draft();
            long north = fixtures.addDistrict(election, "North").id();

            race(
                    rollFirst,
                    putOnRoll(job, election, "North", ""),
                    () -> budgets.update(
                            fixtures.organiser(), election.id(), north, Fixtures.form("district", "Hill")));

            assertThat(fixtures.reload(election).districts()).containsExactly("Hill");
            assertThat(roll.sizeByDistrict(election.id())).as(job).doesNotContainKey("North");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPersonsCodeExcludesWaysInThatTakeNone(boolean codeFirst) {
        for (boolean atDesk : List.of(true, false)) {
            Election election = fixtures.draft();
            long ann = enrolAnn(election);
            Runnable code = atDesk
                    ? () -> desk.replaceCode(fixtures.organiser(), election.id(), ann)
                    : () -> batches.issueForRoll(fixtures.organiser(), election.id());

            assertThat(race(codeFirst, code, wayIn(election, "link"))).isEqualTo(new Overlap.Saved(true, false));
        }
    }

    @Test
    void someoneWhoRegistersWhileTheyAreBeingLoadedGetsNoSecondPlace() {
        Election election = fixtures.open(fixtures.draft("identification", "register"));
        String address = "racing" + election.id() + "@example.org";

        overlap.of(
                () -> fixtures.enrol(election, Fixtures.person(1, "7", "Ann Lee", address, "")),
                () -> new Client()
                        .post(election.path() + "/register", "name", "Ann Lee", "email", address)
                        .expect(200));

        assertThat(roll.size(election.id()).voters()).isEqualTo(1);
    }

    private Overlap.Saved race(boolean inOrder, Runnable one, Runnable other) {
        return inOrder ? overlap.of(one, other) : overlap.of(other, one);
    }

    private Runnable putOnRoll(String job, Election election, String district, String fact) {
        long ann = enrolAnn(election);
        Staff actor = fixtures.organiser();
        var change = new RollEditing.Change("2", "Bo Roe", "", district, fact, false);
        return switch (job) {
            case "load" -> () -> fixtures.enrol(election, new RollLoader.Entry(1, "2", "Bo Roe", "", district, fact));
            case "add" -> () -> editing.add(actor, election.id(), change, new Validation());
            case "correct" -> () -> editing.correct(actor, election.id(), ann, change, new Validation());
            default -> () -> fixtures.codes(election, 2, district);
        };
    }

    private long enrolAnn(Election election) {
        fixtures.enrol(election, Fixtures.person(1, "1", "Ann Lee", "", ""));
        return onlyVoter(election);
    }

    /** Returns what puts it back. */
    private Runnable struckOffCode(Election election) {
        fixtures.codes(election, 1);
        long holder = onlyVoter(election);
        roll.setRevoked(fixtures.organiser(), election.id(), holder, true);
        return () -> roll.setRevoked(fixtures.organiser(), election.id(), holder, false);
    }

    private long onlyVoter(Election election) {
        return sql.number("select id from voter where election_id = ?", election.id());
    }

    private Runnable fact(Election election, Ways.SecondFact fact) {
        var command = new WaysCommand(null, null, TextCommand.UNCHANGED, null, fact, TextCommand.of("Postcode"), null);
        return () -> waySettings.change(fixtures.organiser(), election.id(), command, new Validation());
    }

    private Runnable wayIn(Election election, String way) {
        return () -> setup.update(fixtures.organiser(), election.id(), Fixtures.form("identification", way));
    }
}
