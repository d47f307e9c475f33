package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.fairsplit.election.Election;
import org.fairsplit.language.Language;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.MovableClock;
import org.fairsplit.testing.ProviderMailServer;
import org.fairsplit.testing.ProviderMailServer.Step;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mail through providers that limit how much an account may send. */
@QuarkusTest
class ProviderLimitsTest {
    private final ProviderMailServer server = new ProviderMailServer();

    @Inject
    Fixtures fixtures;

    @Inject
    MailFixtures mail;

    @Inject
    Mailings mailings;

    @Inject
    Sender sender;

    @Inject
    Sql sql;

    @Inject
    MovableClock clock;

    @BeforeEach
    void emptyTheQueue() {
        sql.update("delete from queued_mail");
        sql.update("delete from mail_sent");
    }

    @AfterEach
    void stop() throws IOException {
        emptyTheQueue();
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DATA    | 550 5.4.5 Daily user sending limit exceeded. gsmtp
            MESSAGE | 554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException; Failed to process message
            MESSAGE | 454 Throttling failure: Daily message quota exceeded.
            MESSAGE | 554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException.MapiExceptionShutoffQuotaExceeded
            """)
    void aSpentQuotaPausesSendingCostsNoAttemptAndShowsOnTheOverview(Step step, String reply) {
        use("");
        server.refuseAfter(2, step, reply);
        Election election = fixtures.open(roll(6));
        Client organiser = fixtures.signedIn(fixtures.organiser());

        tickUntil(() -> server.refusals.get() > 0 && !sql.exists("select from queued_mail where due_at > now()"));
        assertThat(sql.all(String.class, "select attempts || ' ' || (due_at is null) from queued_mail"))
                .hasSize(4)
                .containsOnly("0 false");
        assertThat(organiser.get(election.staffPath()).text(".mail-warning")).contains("4 mails are waiting");
        assertThat(organiser.get(election.staffPath() + "/mail").text("#outage"))
                .contains(reply);

        server.takeAll();
        mail.send(election);
        assertThat(server.delivered).hasSize(6).doesNotHaveDuplicates();
        assertThat(organiser.get(election.staffPath()).text(".mail-warning")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            QUOTA     | MAIL    | 550 5.4.5 Daily SMTP relay limit exceeded for user.
            QUOTA     | RCPT    | 554 5.7.1 Recipient address rejected: You have exceeded your quota.
            QUOTA     | RCPT    | 450 4.2.1 Peak SMTP relay limit exceeded for customer.
            QUOTA     | MESSAGE | 454 Throttling failure: Maximum sending rate exceeded.
            QUOTA     | MESSAGE | 432 4.3.2 Concurrent connections limit exceeded.
            QUOTA     | MESSAGE | 554 5.2.2 mailbox full; STOREDRV.Submission
            QUOTA     | MESSAGE | 550 5.2.251 Sender throttled due to continuous mailbox full errors.
            QUOTA     | RCPT    | 550 5.2.255 Sender throttled due to continuous invalid recipients errors.
            QUOTA     | MESSAGE | 554 5.2.252 SendAsDenied; STOREDRV.Submission.Exception:SendAsDeniedException
            PERMANENT | MESSAGE | 554 5.2.0 STOREDRV.Submission.Exception:InvalidRecipientsException
            PERMANENT | RCPT    | 552 5.2.2 The email account that you tried to reach is over quota.
            TEMPORARY | RCPT    | 452 4.2.2 Mailbox quota exceeded
            PERMANENT | RCPT    | 550 5.1.1 No such user
            """)
    void theSendersQuotaIsToldFromARecipients(Undelivered.Cause expected, Step step, String reply) throws Exception {
        server.refuseAfter(0, step, reply);
        var letter = new Letter(
                mail.draft(), MailKind.INVITATION, Language.EN, "", "ada@example.org", "CODE", "", "", null, "", "");

        try (var connection = new SmtpConnection(settings("").orElseThrow(), "localhost", clock)) {
            assertThatThrownBy(() -> connection.send(letter))
                    .isInstanceOfSatisfying(
                            Undelivered.class,
                            failure -> assertThat(failure.why()).isEqualTo(expected));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"554 5.7.1 This account is suspended", "552 5.2.2 Mailbox full"})
    void aRefusalOfEveryMailInAnyWordsFailsNoneForGood(String reply) {
        use("");
        server.refuseAfter(0, Step.MESSAGE, reply);
        Election election = fixtures.open(roll(30));

        tickUntil(() -> sql.exists("select from mailing where election_id = ? and outage <> ''", election.id()));
        server.takeAll();
        assertThat(server.refusals.get()).isLessThan(30);
        sql.update("update queued_mail set due_at = now() where due_at is not null and reason <> ''");
        tickUntil(() -> server.delivered.size() == 30);
    }

    @Test
    void oneConnectionCarriesAWholeRollAndTheMailThatComesAfterIt() {
        use("");
        Election election = fixtures.open(roll(60));
        mail.send(election);
        mailings.resend(election.id(), MailFixtures.address(election, "voter0"), Language.EN);
        mail.send(election);

        assertThat(server.delivered).hasSize(61);
        assertThat(server.connections).hasValue(1);
    }

    @Test
    void aServerThatHangsUpAfterSomeMailsCostsNoMailATry() {
        use("");
        server.mailsOnAConnection = 3;
        mail.send(fixtures.open(roll(8)));

        assertThat(server.delivered).hasSize(8).doesNotHaveDuplicates();
    }

    @Test
    void refusalsSpendNothingOfTheRate() {
        use("3/day");
        server.refuseAfter(1, Step.DATA, "550 5.4.5 Daily user sending limit exceeded. gsmtp");
        Election election = fixtures.open(roll(3));
        tickUntil(() -> server.refusals.get() > 0 && !sql.exists("select from queued_mail where due_at > now()"));
        server.takeAll();
        mail.send(election);

        assertThat(server.delivered).hasSize(3);
        assertThat(sql.number("select count(*) from mail_sent")).isEqualTo(3);
    }

    @Test
    void theRefusalOfAResultIsReadThoughItHasNoCodeToHide() throws Exception {
        server.refuseAfter(0, Step.DATA, "550 5.4.5 Daily user sending limit exceeded.");
        var letter =
                new Letter(mail.draft(), MailKind.RESULT, Language.EN, "", "ada@example.org", "", "", "", null, "", "");

        try (var connection = new SmtpConnection(settings("").orElseThrow(), "localhost", clock)) {
            assertThatThrownBy(() -> connection.send(letter))
                    .hasMessage("550 5.4.5 Daily user sending limit exceeded.");
        }
    }

    @Test
    void aFewWrongAddressesInARowPauseNothingAndShowOnTheOverview() {
        use("");
        server.refuseAfter(0, Step.RCPT, "550 5.1.1 No such user");
        Election election = fixtures.open(roll(15));
        mail.send(election);

        assertThat(fixtures.signedIn(fixtures.organiser())
                        .get(election.staffPath())
                        .text(".mail-warning"))
                .isEqualTo("15 invitations could not be sent. See the invitations");
    }

    @Test
    void theRateIsKeptAndARollThatCannotBeMailedInTimeIsWarnedOf() {
        use("100/second, 2/day");
        Election election = roll(20);
        Page page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(election.staffPath());
        assertThat(page.innerText("main"))
                .contains("20 invitations take about 9 days, so the roll cannot be mailed before the close");
        Browsers.inspect(page, "checklist-mail-rate");

        fixtures.open(election);
        tickUntil(() -> server.delivered.size() >= 2);
        sender.tick();
        assertThat(server.delivered).hasSize(2);
        page.reload();
        assertThat(page.innerText(".mail-warning")).contains("some cannot go out before the close");
        Browsers.inspect(page, "overview-mail-rate");
        Browsers.link(page, "See the invitations").click();
        assertThat(page.innerText("#pace")).contains("2 a day");
        Browsers.inspect(page, "mail-rate");
        page.context().close();

        sql.update("update mail_sent set at = at - interval '1 day'");
        tickUntil(() -> server.delivered.size() >= 4);
        sender.tick();
        assertThat(server.delivered).hasSize(4);
        assertThat(sql.exists("select from queued_mail where attempts > 0")).isFalse();
    }

    @Test
    void aLargeRollAsksForTheLimitUntilTheOperatorHasStatedIt() {
        Election election = roll(501);
        Client organiser = fixtures.signedIn(fixtures.organiser());

        use("");
        assertThat(organiser.get(election.staffPath()).text()).contains("FAIRSPLIT_SMTP_RATE");
        use("none");
        assertThat(organiser.get(election.staffPath()).text()).doesNotContain("FAIRSPLIT_SMTP_RATE");
        use("30/minute");
        assertThat(organiser.get(election.staffPath()).text()).contains("501 invitations take about 16 minutes. Done");
    }

    private Election roll(int size) {
        return mail.enrol(
                mail.draft(),
                IntStream.range(0, size).mapToObj(i -> "voter" + i).toArray(String[]::new));
    }

    private void use(String rate) {
        QuarkusMock.installMockForType(new Smtp(settings(rate), "localhost", clock), Smtp.class);
    }

    private Optional<SmtpSettings> settings(String rate) {
        Map<String, String> given = Map.of(
                "host",
                "127.0.0.1",
                "port",
                String.valueOf(server.port()),
                "from",
                "vote@example.org",
                "rate",
                rate,
                "connections",
                "1");
        return SmtpSettings.read(name -> given.getOrDefault(name, ""));
    }

    private void tickUntil(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(60)).pollDelay(Duration.ZERO).until(() -> {
            mail.tick();
            return condition.call();
        });
    }
}
