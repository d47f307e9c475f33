package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.mail.MailFixtures.address;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.field;
import static org.fairsplit.testing.Browsers.link;
import static org.fairsplit.testing.MailServer.awaitMail;
import static org.fairsplit.testing.MailServer.inbox;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.testing.MailServer;
import org.fairsplit.voters.RollLoader.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class OrganisersMailTest {
    @Inject
    Fixtures fixtures;

    @Inject
    MailFixtures mail;

    @Inject
    Journeys journeys;

    @Inject
    Sql sql;

    @Test
    void mailsCarryTheOrganisersWordsLogoAndColourAndTheResultGoesOnceToEveryone(@TempDir Path folder)
            throws Exception {
        Election election = mail.enrol(mail.draft("colour", "#7a0000"), "ada", "ben");
        Path logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        fixtures.signedIn(fixtures.organiser())
                .post(election.staffPath() + "/settings", "logo", logo)
                .expect(200);
        Page organiser = journeys.organiser();
        organiser.navigate(election.staffPath() + "/mail");
        link(organiser, "Add your own words").click();
        field(organiser, "In the invitation").fill("It is <b>your</b> money.\n\nTown Hall\n1 High Street");
        field(organiser, "With the result").fill("Work starts in May.");
        Browsers.inspect(organiser, "mail-words");
        button(organiser, "Save").click();
        organiser.getByText("Your words are saved").waitFor();
        mail.send(fixtures.open(election));

        MailServer.Mail invitation = awaitMail(address(election, "ada"), 1);
        assertThat(invitation.text()).containsPattern("It is <b>your</b> money.\\R\\RTown Hall\\r?\\n1 High Street");
        assertThat(invitation.html())
                .contains(
                        "It is &lt;b&gt;your",
                        "Town Hall<br>1 High Street",
                        "background:#7a0000",
                        "cid:logo@fairsplit",
                        "Test Town");
        var raw = new ByteArrayOutputStream();
        invitation.message().writeTo(raw);
        assertThat(raw.toString(StandardCharsets.ISO_8859_1)).contains("Content-ID: <logo@fairsplit>", "image/png");
        Fixtures.vote(election, invitation.code(), "1");

        journeys.api(409, "POST", election, "/mail/result", "");
        fixtures.awaitState(fixtures.close(election), State.PUBLISHED);
        organiser.navigate(election.staffPath());
        link(organiser, "Mail the result").click();
        Browsers.inspect(organiser, "mail-result");
        button(organiser, "Mail the result").click();
        for (String name : List.of("ada", "ben")) {
            assertThat(awaitMail(address(election, name), 2).text())
                    .contains("Work starts in May.", election.path() + "/results")
                    .doesNotContain("code");
        }
        journeys.api(409, "POST", election, "/mail/result", "");
        organiser.context().close();
    }

    @Test
    void theSubjectsOfAHouseholdsMailsSayWhoseEachIs() throws Exception {
        Election election = mail.draft("title", "Parks");
        String home = address(election, "home");
        sql.update("""
                insert into voter (election_id, reference, name, email) select ?, reference, name, ?
                from (values ('1', 'Eva Roth'), ('2', 'Jan Roth'), ('3', 'Jan Roth'), ('M-4', 'M-4'))
                    as household (reference, name)""", election.id(), home);
        mail.send(fixtures.open(election));

        assertThat(inbox(home))
                .map(letter -> letter.subject().replace("Your invitation to vote: Parks ", ""))
                .containsExactlyInAnyOrder("(for Eva Roth)", "(for Jan Roth, 2)", "(for Jan Roth, 3)", "(for M-4)");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReminderReachesThoseWhoVotedOnSomeBudgetsOnlyIfAsked(boolean partial) throws Exception {
        Election draft = mail.draft();
        Budget north = fixtures.addDistrict(draft, "North");
        fixtures.enrol(
                draft,
                Stream.of("none", "some", "all")
                        .map(name -> Fixtures.person(1, name, name, address(draft, name), "North"))
                        .toArray(Entry[]::new));
        Election election = fixtures.open(draft);
        mail.send(election);
        Fixtures.vote(election, awaitMail(address(election, "some"), 1).code(), "1");
        String code = awaitMail(address(election, "all"), 1).code();
        Fixtures.vote(election, code, "1");
        Fixtures.voter(election, code)
                .post(election.path() + "/vote/" + north.id() + "/cast", "ranking", "6")
                .expect(200);

        journeys.api(204, "POST", election, "/mail/reminders", "{'partial': " + partial + "}");
        mail.send(election);
        assertThat(awaitMail(address(election, "none"), 2).text()).contains("not voted yet");
        assertThat(inbox(address(election, "all"))).hasSize(1);
        assertThat(inbox(address(election, "some")))
                .filteredOn(letter -> letter.text().contains("only some of your budgets"))
                .hasSize(partial ? 1 : 0);
    }
}
