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
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.mail.MailQueue.Claim;
import org.fairsplit.platform.Background;
import org.fairsplit.voters.Roll;
import org.fairsplit.voting.BallotBox;

/** Empties the queue. Each tick starts one more conversation with the mail server, up to the number allowed. */
@ApplicationScoped
class Sender {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    /** Leaves the last mail of a batch time to finish within its lease. */
    private static final Duration BATCH_TIME = MailQueue.LEASE.dividedBy(3);

    /** Waits for the sending rate up to this long keep the connection open. */
    private static final Duration SHORT_WAIT = Duration.ofSeconds(2);

    /** So many refusals in a row, none plainly about its recipient, are taken as a fault of the server or the account. */
    private static final int REFUSALS_IN_A_ROW = 10;

    @Inject
    Smtp smtp;

    @Inject
    MailQueue queue;

    @Inject
    Allowance allowance;

    @Inject
    MailedCodes codes;

    @Inject
    Elections elections;

    @Inject
    Roll roll;

    @Inject
    BallotBox box;

    @Inject
    Letters letters;

    private final AtomicInteger conversations = new AtomicInteger();
    private final Queue<Claim> refusedInARow = new ConcurrentLinkedQueue<>();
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
        while (mayGoOn() && allowance.waitingTime(smtp.rate()).compareTo(SHORT_WAIT) <= 0) {
            Deque<Claim> batch = new ArrayDeque<>(queue.claim());
            if (batch.isEmpty()) {
                return;
            }
            try (SmtpConnection connection = smtp.connect()) {
                sendBatch(batch, connection);
            } catch (Undelivered outage) {
                pause(outage);
                queue.noteOutage(outage.reason());
            } finally {
                queue.release(List.copyOf(batch));
            }
        }
    }

    private boolean mayGoOn() {
        return !stopping && Instant.now().isAfter(pausedUntil);
    }

    /** Leaves in the batch what it did not try. */
    private void sendBatch(Deque<Claim> batch, SmtpConnection connection) throws Undelivered {
        Instant deadline = Instant.now().plus(BATCH_TIME);
        do {
            Claim mail = batch.removeFirst();
            Duration wait = deliver(mail, connection);
            if (!wait.isZero()) {
                batch.addFirst(mail);
                if (wait.compareTo(SHORT_WAIT) > 0) {
                    return;
                }
                LockSupport.parkNanos(wait.toNanos());
            }
        } while (!batch.isEmpty() && mayGoOn() && Instant.now().isBefore(deadline));
    }

    /** Returns zero when the mail is dealt with, or else how long the sending rate makes it wait. */
    private Duration deliver(Claim mail, SmtpConnection connection) throws Undelivered {
        Election election = elections.byId(mail.electionId());
        if (!election.accepting() && mail.kind() != MailKind.RESULT) {
            return Duration.ZERO;
        }
        Optional<Letter> letter = write(election, mail);
        if (letter.isEmpty()) {
            queue.notNeeded(mail);
            return Duration.ZERO;
        }
        Duration wait = allowance.take(smtp.rate());
        if (wait.isZero()) {
            try {
                connection.send(letter.get());
                queue.sent(mail, letter.get().to());
                nextPause = FIRST_PAUSE;
                refusedInARow.clear();
            } catch (Undelivered failure) {
                refused(mail, failure);
            }
        }
        return wait;
    }

    /** @throws Undelivered if all sending should pause */
    private void refused(Claim mail, Undelivered failure) throws Undelivered {
        if (failure.why() == Undelivered.Cause.QUOTA) {
            queue.postpone(mail);
            throw failure;
        }
        // If the server broke off at this mail, it waits like a deferred one, so that it cannot hold up the others.
        queue.failed(mail, failure);
        if (failure.why() == Undelivered.Cause.SERVER) {
            throw failure;
        }
        if (failure.mayConcernAll()) {
            refusedInARow.add(mail);
            if (refusedInARow.size() >= REFUSALS_IN_A_ROW) {
                refusedInARow.forEach(queue::revive);
                refusedInARow.poll();
                throw failure.asOutage();
            }
        }
    }

    private Optional<Letter> write(Election election, Claim mail) {
        Roll.Person person = roll.person(election.id(), mail.voterId());
        if (person.revoked() || person.email().isEmpty()) {
            return Optional.empty();
        }
        Optional<MailKind> kind =
                mail.kind() == MailKind.REMINDER ? reminderFor(election, person) : Optional.of(mail.kind());
        return kind.map(needed -> letters.write(
                election,
                needed,
                mail.language().orElse(election.language()),
                person.name(),
                person.email(),
                needed == MailKind.RESULT ? "" : codes.issue(election, mail.voterId(), person.email())));
    }

    /** Checks the deadline last: once the seal has emptied the box, everyone would seem not to have voted. */
    private Optional<MailKind> reminderFor(Election election, Roll.Person person) {
        List<BallotBox.BudgetStanding> standings = box.standings(election, person.voter());
        long voted = standings.stream().filter(BallotBox.BudgetStanding::voted).count();
        boolean needed = voted < standings.size() && (voted == 0 || queue.remindsPartial(election.id()));
        return needed && elections.byId(election.id()).accepting()
                ? Optional.of(voted == 0 ? MailKind.REMINDER : MailKind.PARTIAL_REMINDER)
                : Optional.empty();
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
