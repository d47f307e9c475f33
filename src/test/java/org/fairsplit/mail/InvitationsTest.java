package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.mail.MailFixtures.address;
import static org.fairsplit.testing.MailServer.awaitMail;
import static org.fairsplit.testing.MailServer.inbox;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.mail.internet.InternetAddress;
import java.util.List;
import org.fairsplit.access.Role;
import org.fairsplit.election.Election;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.MailServer;
import org.fairsplit.testing.MailServer.Mail;
import org.fairsplit.voters.Roll;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Voting by e-mail, as voters, clerks and organisers meet it. */
@QuarkusTest
class InvitationsTest {
    @Inject
    Fixtures fixtures;

    @Inject
    MailFixtures mail;

    @Inject
    Roll roll;

    @Test
    void aVoterGoesFromTheMailToAReceiptThoughAScannerOpenedTheLinkFirst() {
        Election election = mail.invited("ada");
        Mail invitation = awaitMail(address(election, "ada"), 1);
        assertThat(invitation.text())
                .contains(
                        "Hello ada,",
                        Texts.in(Language.EN).time(election.terms().closesAt(), election.zone()));
        assertThat(Jsoup.parse(invitation.html()).select("a").attr("href")).isEqualTo(invitation.link());
        String link = invitation.link().replace("http://fairsplit.test", "");

        Page scanner = Browsers.desktop();
        scanner.setContent(invitation.html());
        Browsers.inspect(scanner, "invitation");
        scanner.navigate(link);
        Browsers.button(scanner, "Continue").click();
        scanner.waitForURL("**" + Fixtures.ballotPath(election));
        scanner.context().close();

        Page page = Browsers.phone();
        page.navigate(link);
        Browsers.button(page, "Continue").click();
        page.locator("#project-2 .pick button").click();
        Browsers.button(page, "Check my list").first().click();
        Browsers.button(page, "Cast my vote").click();
        assertThat(page.locator("#receipt").textContent()).matches("(\\w{4}-){3}\\w{4}");
        page.context().close();
        assertThat(fixtures.sealedRankings(fixtures.close(election))).containsExactly("2");
    }

    @Test
    void aLostCodeComesAgainInTheVisitorsLanguageAndGivesNoSecondVote() {
        Election election = mail.invited("ada");
        String ada = address(election, "ada");
        Fixtures.vote(election, awaitMail(ada, 1).code(), "1");

        var visitor = new Client().header("Accept-Language", "ar");
        var known = visitor.post(election.path() + "/vote/resend", "email", " ADA." + election.id() + "@Example.org");
        var unknown = visitor.post(election.path() + "/vote/resend", "email", "nobody@example.org");
        assertThat(known.expect(200).response().asString())
                .isEqualTo(unknown.response().asString());

        mail.send(election);
        Mail again = awaitMail(ada, 2);
        assertThat(Jsoup.parse(again.html()).select("html[lang=ar][dir=rtl]")).hasSize(1);
        Fixtures.vote(election, again.code(), "3");
        assertThat(fixtures.sealedRankings(fixtures.close(election))).containsExactly("3");
    }

    @Test
    void askingAgainAndAgainFloodsNobodyAndLocksNoNeighbourOut() throws Exception {
        Election election = mail.invited("ada", "ben");
        String path = election.path() + "/vote/resend";
        var pest = new Client();
        for (int i = 0; i < 10; i++) {
            pest.post(path, "email", address(election, "ada")).expect(200);
            mail.send(election);
        }
        assertThat(pest.post(path, "email", address(election, "ben"))
                        .expect(429)
                        .error("email"))
                .contains("Wait a minute");
        assertThat(inbox(address(election, "ada"))).hasSize(1 + MailRequests.MAILS_AN_HOUR);

        new Client().post(path, "email", address(election, "ben")).expect(200);
        mail.send(election);
        awaitMail(address(election, "ben"), 2);
    }

    @Test
    void remindersGoOnlyToThoseWhoHaveNotVoted() throws Exception {
        Election election = mail.invited("voted", "idle", "struck");
        Fixtures.vote(election, awaitMail(address(election, "voted"), 1).code(), "1");
        roll.setRevoked(fixtures.organiser(), election.id(), mail.voterId(election, "struck"), true);
        Client organiser = fixtures.signedIn(fixtures.organiser());
        organiser.post(election.staffPath() + "/mail/reminders").expect(200);
        mail.send(election);

        List<Mail> mails = inbox(address(election, "idle"));
        assertThat(mails).hasSize(2);
        assertThat(mails.get(1).subject()).startsWith("There is still time");
        assertThat(mails.get(1).code()).isEqualTo(mails.get(0).code());
        assertThat(inbox(address(election, "voted"))).hasSize(1);
        assertThat(inbox(address(election, "struck"))).hasSize(1);
        assertThat(organiser.get(election.staffPath() + "/mail").text("#reminders"))
                .contains("Sent 1 Not needed 1 Waiting 0");
        organiser.post(election.staffPath() + "/mail/reminders").expect(409);
    }

    @Test
    void aCorrectedAddressEndsTheOldCodeAndNewcomersAreInvitedOnRequest() throws Exception {
        Election election = mail.invited("ada", "ben");
        String wrong = awaitMail(address(election, "ada"), 1).code();
        fixtures.enrol(election, Fixtures.person(1, "ada", "Ada", address(election, "right"), ""));
        mail.enrol(election, "late");
        new Client().post(election.path() + "/vote", "code", wrong).expect(422);

        Client organiser = fixtures.signedIn(fixtures.organiser());
        assertThat(organiser.get(election.staffPath() + "/mail").text()).contains("Sent 1 of 3", "Invite 2 people");
        organiser.post(election.staffPath() + "/mail/invitations").expect(200);
        mail.send(election);
        Fixtures.vote(election, awaitMail(address(election, "right"), 1).code(), "1");
        awaitMail(address(election, "late"), 1);
        assertThat(inbox(address(election, "ben"))).hasSize(1);
    }

    @Test
    void aClerkSendsAnInvitationAgainButOnlyInTheirOwnElection() {
        Election election = mail.invited("ada");
        Client clerk = fixtures.signedIn(fixtures.member(election, Role.CLERK));
        String action = clerk.post(election.staffPath() + "/desk", "search", "ada")
                .html()
                .select("form:contains(Send the invitation again)")
                .attr("action");
        assertThat(clerk.post(action).expect(200).text()).contains("on its way again");
        mail.send(election);
        awaitMail(address(election, "ada"), 2);

        long stranger = mail.voterId(mail.enrol(mail.draft(), "ben"), "ben");
        clerk.post(election.staffPath() + "/mail/voters/" + stranger).expect(404);
    }

    @Test
    void whatPeopleTypedStaysTextInHeadersAndBodies() throws Exception {
        String title = "<i>Żółć</i> {0} =?utf-8?q?x?=";
        String organiser = "Town\", other@example.org <boss@example.org>";
        Election election =
                mail.draft("title", title + "\nBcc: spy@example.org", "organiser", organiser, "language", "pl");
        fixtures.enrol(election, Fixtures.person(1, "", "<a href=x>Ada</a>", address(election, "ada"), ""));
        mail.send(fixtures.open(election));

        Mail invitation = awaitMail(address(election, "ada"), 1);
        assertThat(invitation.subject().replace("\u2060", "")).contains(title);
        assertThat(invitation.message().getHeader("Bcc")).isNull();
        assertThat(invitation.message().getFrom()).containsExactly(new InternetAddress("vote@example.org"));
        assertThat(((InternetAddress) invitation.message().getFrom()[0]).getPersonal())
                .isEqualTo(organiser);
        var html = Jsoup.parse(invitation.html());
        assertThat(html.select("html[lang=pl]").text()).contains(title, "<a href=x>Ada</a>");
        assertThat(html.select("a, i")).hasSize(1);
    }

    @Test
    void thePagesAreAccessible() {
        Election election = mail.enrol(mail.draft("contact", "help@example.org"), "ada", "ben", "cleo");
        MailServer.REFUSALS.put(address(election, "ben"), "550 5.1.1 The mailbox does not exist");
        mail.send(fixtures.open(election));
        mail.enrol(election, "late");
        Page page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(election.staffPath() + "/mail");
        page.getByText("Send a reminder").click();
        Browsers.button(page, "Remind everyone").click();
        Browsers.button(page, "Send me a test").click();
        assertThat(page.getByText("The mail server took the test").textContent())
                .contains(fixtures.organiser().email());
        Browsers.inspect(page, "mail");

        page.navigate(election.path() + "/vote");
        Browsers.link(page, "Lost your code?").click();
        Browsers.button(page, "Send my code").click();
        page.waitForSelector(".error");
        Browsers.inspect(page, "resend-error");
        Browsers.field(page, "Your e-mail address").fill("nobody@example.org");
        Browsers.button(page, "Send my code").click();
        page.waitForURL("**/sent");
        Browsers.inspect(page, "resend-sent");
        page.context().close();
    }
}
