package org.fairsplit.mail;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fairsplit.mail.MailQueue.Claim;

/** Decides when this node stops sending, and for how long. */
@Singleton
final class Pauses {
    private static final Duration FIRST = Duration.ofSeconds(1);
    private static final Duration LONGEST = Duration.ofMinutes(1);

    /** A provider counts the tries of an account that it has stopped, and may stop it for longer. */
    private static final Duration LONGEST_FOR_A_QUOTA = Duration.ofMinutes(10);

    /** So many refusals in a row are taken as a fault of the server or the account, whatever they say. */
    private static final int REFUSALS_IN_A_ROW = 20;

    /** So many are enough if they are not plainly about their recipients. */
    private static final int DOUBTFUL_IN_A_ROW = 10;

    private final Clock clock;
    private final List<Claim> inDoubt = new ArrayList<>();
    private int refusals;
    private int doubtful;
    private Duration last = Duration.ZERO;
    private Instant until = Instant.MIN;

    Pauses(Clock clock) {
        this.clock = clock;
    }

    synchronized boolean over() {
        return clock.instant().isAfter(until);
    }

    synchronized void sent() {
        last = Duration.ZERO;
        refusals = 0;
        doubtful = 0;
        inDoubt.clear();
    }

    /** Returns the mails whose refusals now look like the server's fault: none, until there are too many in a row. */
    synchronized List<Claim> refused(Claim mail, Undelivered failure) {
        inDoubt.add(mail);
        refusals++;
        doubtful += failure.mayConcernAll() ? 1 : 0;
        if (refusals < REFUSALS_IN_A_ROW && doubtful < DOUBTFUL_IN_A_ROW) {
            return List.of();
        }
        List<Claim> run = List.copyOf(inDoubt);
        inDoubt.clear();
        return run;
    }

    /** Twice as long as the last, until a mail goes. Returns how long. */
    synchronized Duration begin(Undelivered outage) {
        if (last.isZero()) {
            Log.warnf("Mail has to wait: %s", outage.getMessage());
        }
        Duration longest = outage.why() == Undelivered.Cause.QUOTA ? LONGEST_FOR_A_QUOTA : LONGEST;
        last = last.isZero() ? FIRST : Collections.min(List.of(last.multipliedBy(2), longest));
        until = clock.instant().plus(last);
        return last;
    }
}
