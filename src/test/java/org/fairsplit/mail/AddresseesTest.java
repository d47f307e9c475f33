package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.mail.MailFixtures.address;
import static org.fairsplit.testing.MailServer.awaitMail;
import static org.fairsplit.testing.MailServer.inbox;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each person's code reaches their own address, under their own name. */
@QuarkusTest
class AddresseesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    MailFixtures mail;

    @Test
    void peopleWhoShareAnAddressEachGetTheirOwnMailAndVote() throws Exception {
        Election draft = mail.draft();
        String home = address(draft, "home");
        fixtures.enrol(
                draft,
                Fixtures.person(1, "1", "", "Jo Doe <" + home + ">", ""),
                Fixtures.person(2, "2", "Al Doe", home, ""));
        Election election = fixtures.open(draft);
        mail.send(election);
        awaitMail(home, 2);
        assertThat(inbox(home))
                .extracting(letter -> letter.text().lines().findFirst().orElseThrow())
                .containsExactlyInAnyOrder("Hello Jo Doe,", "Hello Al Doe,");
        inbox(home).forEach(letter -> Fixtures.vote(election, letter.code(), "1"));

        fixtures.signedIn(fixtures.organiser())
                .post(election.staffPath() + "/mail/voters/" + mail.voterId(election, "2"))
                .expect(200);
        mail.send(election);
        assertThat(awaitMail(home, 3).text()).startsWith("Hello Al Doe,");
        new Client().post(election.path() + "/vote/resend", "email", home).expect(200);
        mail.send(election);
        awaitMail(home, 5);
        assertThat(fixtures.sealedRankings(fixtures.close(election))).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"M-7", "ABC"})
    void aNumberIsNoName(String number) {
        Election draft = mail.draft();
        fixtures.enrol(draft, Fixtures.person(1, number, "", "", ""));
        fixtures.enrol(draft, Fixtures.person(1, number, "", address(draft, "m"), ""));
        mail.send(fixtures.open(draft));
        assertThat(awaitMail(address(draft, "m"), 1).text()).startsWith("Hello,");
    }

    @Test
    void aSharpSInADomainIsNotTwoLetters() throws Exception {
        Election draft = mail.draft();
        fixtures.enrol(draft, Fixtures.person(1, "1", "Lu", "l" + draft.id() + "@straße.example", ""));
        mail.send(fixtures.open(draft));
        assertThat(inbox("l" + draft.id() + "@strasse.example")).isEmpty();
        awaitMail("l" + draft.id() + "@xn--strae-oqa.example", 1);
    }
}
