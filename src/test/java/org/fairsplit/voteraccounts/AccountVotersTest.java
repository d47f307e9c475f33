package org.fairsplit.voteraccounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fairsplit.access.Identities;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.Voter;
import org.junit.jupiter.api.Test;

/** The races and odd claims that a browser cannot stage. */
@QuarkusTest
class AccountVotersTest {
    @Inject
    Fixtures fixtures;

    @Inject
    AccountVoters voters;

    @Inject
    Sql sql;

    @Test
    void firstSignInsAtOnceAgreeOnOneVoterInOneDistrict() throws Exception {
        Election election = open();
        ExecutorService threads = Executors.newCachedThreadPool();
        List<Future<Voter>> tabs = threads.invokeAll(IntStream.range(0, 10)
                .<Callable<Voter>>mapToObj(tab -> () -> admit(election, "ada", tab % 2 == 0 ? "North" : "South"))
                .toList());
        threads.shutdown();

        Voter first = tabs.get(0).get();
        assertThat(first.district()).isIn("North", "South");
        for (Future<Voter> tab : tabs) {
            assertThat(tab.get()).isEqualTo(first);
        }
    }

    @Test
    void theRollsDistrictWinsAndAMissingOneCanStillBeGivenButNotTwo() {
        Election election = open();
        fixtures.enrol(election, Fixtures.person(1, "", "Ada", "ada@example.org", "South"));
        assertThat(admit(election, "ada", "North").district()).isEqualTo("South");

        Voter homeless = admit(election, "ben", "Elsewhere");
        assertThat(homeless.district()).isEmpty();
        assertThat(admit(election, "ben", "North")).isEqualTo(new Voter(homeless.id(), "North"));

        assertThatThrownBy(() -> admit(election, "cleo", List.of("North", "South")))
                .hasMessage("district");
        assertThat(sql.exists("select from voter where election_id = ? and subject = 'cleo'", election.id()))
                .isFalse();
    }

    @Test
    void peopleWhoShareAnAddressAreToldApartByNameAndNobodyGetsASecondPlace() {
        Election election = open();
        fixtures.enrol(
                election,
                Fixtures.person(1, "1", "Ada Núñez", "home@example.org", "North"),
                Fixtures.person(2, "2", "Ben Núñez", "home@example.org", "South"));
        BiFunction<String, String, Voter> signIn = (subject, name) -> voters.admit(
                        election.id(),
                        Identities.of(Map.of(
                                "sub", subject, "name", name, "email", "home@example.org", "email_verified", true)))
                .orElseThrow();

        assertThat(signIn.apply("b", "Ben Nunez").district()).isEqualTo("South");
        assertThatThrownBy(() -> signIn.apply("c", "B. Nunez")).hasMessage("shared");
        assertThatThrownBy(() -> signIn.apply("d", "Nunez, Ben")).hasMessage("taken");
        assertThat(signIn.apply("a", "Ada Núñez").district()).isEqualTo("North");
    }

    @Test
    void anUnverifiedAddressThatIsOnTheRollGetsNoSecondPlace() {
        Election election = open();
        fixtures.enrol(election, Fixtures.person(1, "7", "Ada Lee", "ada@example.org", "South"));

        assertThatThrownBy(() -> admitAs(election, "ada", "Ada@example.org", false))
                .hasMessage("unverified");
        assertThat(admitAs(election, "ada", "Ada@example.org", true).district()).isEqualTo("South");
    }

    @Test
    void anAddressThatIsVerifiedLaterAdmitsNoSecondAccount() {
        Election election = open();
        Voter first = admitAs(election, "ben", "ben@example.org", false);

        assertThat(admitAs(election, "ben", "ben@example.org", true)).isEqualTo(first);
        assertThatThrownBy(() -> admitAs(election, "ben-again", "ben@example.org", true))
                .hasMessage("taken");
    }

    @Test
    void whoeverTurnsOutToHaveTwoPlacesWaitsUntilOneIsStruckOff() {
        Election election = open();
        Voter first = admitAs(election, "cleo", "cleo@example.org", false);
        fixtures.enrol(election, Fixtures.person(1, "", "Cleopatra Hill", "cleo@example.org", "South"));

        assertThatThrownBy(() -> admitAs(election, "cleo", "cleo@example.org", true))
                .hasMessage("twice");
        sql.update("update voter set revoked = true where election_id = ? and email is not null", election.id());
        assertThat(admitAs(election, "cleo", "cleo@example.org", true)).isEqualTo(first);
    }

    @Test
    void withoutAProviderAnElectionByAccountsCannotOpen() {
        assertThatThrownBy(() -> fixtures.open(fixtures.draft("identification", "accounts")))
                .hasMessageContaining("No identity provider is set up");
    }

    /** Opened with codes, because these tests have no provider. */
    private Election open() {
        Election election = fixtures.draft("districtClaim", "home.ward");
        fixtures.addDistrict(election, "North");
        fixtures.addDistrict(election, "South");
        fixtures.open(election);
        sql.update(
                "update election set identification = 'ACCOUNTS', revision = revision + 1 where id = ?", election.id());
        return fixtures.reload(election);
    }

    private Voter admitAs(Election election, String subject, String email, boolean verified) {
        return voters.admit(
                        election.id(),
                        Identities.of(Map.of("sub", subject, "email", email, "email_verified", verified)))
                .orElseThrow();
    }

    private Voter admit(Election election, String name, Object ward) {
        Map<String, Object> claims = Map.of(
                "sub", name, "email", name + "@example.org", "email_verified", true, "home", Map.of("ward", ward));
        return voters.admit(election.id(), Identities.of(claims)).orElseThrow();
    }
}
