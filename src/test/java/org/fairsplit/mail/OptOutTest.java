package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.mail.MailFixtures.address;
import static org.fairsplit.testing.MailServer.awaitMail;
import static org.fairsplit.testing.MailServer.inbox;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import jakarta.mail.MessagingException;
import java.net.URI;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.language.Language;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.testing.MailServer.Mail;
import org.fairsplit.voters.Erasure;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OptOutTest {
    @Inject
    Fixtures fixtures;

    @Inject
    MailFixtures mail;

    @Inject
    Mailings mailings;

    @Inject
    Journeys journeys;

    @Inject
    Erasure erasure;

    @Inject
    Sql sql;

    @Test
    void oneClickInAMailProgramStopsRemindersAndTheResultButNoCode() throws Exception {
        Election election = mail.invited("ada", "ben");
        String ada = address(election, "ada");
        assertThat(awaitMail(ada, 1).message().getHeader("List-Unsubscribe")).isNull();
        remind(election);
        Mail reminder = awaitMail(ada, 2);
        assertThat(reminder.message().getHeader("List-Unsubscribe-Post")).containsExactly("List-Unsubscribe=One-Click");
        String link = linkOf(reminder);
        assertThat(reminder.text()).contains(link);
        assertThat(reminder.html()).contains(link);

        mailProgram()
                .formParam("List-Unsubscribe", "One-Click")
                .post(link)
                .then()
                .statusCode(200);
        mailProgram()
                .multiPart("List-Unsubscribe", "One-Click")
                .post(link)
                .then()
                .statusCode(200);
        remind(election);
        mailings.resend(election.id(), ada, Language.EN);
        mail.send(election);
        assertThat(awaitMail(ada, 3).subject()).startsWith("Your voting code");
        assertThat(journeys.api(200, "GET", election, "/mail", "").getLong("optedOut"))
                .isOne();
        Client organiser = fixtures.signedIn(fixtures.organiser());
        assertThat(organiser.get(election.staffPath() + "/mail").text("#opted-out"))
                .contains("1");

        fixtures.awaitState(fixtures.close(election), State.PUBLISHED);
        assertThat(organiser.get(election.staffPath() + "/mail/result").text()).contains("People: 1.");
        assertThat(mailings.mailResult(fixtures.organiser(), election.id())).isOne();
        mail.send(election);
        assertThat(linkOf(awaitMail(address(election, "ben"), 4))).isNotEqualTo(link);
        assertThat(inbox(ada)).hasSize(3);

        erasure.erase("test", election.id());
        mailProgram().post(link).then().statusCode(404);
        assertThat(new Client().get(link).expect(404).text()).contains("This link no longer works");
        assertThat(sql.exists("select from mail_opt_out where email = ?", ada)).isFalse();
    }

    @Test
    void openingTheLinkChangesNothingAndItsPageStopsAndRestartsTheMail() throws Exception {
        Election election = mail.invited("ada");
        String ada = address(election, "ada");
        remind(election);
        Page page = Browsers.phone();
        page.navigate(linkOf(awaitMail(ada, 2)));
        Browsers.inspect(page, "mail-stop");
        remind(election);
        assertThat(inbox(ada)).hasSize(3);

        Browsers.button(page, "Stop these e-mails").click();
        page.getByText("You will get no more").waitFor();
        Browsers.inspect(page, "mail-stopped");
        remind(election);
        assertThat(inbox(ada)).hasSize(3);

        Browsers.button(page, "Send them again").click();
        Browsers.button(page, "Stop these e-mails").waitFor();
        remind(election);
        assertThat(inbox(ada)).hasSize(4);
        page.context().close();
    }

    @Test
    void aLinkSpeaksForEveryoneAtItsAddressAndForNoOtherAddress() throws Exception {
        Election election = mail.enrol(mail.draft("language", "pl"), "ada", "ben");
        String home = address(election, "ada");
        fixtures.enrol(election, Fixtures.person(1, "son", "Olek", home, ""));
        mail.send(fixtures.open(election));
        remind(election);
        String link = linkOf(awaitMail(home, 4));
        String bens = linkOf(awaitMail(address(election, "ben"), 2));
        assertThat(new Client().header("Accept-Language", "fr").get(link).text("button"))
                .contains("Nie wysyłaj");

        String forged = link.replaceFirst("/\\d+-(?=[^/]*$)", "/" + mail.voterId(election, "ben") + "-");
        mailProgram().post(forged).then().statusCode(404);
        mailProgram().post(link).then().statusCode(200);
        fixtures.enrol(election, Fixtures.person(1, "ben", "ben", address(election, "moved"), ""));
        mailProgram().post(bens).then().statusCode(404);
        remind(election);

        assertThat(inbox(home)).hasSize(4);
        assertThat(journeys.api(200, "GET", election, "/mail", "").getLong("optedOut"))
                .isEqualTo(2);
    }

    private void remind(Election election) {
        sql.update("update mailing set reminded_at = null where election_id = ?", election.id());
        mailings.remind(fixtures.organiser(), election.id());
        mail.send(election);
    }

    /** It has no cookie and no token, and follows no redirect. */
    private static RequestSpecification mailProgram() {
        return RestAssured.given().redirects().follow(false);
    }

    private static String linkOf(Mail letter) throws MessagingException {
        String[] header = letter.message().getHeader("List-Unsubscribe");
        assertThat(header).singleElement().asString().matches("<http://fairsplit.test/\\S+>");
        URI link = URI.create(header[0].replaceAll("[<>]", ""));
        return link.getPath() + "?" + link.getQuery();
    }
}
