package org.fairsplit.mail;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Language;
import org.fairsplit.mail.MailQueue.Claim;
import org.fairsplit.platform.Background;
import org.fairsplit.voters.Roll;
import org.fairsplit.voting.BallotBox;
import org.fairsplit.web.Refusal;

/** Empties the queue. Each tick starts one more conversation with the mail server, up to the number allowed. */
@ApplicationScoped
class Sender {
    /** Leaves the last mail of a batch time to finish within its lease. */
    private static final Duration BATCH_TIME = MailQueue.LEASE.dividedBy(3);

    /** Waits for the sending rate up to this long keep the batch. */
    private static final Duration SHORT_WAIT = Duration.ofSeconds(2);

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
    OptOuts optOuts;

    @Inject
    Roll roll;

    @Inject
    BallotBox box;

    @Inject
    Letters letters;

    @Inject
    Pauses pauses;

    @Inject
    Clock clock;

    private final AtomicInteger conversations = new AtomicInteger();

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
        smtp.closeUnused();
        while (mayGoOn() && allowance.waitingTime(smtp.rate()).compareTo(SHORT_WAIT) <= 0) {
            Deque<Claim> batch = new ArrayDeque<>(queue.claim());
            if (batch.isEmpty()) {
                return;
            }
            try {
                sendBatch(batch);
            } catch (Undelivered outage) {
                pauses.begin(outage);
                queue.noteOutage(outage);
            } finally {
                queue.release(List.copyOf(batch));
            }
        }
    }

    private boolean mayGoOn() {
        return !stopping && pauses.over();
    }

    /** Leaves in the batch what is still to be sent at once. */
    private void sendBatch(Deque<Claim> batch) throws Undelivered {
        Instant deadline = clock.instant().plus(BATCH_TIME);
        SmtpConnection connection = smtp.borrow();
        try {
            do {
                Claim mail = batch.removeFirst();
                Optional<Letter> letter = write(mail);
                if (letter.isEmpty()) {
                    continue;
                }
                Duration wait = allowance.take(smtp.rate());
                if (wait.isZero()) {
                    deliver(mail, letter.get(), batch, connection);
                    continue;
                }
                batch.addFirst(mail);
                if (wait.compareTo(SHORT_WAIT) > 0) {
                    return;
                }
                LockSupport.parkNanos(wait.toNanos());
            } while (!batch.isEmpty()
                    && connection.isOpen()
                    && mayGoOn()
                    && clock.instant().isBefore(deadline));
        } finally {
            smtp.keep(connection);
        }
    }

    /**
     * Sends a mail that the rate has counted.
     *
     * @throws Undelivered if all sending should pause
     */
    private void deliver(Claim mail, Letter letter, Deque<Claim> batch, SmtpConnection connection) throws Undelivered {
        // Writing the letter and counting it may both have waited for a lock.
        if (!queue.stillDue(mail, letter.to())) {
            allowance.giveBack(smtp.rate());
            queue.release(List.of(mail));
            return;
        }
        boolean worn = connection.isUsed();
        try {
            connection.send(letter);
            queue.sent(mail, letter.to());
            pauses.sent();
        } catch (Undelivered failure) {
            allowance.giveBack(smtp.rate());
            if (worn && failure.why() == Undelivered.Cause.SERVER) {
                // Servers hang up after some time or some mails. Only a failure on a new connection counts.
                batch.addFirst(mail);
            } else {
                refused(mail, failure, batch);
            }
        }
    }

    /** @throws Undelivered if all sending should pause */
    private void refused(Claim mail, Undelivered failure, Deque<Claim> batch) throws Undelivered {
        if (failure.why() == Undelivered.Cause.QUOTA) {
            queue.postpone(mail);
            throw failure;
        }
        // If the server broke off at this mail, it waits like a deferred one, so that it cannot hold up the others.
        queue.failed(mail, failure);
        if (failure.why() == Undelivered.Cause.SERVER) {
            throw failure;
        }
        List<Claim> run = failure.isReply() ? pauses.refused(mail, failure) : List.of();
        if (!run.isEmpty()) {
            run.forEach(queue::revive);
            // It may be a stretch of wrong addresses after all, so the next try is further down the roll.
            batch.stream().filter(Claim::inBulk).forEach(queue::postpone);
            batch.removeIf(Claim::inBulk);
            throw failure.asOutage();
        }
    }

    /** Empty if the mail is not to go. Past the deadline it is left in the queue, for the close to record. */
    private Optional<Letter> write(Claim mail) {
        try {
            Election election = elections.byId(mail.electionId());
            if (!election.accepting() && mail.kind() != MailKind.RESULT) {
                return Optional.empty();
            }
            Optional<Letter> letter = write(election, mail, roll.person(election.id(), mail.voterId()));
            if (letter.isEmpty()) {
                queue.notNeeded(mail);
            }
            return letter;
        } catch (Refusal erasedOrDeleted) {
            return Optional.empty();
        }
    }

    private Optional<Letter> write(Election election, Claim mail, Roll.Person person) {
        if (person.revoked()
                || person.email().isEmpty()
                || (mail.kind().optional() && optOuts.has(election.id(), person.email()))) {
            return Optional.empty();
        }
        Optional<MailKind> kind =
                mail.kind() == MailKind.REMINDER ? reminderFor(election, person) : Optional.of(mail.kind());
        return kind.map(needed -> letters.write(
                election,
                needed,
                Language.fromCode(mail.language()).orElse(election.language()),
                person,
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
}
