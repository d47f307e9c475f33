package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fairsplit.mail.MailFixtures.address;
import static org.fairsplit.testing.Fixtures.form;
import static org.fairsplit.testing.MailServer.inbox;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.State;
import org.fairsplit.language.Language;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.MailServer;
import org.fairsplit.testing.MovableClock;
import org.fairsplit.testing.Overlap;
import org.fairsplit.voters.Erasure;
import org.fairsplit.voters.Roll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mail, and the changes that forbid it, at the same time. */
@QuarkusTest
class MailRacesTest {
    enum Change {
        CLOSE,
        CANCEL,
        STRIKE_OFF,
        CORRECT_ADDRESS
    }

    @Inject
    Fixtures fixtures;

    @Inject
    MailFixtures mail;

    @Inject
    Mailings mailings;

    @Inject
    MailedCodes codes;

    @Inject
    Sender sender;

    @Inject
    Lifecycle lifecycle;

    @Inject
    ElectionSetup setup;

    @Inject
    Roll roll;

    @Inject
    Erasure erasure;

    @Inject
    Overlap overlap;

    @Inject
    Sql sql;

    @Inject
    MovableClock clock;

    /** With a rate, a test can hold the sender up by locking its table. With one connection, it has one sender to wait for. */
    @BeforeEach
    void sendAtARate() {
        sql.update("delete from queued_mail");
        Map<String, String> given = Map.of(
                "host", "127.0.0.1",
                "port", String.valueOf(MailServer.port()),
                "from", "vote@example.org",
                "rate", "1000/second",
                "connections", "1");
        QuarkusMock.installMockForType(
                new Smtp(SmtpSettings.read(name -> given.getOrDefault(name, "")), "localhost", clock), Smtp.class);
    }

    @ParameterizedTest
    @EnumSource
    void anInvitationThatIsAboutToGoYieldsToAChange(Change change) throws Exception {
        Election election = mail.enrol(mail.draft(), "ada");
        whileTheSenderWaits(() -> fixtures.open(election), () -> make(change, election));

        assertThat(inbox(address(election, "ada"))).isEmpty();
        assertThat(inbox(address(election, "corrected"))).hasSize(change == Change.CORRECT_ADDRESS ? 1 : 0);
    }

    @Test
    void aResultThatIsAboutToGoYieldsToErasure() throws Exception {
        Election election = published();
        whileTheSenderWaits(
                () -> mailings.mailResult(fixtures.organiser(), election.id()),
                () -> erasure.erase("test", election.id()));

        assertThat(inbox(address(election, "ada"))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void remindersThatAreStartedAsVotingEndsLeaveNothingInTheQueue(boolean endFirst) {
        for (Change end : List.of(Change.CLOSE, Change.CANCEL)) {
            Election election = mail.invited("ada");
            atOnce(endFirst, () -> make(end, election), () -> mailings.remind(fixtures.organiser(), election.id()));

            assertThat(queued(election)).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aResultIsNotMailedToAnErasedRoll(boolean erasureFirst) {
        Election election = published();
        atOnce(
                erasureFirst,
                () -> erasure.erase("test", election.id()),
                () -> mailings.mailResult(fixtures.organiser(), election.id()));

        assertThat(queued(election)).isFalse();
        assertThat(sql.exists(
                        "select from audit_entry where election_id = ? and action = 'result-mailed'", election.id()))
                .isEqualTo(!erasureFirst);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void invitationsGoOnlyIfTheWayInIsStillMailAtTheOpening(boolean changeFirst) throws Exception {
        Election election = mail.enrol(mail.draft(), "ada");
        var byAccounts = form("identification", "accounts");
        byAccounts.fillFrom(ElectionSetup.formOf(election));
        atOnce(
                changeFirst,
                () -> setup.update(fixtures.organiser(), election.id(), byAccounts),
                () -> lifecycle.openNow(fixtures.organiser(), election.id()));
        mail.send(election);

        assertThat(fixtures.reload(election).admission().byEmail()).isEqualTo(!changeFirst);
        assertThat(inbox(address(election, "ada"))).hasSize(changeFirst ? 0 : 1);
    }

    @Test
    void someoneWhoIsAddedAcrossTheOpeningIsInvited() throws Exception {
        Election draft = mail.enrol(mail.draft(), "ada");
        fixtures.open(draft);
        mail.enrol(draft, "ben");
        mailings.inviteIfUninvited(draft, mail.voterId(draft, "ben"), Language.EN);
        mail.send(draft);

        assertThat(inbox(address(draft, "ben"))).hasSize(1);
    }

    @Test
    void aCodeThatIsMadeAcrossTheCloseWritesNothingToTheSealedRoll() {
        Election open = mail.invited("ada");
        mail.enrol(open, "ben");
        long ben = mail.voterId(open, "ben");
        fixtures.close(open);
        codes.issue(open, ben, address(open, "ben"));

        assertThat(sql.exists("select from voter where id = ? and code_hash is null", ben))
                .isTrue();
    }

    private void make(Change change, Election election) {
        switch (change) {
            case CLOSE -> fixtures.close(election);
            case CANCEL -> lifecycle.cancel(fixtures.organiser(), election.id(), form("reason", "A mistake."));
            case STRIKE_OFF ->
                roll.setRevoked(fixtures.organiser(), election.id(), mail.voterId(election, "ada"), true);
            case CORRECT_ADDRESS ->
                fixtures.enrol(election, Fixtures.person(1, "ada", "ada", address(election, "corrected"), ""));
        }
    }

    private Election published() {
        return fixtures.awaitState(fixtures.close(mail.invited("ada")), State.PUBLISHED);
    }

    private boolean queued(Election election) {
        return sql.exists("select from queued_mail where election_id = ?", election.id());
    }

    /** Makes the change when the sender has written its letter. Returns once a later mail has gone. */
    private void whileTheSenderWaits(Runnable queueMail, Runnable change) {
        QuarkusTransaction.requiringNew().run(() -> {
            sql.update("lock table mail_sent in exclusive mode");
            QuarkusTransaction.requiringNew().run(queueMail);
            new Thread(sender::tick).start();
            until(() -> sql.exists("select from pg_locks where relation = 'mail_sent'::regclass and not granted"));
            QuarkusTransaction.suspendingExisting().run(change);
        });
        mail.invited("later");
        until(() -> !sql.exists("select from queued_mail where due_at is not null"));
    }

    private void atOnce(boolean oneFirst, Runnable one, Runnable other) {
        assertThat(overlap.of(oneFirst ? one : other, oneFirst ? other : one).first())
                .isTrue();
    }

    private static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(60)).pollDelay(Duration.ZERO).until(condition);
    }
}
