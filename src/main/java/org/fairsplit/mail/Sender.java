package org.fairsplit.mail;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.mail.MailQueue.Claim;
import org.fairsplit.platform.Background;
import org.fairsplit.platform.Settings;
import org.fairsplit.voters.Roll;
import org.fairsplit.voting.BallotBox;

/** Empties the queue. Each tick starts one more conversation with the mail server, up to the number allowed. */
@ApplicationScoped
class Sender {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    /** Leaves the last mail of a batch time to finish within its lease. */
    private static final Duration BATCH_TIME = MailQueue.LEASE.dividedBy(3);

    @Inject
    Smtp smtp;

    @Inject
    MailQueue queue;

    @Inject
    MailedCodes codes;

    @Inject
    Elections elections;

    @Inject
    Roll roll;

    @Inject
    BallotBox box;

    @Inject
    Settings settings;

    private final AtomicInteger conversations = new AtomicInteger();
    private volatile Duration nextPause = FIRST_PAUSE;
    private volatile Instant pausedUntil = Instant.MIN;
    private volatile boolean stopping;

    @Scheduled(every = "1s")
    void tick() {
        try {
            if (conversations.incrementAndGet()
                    <= (smtp.configured() ? smtp.require().connections() : 0)) {
                Background.run("Sending mail", this::drain);
            }
        } finally {
            conversations.decrementAndGet();
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    private void drain() {
        while (!stopping && Instant.now().isAfter(pausedUntil)) {
            Deque<Claim> batch = new ArrayDeque<>(queue.claim());
            if (batch.isEmpty()) {
                return;
            }
            long electionId = batch.getFirst().electionId();
            Instant deadline = Instant.now().plus(BATCH_TIME);
            try (SmtpConnection connection = smtp.connect()) {
                do {
                    deliver(batch.removeFirst(), connection);
                } while (!batch.isEmpty() && !stopping && Instant.now().isBefore(deadline));
            } catch (Undelivered outage) {
                pause(outage);
                queue.noteOutage(electionId, outage.reason());
            } finally {
                queue.release(List.copyOf(batch));
            }
        }
    }

    /** A mail that the server broke off at waits like a deferred one, so that it cannot hold up the others. */
    private void deliver(Claim mail, SmtpConnection connection) throws Undelivered {
        Election election = elections.byId(mail.electionId());
        if (!election.accepting()) {
            return;
        }
        Optional<Letter> letter = write(election, mail);
        if (letter.isEmpty()) {
            queue.notNeeded(mail);
            return;
        }
        try {
            connection.send(letter.get());
            queue.sent(mail, letter.get().to());
            nextPause = FIRST_PAUSE;
        } catch (Undelivered failure) {
            queue.failed(mail, failure);
            if (failure.why() == Undelivered.Cause.SERVER) {
                throw failure;
            }
        }
    }

    private Optional<Letter> write(Election election, Claim mail) {
        Roll.Person person = roll.person(election.id(), mail.voterId());
        if (person.revoked()
                || person.email().isEmpty()
                || (mail.kind() == MailKind.REMINDER && !needsReminder(election, person))) {
            return Optional.empty();
        }
        return Optional.of(new Letter(
                election,
                mail.kind(),
                mail.language().orElse(election.language()),
                person.name(),
                person.email(),
                codes.issue(election, mail.voterId(), person.email()),
                settings.publicUrl()));
    }

    /** The deadline is looked at again, because the seal empties the box that says who has voted. */
    private boolean needsReminder(Election election, Roll.Person person) {
        List<BallotBox.BudgetStanding> standings = box.standings(election, person.voter());
        return !standings.isEmpty()
                && standings.stream().noneMatch(BallotBox.BudgetStanding::voted)
                && elections.byId(election.id()).accepting();
    }

    private synchronized void pause(Undelivered outage) {
        if (nextPause.equals(FIRST_PAUSE)) {
            Log.warnf("Mail has to wait: %s", outage.reason());
        }
        pausedUntil = Instant.now().plus(nextPause);
        Duration doubled = nextPause.multipliedBy(2);
        nextPause = doubled.compareTo(LONGEST_PAUSE) < 0 ? doubled : LONGEST_PAUSE;
    }
}
