package org.fairsplit.mail;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairsplit.election.Election;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Throttle;
import org.fairsplit.web.Visit;

/** Serves strangers who ask for a mail, without showing whether an address is known and without flooding it. */
@ApplicationScoped
public class MailRequests {
    static final int MAILS_AN_HOUR = 3;
    private static final int MAILS_A_DAY = 6;
    /** Longer than the work that differs between a known address and an unknown one. */
    private static final Duration ANSWER_TIME = Duration.ofMillis(200);

    private final Cache<String, AtomicInteger> thisHour = counters(Duration.ofHours(1));
    private final Cache<String, AtomicInteger> today = counters(Duration.ofDays(1));

    @Inject
    Visit visit;

    @Inject
    Throttle throttle;

    /** Every request counts as a miss, or the throttle would tell known addresses from unknown ones. */
    public boolean allowedFromHere() {
        try {
            throttle.attempt(
                    "resend " + visit.browser(),
                    List.of("resend " + Throttle.network(visit.address())),
                    Optional::empty);
            return true;
        } catch (Refusal tooMany) {
            return false;
        }
    }

    /** Does the work unless this mailbox, under any variant of its address, has been asked for too often. */
    public void serve(Election election, EmailAddress address, Runnable work) {
        long answerAt = System.nanoTime() + ANSWER_TIME.toNanos();
        String mailbox = election.id() + " " + address.mailbox();
        if (count(thisHour, mailbox) <= MAILS_AN_HOUR && count(today, mailbox) <= MAILS_A_DAY) {
            work.run();
        }
        try {
            TimeUnit.NANOSECONDS.sleep(answerAt - System.nanoTime());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private static int count(Cache<String, AtomicInteger> counters, String mailbox) {
        return counters.get(mailbox, unused -> new AtomicInteger()).incrementAndGet();
    }

    private static Cache<String, AtomicInteger> counters(Duration period) {
        return Caffeine.newBuilder()
                .maximumSize(100_000)
                .expireAfterWrite(period)
                .build();
    }
}
