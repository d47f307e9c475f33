package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.fairsplit.mail.MailFixtures.address;
import static org.fairsplit.testing.MailServer.REFUSALS;
import static org.fairsplit.testing.MailServer.awaitMail;
import static org.fairsplit.testing.MailServer.inbox;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.fairsplit.access.Role;
import org.fairsplit.election.Election;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.language.Language;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.MailServer;
import org.fairsplit.testing.MovableClock;
import org.fairsplit.voters.Erasure;
import org.junit.jupiter.api.Test;

/** The queue when things go wrong: refusals, outages, a dead node, and the end of the vote. */
@QuarkusTest
class MailQueueTest {
    @Inject
    Fixtures fixtures;

    @Inject
    MailFixtures mail;

    @Inject
    Mailings mailings;

    @Inject
    MailQueue queue;

    @Inject
    Sender sender;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Erasure erasure;

    @Inject
    Sql sql;

    @Inject
    MovableClock clock;

    @Test
    void refusalsAreShownByPersonAndOnlyTemporaryOnesComeBackByThemselves() throws Exception {
        Election election = mail.enrol(mail.draft(), "gone", "full", "fine");
        // Only a roll of release 1.0.0 can hold such an address.
        sql.update(
                "insert into voter (election_id, reference, name, email) values (?, 'odd', 'odd', ?)",
                election.id(),
                "a\u010d\u010bdata@example.org");
        REFUSALS.put(address(election, "gone"), "550 5.1.1 No such <b>user</b>");
        REFUSALS.put(address(election, "full"), "452 4.2.2 Mailbox full");
        mail.send(fixtures.open(election));

        Client organiser = fixtures.signedIn(fixtures.organiser());
        String path = election.staffPath() + "/mail";
        var page = organiser.get(path);
        assertThat(page.text("#invitations")).isEqualTo("Sent 1 of 4 Waiting 1 Failed 2");
        assertThat(page.text("#failures"))
                .contains("550 5.1.1 No such <b>user</b> Failed", "Mailbox full Will be tried again", "has characters");
        assertThat(organiser.get(path + "/failures?format=csv").response().asString())
                .contains(address(election, "gone") + ",Invitation,550 5.1.1");
        assertThat(fixtures.signedIn(fixtures.member(election, Role.OBSERVER))
                        .get(path)
                        .text())
                .contains("Sent 1 of 4")
                .doesNotContain("@example.org");

        REFUSALS.clear();
        passTime(election);
        awaitMail(address(election, "full"), 1);
        assertThat(inbox(address(election, "gone"))).isEmpty();
        organiser.post(path + "/retry").expect(200);
        mail.send(election);
        awaitMail(address(election, "gone"), 1);
    }

    @Test
    void aMailThatIsAlwaysDeferredFailsInTheEndAndItsReasonHoldsNoCode() {
        Election election = mail.invited("ada");
        String code = awaitMail(address(election, "ada"), 1).code();
        REFUSALS.put(address(election, "ada"), "451 Suspicious link #" + code);
        mailings.resend(election.id(), address(election, "ada"), Language.EN);
        mail.send(election);
        sql.update(
                "update queued_mail set attempts = ?, due_at = now(), reason = '' where election_id = ?",
                MailQueue.MOST_ATTEMPTS - 1,
                election.id());
        mail.send(election);

        assertThat(column(election, "reason || ' ' || (due_at is null)"))
                .containsExactly("451 Suspicious link #[code] true");
    }

    @Test
    void mailWaitsWhileTheServerIsDownAndGoesOnceWhenItIsBack() throws Exception {
        String[] names = IntStream.range(0, 40).mapToObj(i -> "voter" + i).toArray(String[]::new);
        Election election = mail.enrol(mail.draft(), names);
        Client organiser = fixtures.signedIn(fixtures.organiser());
        MailServer.down();
        try {
            fixtures.open(election);
            sender.tick();
            await().untilAsserted(() -> assertThat(
                            organiser.get(election.staffPath() + "/mail").text("#outage"))
                    .contains("127.0.0.1", "Nothing is lost"));
            assertThat(column(election, "attempts")).hasSize(40).containsOnly("0");
            assertThat(organiser.post(election.staffPath() + "/mail/test").text("[role=alert]"))
                    .startsWith("The test was not sent.");
        } finally {
            MailServer.up();
        }
        var otherSender = CompletableFuture.runAsync(() -> mail.send(election));
        mail.send(election);
        otherSender.get();

        for (String name : names) {
            assertThat(inbox(address(election, name))).as(name).hasSize(1);
        }
        assertThat(organiser.get(election.staffPath() + "/mail").text())
                .contains("Sent 40 of 40")
                .doesNotContain("not taking mail");
    }

    @Test
    void mailClaimedByANodeThatDiedIsLeftAloneAndThenSent() throws Exception {
        Election election = mail.enrol(mail.draft(), "ada");
        QuarkusTransaction.requiringNew().run(() -> {
            fixtures.open(election);
            assertThat(queue.claim()).extracting(MailQueue.Claim::electionId).contains(election.id());
        });
        sender.tick();
        assertThat(inbox(address(election, "ada"))).isEmpty();

        passTime(election);
        awaitMail(address(election, "ada"), 1);
    }

    @Test
    void anAddressCorrectedWhileItsInvitationIsOnTheWayIsStillInvited() {
        Election election = mail.enrol(mail.draft(), "ada");
        MailQueue.Claim underWay = QuarkusTransaction.requiringNew().call(() -> {
            fixtures.open(election);
            return queue.claim().stream()
                    .filter(claim -> claim.electionId() == election.id())
                    .findFirst()
                    .orElseThrow();
        });
        fixtures.enrol(election, Fixtures.person(1, "ada", "ada", address(election, "corrected"), ""));
        queue.sent(underWay, address(election, "ada"));

        passTime(election);
        assertThat(awaitMail(address(election, "corrected"), 1).code()).isNotEmpty();
    }

    @Test
    void theCloseStopsTheQueueAndKeepsOnlyWhoWasNeverInvited() {
        Election election = mail.enrol(mail.draft(), "never", "reminded", "asked");
        REFUSALS.put(address(election, "never"), "451 Try later");
        mail.send(fixtures.open(election));
        REFUSALS.put(address(election, "reminded"), "550 No");
        REFUSALS.put(address(election, "asked"), "451 Try later");
        mailings.remind(fixtures.organiser(), election.id());
        mailings.resend(election.id(), address(election, "asked"), Language.PL);
        mailings.resend(election.id(), address(election, "never"), Language.PL);
        mail.send(election);
        assertThat(column(election, "kind")).containsExactlyInAnyOrder("INVITATION", "REMINDER", "RESEND");

        fixtures.close(election);
        assertThat(column(election, "m"))
                .containsExactly("(%d,%d,INVITATION,,,0,\"451 Try later\")"
                        .formatted(mail.voterId(election, "never"), election.id()));
        erasure.erase("test", election.id());
        assertThat(column(election, "kind")).isEmpty();
    }

    @Test
    void cancellingStopsInvitationsThatHaveNotGone() throws Exception {
        Election election = mail.enrol(mail.draft(), "ada");
        QuarkusTransaction.requiringNew().run(() -> {
            fixtures.open(election);
            lifecycle.cancel(fixtures.organiser(), election.id(), Fixtures.form("reason", "A mistake."));
        });
        sender.tick();

        assertThat(inbox(address(election, "ada"))).isEmpty();
        assertThat(column(election, "reason")).containsExactly("The election was cancelled before this was sent.");
    }

    @Test
    void aReasonIsStoredAsAMessageAndAnEarlierReleasesEnglishStillReads() {
        Election election = mail.enrol(mail.draft(), "ada", "bob");
        QuarkusTransaction.requiringNew().run(() -> {
            fixtures.open(election);
            sql.update(
                    "update queued_mail set reason = 'No reason was given.' where voter_id = ?",
                    mail.voterId(election, "ada"));
            lifecycle.cancel(fixtures.organiser(), election.id(), Fixtures.form("reason", "A mistake."));
        });

        assertThat(sql.all(Message.class, "select reason from queued_mail where election_id = ?", election.id()))
                .containsExactlyInAnyOrder(
                        Message.verbatim("No reason was given."), Message.of("mailFailure.cancelled"));
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String path = election.staffPath() + "/mail";
        assertThat(organiser.get(path).text("#failures"))
                .contains("Invitation: No reason was given.", "Invitation: The election was cancelled");
        assertThat(organiser.get(path + "/failures?format=csv").response().asString())
                .contains(",No reason was given.,failed", ",The election was cancelled before this was sent.,failed");
    }

    @Test
    void withoutAMailServerThePageSaysWhatToSetAndTheElectionCannotOpen() {
        QuarkusMock.installMockForType(new Smtp(Optional.empty(), "localhost", clock), Smtp.class);
        Election election = mail.enrol(mail.draft(), "ada");

        assertThat(fixtures.signedIn(fixtures.organiser())
                        .get(election.staffPath() + "/mail")
                        .text())
                .contains("FAIRSPLIT_SMTP_HOST", "FAIRSPLIT_SMTP_FROM");
        assertThatThrownBy(() -> fixtures.open(election)).hasMessageContaining("No mail server is set up");
    }

    @Test
    void thePasswordIsCheckedAndNeverSentToAServerWithoutTheTlsThatWasAskedFor() throws Exception {
        MailServer.addLogin("town", "right");
        connect(SmtpSettings.Tls.NONE, "right");
        assertThatThrownBy(() -> connect(SmtpSettings.Tls.NONE, "wrong")).hasMessageContaining("535");
        assertThatThrownBy(() -> connect(SmtpSettings.Tls.STARTTLS, "right"))
                .hasMessageContaining("STARTTLS is required");
    }

    private void connect(SmtpSettings.Tls tls, String password) throws Undelivered {
        var settings = new SmtpSettings("127.0.0.1", MailServer.port(), tls, "town", password, "vote@example.org", 1);
        new SmtpConnection(settings, "localhost", clock).close();
    }

    private void passTime(Election election) {
        sql.update(
                "update queued_mail set due_at = due_at - interval '61 seconds' where election_id = ?", election.id());
        mail.tick();
    }

    private List<String> column(Election election, String expression) {
        return sql
                .all(
                        Message.class,
                        "select (" + expression + ")::text from queued_mail m where election_id = ?",
                        election.id())
                .stream()
                .map(Message::english)
                .toList();
    }
}
