package org.fairsplit.cli.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LossesTest {
    private static final String TAKEN_AT = "2026-03-01T02:00:00Z";

    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    Audit audit;

    @Inject
    DataSource dataSource;

    @Test
    void onlyElectionsThatWereTakingBallotsAreNamed() throws SQLException {
        Election draft = fixtures.draft();
        Election due = fixtures.draft();
        Election open = fixtures.open(fixtures.draft());
        Election over = fixtures.open(fixtures.draft());
        Election paper = fixtures.close(fixtures.open(fixtures.draft("takesPaper", "true")));
        Election published = fixtures.awaitState(fixtures.close(fixtures.open(fixtures.draft())), State.PUBLISHED);

        List<String> lines;
        // Never committed, so the timetable and the other tests' elections see nothing of it.
        try (Connection connection = dataSource.getConnection();
                var sql = connection.createStatement()) {
            connection.setAutoCommit(false);
            sql.execute("update election set state = 'SCHEDULED', opens_at = now() where id = " + due.id());
            sql.execute("update election set closes_at = now() where id = " + over.id());
            lines = Losses.announce(connection, TAKEN_AT);
            connection.rollback();
        }

        assertThat(about(open, lines)).contains("vote again");
        assertThat(about(due, lines)).contains("vote again");
        assertThat(about(over, lines)).contains("deadline has passed");
        assertThat(about(paper, lines)).contains("paper ballots");
        assertThat(about(draft, lines) + about(published, lines)).isEmpty();
    }

    @Test
    void theOrganiserAndThePublicAreToldWhatFitsTheStage() {
        Election election = fixtures.open(fixtures.draft("takesPaper", "true"));
        audit.announce(election.id(), Audit.SYSTEM, "restored", TAKEN_AT, "");
        Page page = journeys.organiser();
        page.navigate(election.staffPath());
        assertThat(page.innerText(".restored")).contains("Ask everyone who voted between 1 March 2026 at 03:00");
        Browsers.inspect(page, "restored-overview");
        page.navigate(election.path());
        assertThat(page.innerText("main"))
                .contains("a backup of 1 March 2026 at 03:00")
                .doesNotContain("Reason:");
        Browsers.inspect(page, "restored-public");
        page.context().close();

        fixtures.close(election);
        audit.announce(election.id(), Audit.SYSTEM, "restored-paper", TAKEN_AT, "");
        Client organiser = fixtures.signedIn(fixtures.organiser());
        assertThat(organiser.get(election.staffPath()).text(".restored"))
                .contains("missing from the count", "Enter again any paper ballots")
                .doesNotContain("Ask everyone");
        assertThat(organiser.get(election.path() + "/log").text()).contains("had to be entered again");
    }

    private static String about(Election election, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(election.path() + " "))
                .findFirst()
                .orElse("");
    }
}
