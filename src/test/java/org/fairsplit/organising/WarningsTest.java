package org.fairsplit.organising;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.VotingLinks;
import org.junit.jupiter.api.Test;

/** Mistakes that an organiser is stopped from making, or told about, while they can still be mended. */
@QuarkusTest
class WarningsTest {
    @Inject
    Fixtures fixtures;

    @Test
    void theLastPageBeforeOpeningNamesTheProjectsThatCannotWin() {
        Election election = fixtures.draft("funding", "whole", "amount", "30000");
        fixtures.codes(election, 1);

        assertThat(fixtures.signedIn(fixtures.organiser())
                        .get(election.staffPath() + "/steps/open")
                        .text("#concerns"))
                .contains("too small for “Project 4”, “Project 5”, which cannot win");
    }

    @Test
    void codesGetNoDistrictByDefault() {
        Election election = fixtures.draft();
        fixtures.addDistrict(election, "North");
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String voters = election.staffPath() + "/voters";

        assertThat(organiser.get(voters).response().asString()).doesNotContain(" checked");
        assertThat(organiser.post(voters + "/codes", "count", 3).expect(422).text())
                .contains("Choose a district");
        organiser.post(voters + "/codes", "count", 3, "district", "").expect(200);
    }

    @Test
    void onlyALoopbackAddressIsWarnedOf() {
        assertThat(VotingLinks.warning("http://127.0.0.1:8080")).isPresent();
        assertThat(VotingLinks.warning("http://[::1]:8080")).isPresent();
        assertThat(VotingLinks.warning("https://localhost.example.org")).isEmpty();
    }
}
