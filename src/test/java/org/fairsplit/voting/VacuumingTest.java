package org.fairsplit.voting;

import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

@QuarkusTest
class VacuumingTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Sql sql;

    @Test
    void theLiveBoxIsVacuumedAfterEvenOneBallotIsSealed() {
        Election draft = fixtures.draft();
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        Fixtures.vote(election, code, "1-2");
        fixtures.close(election);

        await().atMost(Duration.ofSeconds(30)).until(() -> sql.exists("""
                select from pg_stat_user_tables, audit_entry
                where relname = 'live_ballot' and election_id = ? and action = 'closed' and last_vacuum > at""", election.id()));
    }
}
