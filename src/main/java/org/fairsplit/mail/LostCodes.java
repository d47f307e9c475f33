package org.fairsplit.mail;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairsplit.election.Election;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.language.Language;

/** Sends a voter their code again, without showing whether the address is a voter's and without flooding it. */
@ApplicationScoped
class LostCodes {
    static final int MAILS_AN_HOUR = 3;
    /** Every answer takes this long, which hides the database write that only a known address causes. */
    private static final Duration ANSWER_TIME = Duration.ofMillis(200);

    private final Cache<String, AtomicInteger> requests = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterWrite(Duration.ofHours(1))
            .build();

    @Inject
    Mailings mailings;

    void request(Election election, EmailAddress email, Language language) {
        long answerAt = System.nanoTime() + ANSWER_TIME.toNanos();
        AtomicInteger earlier = requests.get(election.id() + " " + email.stored(), unused -> new AtomicInteger());
        if (earlier.incrementAndGet() <= MAILS_AN_HOUR) {
            mailings.resend(election.id(), email.stored(), language);
        }
        try {
            TimeUnit.NANOSECONDS.sleep(answerAt - System.nanoTime());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
