package org.fairsplit.election;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.fairsplit.testing.Fixtures.form;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.fairsplit.audit.Audit;
import org.fairsplit.organising.Rehearsals;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Running a vote, through the organiser's routes. */
@QuarkusTest
class LifecycleTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Elections elections;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Rehearsals rehearsals;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    private Client organiser;

    @BeforeEach
    void signIn() {
        organiser = fixtures.signedIn(fixtures.organiser());
    }

    @Test
    void theChecklistSaysWhatIsMissingAndBarsTheOpening() {
        Election election = fixtures.draftWith(0);
        assertThat(organiser.get(election.staffPath()).text(".rows"))
                .contains("no projects yet", "no voting codes yet");
        assertThat(step(election, "open").expect(409).text()).contains("no projects yet", "no voting codes yet");
        step(election, "schedule").expect(409);
        new Client().get(election.path()).expect(404);
    }

    @Test
    void itOpensAndClosesByTheClock() {
        Election election = scheduled();
        assertThat(new Client().get(election.path() + "/vote").text())
                .contains("Voting is not open", "Central European");
        fixtures.reach(election, "opens_at");
        assertThat(fixtures.awaitState(election, State.OPEN).projects().stream().map(Project::tieOrder))
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
        fixtures.reach(election, "closes_at");
        await().until(() -> fixtures.reload(election).state().sealed());
        lifecycle.closeIfDue(election.id());
        assertThat(audit.announced(election.id()).stream().map(entry -> entry.action))
                .startsWith("opened", "closed")
                .containsOnlyOnce("closed");
    }

    @Test
    void aScheduledElectionCannotBeLeftUnableToOpen() {
        Election election = scheduled();
        assertThat(organiser
                        .post(budgetSettings(election), "minRanks", 6, "maxRanks", 6)
                        .expect(409)
                        .text())
                .contains("back to draft");
        assertThat(fixtures.reload(election).budgets().get(0).terms().minRanks())
                .isEqualTo(1);
    }

    @Test
    void aDirectPostCannotChangeWhatOpeningFroze() {
        Election election = fixtures.open(fixtures.draft());
        String staff = election.staffPath();
        long budget = election.budgets().get(0).id();
        Map.of(
                        "amount",
                        "5",
                        "rule",
                        "harmonic",
                        "funding",
                        "open",
                        "minRanks",
                        "2",
                        "maxRanks",
                        "4",
                        "district",
                        "North")
                .forEach((field, value) -> organiser
                        .post(budgetSettings(election), field, value, "reason", "Because.")
                        .expect(409));
        Map.of(
                        "currency",
                        "USD",
                        "closesAt",
                        "2100-01-01T10:00",
                        "timeZone",
                        "UTC",
                        "takesPaper",
                        "true",
                        "identification",
                        "email",
                        "publishAtOnce",
                        "false")
                .forEach((field, value) -> organiser
                        .post(staff + "/settings", field, value, "reason", "Because.")
                        .expect(409));
        organiser.post(staff + "/projects/1", "cost", "1", "reason", "Because.").expect(409);
        organiser.post(staff + "/projects/1/remove").expect(409);
        organiser
                .post(staff + "/projects/new/" + budget, "name", "Late", "cost", "1")
                .expect(409);
        organiser.post(staff + "/budgets/new", "name", "Late", "amount", "1").expect(409);
        step(election, "delete").expect(409);
        step(election, "unschedule").expect(409);
        assertThat(fixtures.reload(election).revision()).isEqualTo(election.revision());
    }

    @Test
    void changesAfterOpeningNeedAReasonThatThePublicSees() {
        Election election = fixtures.open(fixtures.draft());
        String staff = election.staffPath();
        for (String path :
                List.of("/steps/extend", "/steps/close", "/steps/cancel", "/projects/2/withdraw", "/projects/1")) {
            assertThat(organiser
                            .post(staff + path, "closesAt", "2100-01-01T10:00")
                            .expect(422)
                            .error("reason"))
                    .as(path)
                    .contains("Give a reason");
        }
        organiser
                .post(staff + "/steps/extend", "closesAt", "2020-01-01T10:00", "reason", "Earlier.")
                .expect(422);
        organiser
                .post(staff + "/steps/extend", "closesAt", "2100-01-01T10:00", "reason", "The post was late.")
                .expect(200);
        organiser
                .post(staff + "/projects/1", "name", "Project One", "reason", "A typing mistake.")
                .expect(200);
        organiser
                .post(staff + "/projects/2/withdraw", "reason", "The land was <sold>.")
                .expect(200);
        organiser.post(staff + "/steps/cancel", "reason", "A court order.").expect(200);
        assertThat(new Client().get(election.path() + "/log").text(".timeline"))
                .containsSubsequence(
                        "1 January 2100",
                        "10:00",
                        "The post was late.",
                        "Project One",
                        "A typing mistake.",
                        "Project 2",
                        "The land was <sold>.",
                        "cancelled",
                        "A court order.")
                .doesNotContain(fixtures.organiser().email());
    }

    @Test
    void cancellingDiscardsTheBallotsAndRefusesMore() {
        Election draft = fixtures.draft();
        List<String> codes = fixtures.codes(draft, 2);
        Election election = fixtures.open(draft);
        Fixtures.vote(election, codes.get(0), "1");
        Client late = Fixtures.voter(election, codes.get(1));
        lifecycle.cancel(fixtures.organiser(), election.id(), form("reason", "A court order."));
        assertThat(late.post(Fixtures.ballotPath(election) + "/cast", "ranking", "1")
                        .expect(409)
                        .text())
                .contains("cancelled");
        assertThat(sql.exists(
                        "select from live_ballot where budget_id = ?",
                        election.budgets().get(0).id()))
                .isFalse();
    }

    @Test
    void aClosedVoteCannotBeReopened() {
        Election election = fixtures.close(fixtures.open(fixtures.draft()));
        organiser
                .post(election.staffPath() + "/steps/extend", "closesAt", "2100-01-01T10:00", "reason", "More.")
                .expect(409);
        organiser
                .post(election.staffPath() + "/projects/1/withdraw", "reason", "It lost.")
                .expect(409);
        organiser.post(election.staffPath() + "/voters/codes", "count", 1).expect(409);
        step(election, "open").expect(409);
    }

    @Test
    void aRehearsalLeavesNoTrace() {
        Election election = fixtures.draft();
        organiser.post(election.staffPath() + "/rehearsal").expect(200);
        Election rehearsal = elections.rehearsalOf(election.id()).orElseThrow();
        String testCode = rehearsals.codes(rehearsal).get(0).code();
        assertThat(Fixtures.vote(rehearsal, testCode, "1-2")).isNotEmpty();
        assertThat(new Client().get(rehearsal.path()).text()).contains("This is a rehearsal");
        assertThat(elections.listed()).noneMatch(listed -> listed.id() == rehearsal.id());

        Election open = fixtures.open(election);
        new Client().get(rehearsal.path()).expect(404);
        new Client().post(open.path() + "/vote", "code", testCode).expect(422);
        assertThat(fixtures.sealedRankings(fixtures.close(open))).isEmpty();
        assertThat(sql.exists(
                        "select from live_ballot where budget_id = ?",
                        rehearsal.budgets().get(0).id()))
                .isFalse();
    }

    @Test
    void aCopyHasTheSettingsAndNoVoters() {
        Election source = fixtures.draft("funding", "whole", "rule", "greedy");
        fixtures.addDistrict(source, "North");
        fixtures.close(fixtures.open(source));
        var answer = organiser
                .post(source.staffPath() + "/copy", "title", "Next year", "withProjects", true)
                .expect(200);
        Election copy = elections.byId(Long.parseLong(answer.path().replaceAll("\\D", "")));
        assertThat(copy.state()).isEqualTo(State.DRAFT);
        assertThat(copy.terms().opensAt()).isAfter(Instant.now());
        assertThat(copy.budgets().stream().map(Budget::terms))
                .isEqualTo(fixtures.reload(source).budgets().stream()
                        .map(Budget::terms)
                        .toList());
        assertThat(copy.projects()).hasSize(8);
        assertThat(answer.text()).contains("no voting codes yet");
    }

    @Test
    void theDashboardCountsEachVoterOnceBeforeAndAfterTheSeal() {
        Election draft = fixtures.draft();
        Budget north = fixtures.addDistrict(draft, "North");
        List<String> codes = fixtures.codes(draft, 3, "North");
        Election election = fixtures.open(draft);
        Fixtures.vote(election, codes.get(0), "1");
        Fixtures.vote(election, codes.get(1), "2");
        Fixtures.voter(election, codes.get(1))
                .post(election.path() + "/vote/" + north.id() + "/cast", "ranking", "6")
                .expect(200);
        assertThat(organiser.get(election.staffPath()).text())
                .contains("2 of 4 voters", "North 2 50%")
                .doesNotContain("Project ");
        fixtures.close(election);
        assertThat(organiser.get(election.staffPath()).text()).contains("2 of 4 voters", "North 2 50%");
    }

    @Test
    void personalDataIsErasedByHandOrOnTimeAndTheBoxStays() {
        Election draft = fixtures.draft();
        fixtures.enrol(draft, Fixtures.person(1, "17", "Test Resident", "resident@example.org", ""));
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        Fixtures.vote(election, code, "2-1");
        step(election, "erase").expect(409);
        fixtures.close(election);
        step(election, "erase").expect(200);
        assertThat(sql.exists("select from voter where election_id = ?", election.id()))
                .isFalse();
        assertThat(fixtures.sealedRankings(election)).containsExactly("2 1");
        assertThat(organiser
                        .get(election.staffPath() + "/audit?format=csv")
                        .response()
                        .asString())
                .contains("roll-loaded", "erased")
                .doesNotContain("resident@", "Test Resident");

        Election timed = fixtures.open(fixtures.draft());
        organiser.post(timed.staffPath() + "/retention", "eraseAfterDays", 0).expect(200);
        fixtures.close(timed);
        await().atMost(Duration.ofSeconds(40))
                .until(() -> fixtures.reload(timed).erasedAt() != null);
    }

    @Test
    void theAuditLogCannotBeChangedAndExportsFormulasAsText() {
        Election election = fixtures.draft("title", "=HYPERLINK(\"x\")");
        for (String command :
                List.of("update audit_entry set actor = 'x'", "delete from audit_entry", "truncate audit_entry")) {
            assertThatThrownBy(() -> sql.update(command)).hasStackTraceContaining("never change");
        }
        assertThat(organiser
                        .get(election.staffPath() + "/audit?format=csv")
                        .response()
                        .asString())
                .contains("'=HYPERLINK", fixtures.organiser().email());
    }

    private Election scheduled() {
        Election election = fixtures.draft();
        fixtures.codes(election, 1);
        step(election, "schedule").expect(200);
        return election;
    }

    private Client.Answer step(Election election, String step) {
        return organiser.post(election.staffPath() + "/steps/" + step);
    }

    private static String budgetSettings(Election election) {
        return election.staffPath() + "/budgets/" + election.budgets().get(0).id() + "/settings";
    }
}
