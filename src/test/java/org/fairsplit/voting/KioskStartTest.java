package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.fairsplit.access.Role;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

@QuarkusTest
class KioskStartTest {
    @Inject
    Fixtures fixtures;

    @Test
    void theFirstVoterAtAKioskDoesNotFindTheClerksOwnBallot() {
        Election election = fixtures.open(fixtures.draft());
        String ballot = Fixtures.ballotPath(election);
        Client browser = fixtures.signedIn(fixtures.member(election, Role.CLERK));
        browser.post(
                election.path() + "/vote", "code", fixtures.codes(election, 1).get(0));
        browser.post(ballot + "/cast", "ranking", "1").expect(200);

        browser.post(election.staffPath() + "/desk/kiosk").expect(200);

        assertThat(browser.get(ballot).html().select("#code")).hasSize(1);
        assertThat(browser.get(ballot + "/receipt").text("#receipt")).isEmpty();
    }
}
