package org.fairsplit.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StaffResultsTest {

    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    Sql sql;

    @Test
    void aFailureIsStoredAsAMessageAndAnOlderOneStillReads() {
        Election election = votes.cast(fixtures.draft(), "1").election();
        long budget = election.budgets().get(0).id();
        Client staff = fixtures.signedIn(fixtures.organiser());
        sql.update(
                "insert into count_attempt (budget_id, task, unfinished, started_at) values (?, 'COUNT', ?, now())",
                budget,
                Attempts.MOST_CRASHES);
        fixtures.close(election);

        String failure = "select failure from count_attempt where budget_id = ? and failure is not null";
        await().until(() -> sql.exists(failure, budget));
        assertThat(sql.one(Message.class, failure, budget)).contains(Message.of("counting.crashes", 5));
        assertThat(staff.get(election.staffPath() + "/results").text())
                .contains("The count failed. The server stopped 5 times", "Try again");

        sql.update("update count_attempt set failure = 'As 1.1.0 wrote it.' where budget_id = ?", budget);
        assertThat(staff.get(election.staffPath() + "/results").text())
                .contains("The count failed. As 1.1.0 wrote it.");
    }

    @Test
    void theSeedIsAskedForUntilItIsEntered() {
        Election draft = fixtures.draftWith(3, "funding", "draw", "drawSource", "Dice & <coins>", "amount", "");
        Election election = votes.publish(votes.cast(draft, "1-2", "3").election());
        Client staff = fixtures.signedIn(fixtures.organiser());
        String page = election.staffPath() + "/results";
        String seedPage = page + "/" + election.budgets().get(0).id() + "/draw";
        assertThat(staff.get(page).text())
                .contains(
                        "The result is public at http",
                        election.path() + "/results",
                        "waits for its seed: Dice & <coins>");
        assertThat(staff.get(election.staffPath()).text()).contains("has not been held yet. Enter its outcome");
        assertThat(staff.get(seedPage).text()).contains("comes from: Dice & <coins>", "The outcome again");

        staff.post(seedPage, "seed", "4 1 6", "seedAgain", "4 1 6");

        assertThat(staff.get(page).text()).doesNotContain("waits for its seed");
        await().until(() -> new Client().get(Votes.page(election)).text().contains("was won by"));
        assertThat(new Client()
                        .get(Votes.page(election) + "/files/draw.json")
                        .expect(200)
                        .response()
                        .asString())
                .contains("4 1 6");
        assertThat(staff.post(seedPage, "seed", "1", "seedAgain", "1")
                        .expect(409)
                        .text())
                .contains("The seed has been entered");
    }
}
