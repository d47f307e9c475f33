package org.fairsplit.mail;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import org.fairsplit.platform.Sql;

/** Holds all nodes together to the sending rate. Providers count over a period that slides, and so does this. */
@ApplicationScoped
class Allowance {
    @Inject
    Sql sql;

    /** How long it is until one more mail may go, or zero. */
    Duration waitingTime(SendingRate rate) {
        long millis = 0;
        for (SendingRate.Limit limit : rate.limits()) {
            millis = Math.max(millis, sql.number("""
                    select coalesce(max(ceil(1000 * (? - extract(epoch from clock_timestamp() - at)))), 0)::bigint
                    from mail_sent where number = (select max(number) from mail_sent) + 1 - ?""", limit.period().toSeconds(), limit.mails()));
        }
        return Duration.ofMillis(millis);
    }

    /** Counts one mail and returns zero, or else returns how long to wait. */
    Duration take(SendingRate rate) {
        if (rate.limits().isEmpty()) {
            return Duration.ZERO;
        }
        return QuarkusTransaction.requiringNew().call(() -> {
            sql.update("lock table mail_sent in exclusive mode");
            Duration wait = waitingTime(rate);
            if (wait.isZero()) {
                sql.update(
                        "insert into mail_sent (number, at) select coalesce(max(number), 0) + 1, clock_timestamp() from mail_sent");
                sql.update(
                        "delete from mail_sent where number <= (select max(number) from mail_sent) - ?",
                        rate.limits().stream()
                                .mapToInt(SendingRate.Limit::mails)
                                .max()
                                .orElseThrow());
            }
            return wait;
        });
    }

    /** Takes back the count of a mail that did not go. Those counted since are moments apart, so the last will do. */
    void giveBack(SendingRate rate) {
        if (!rate.limits().isEmpty()) {
            QuarkusTransaction.requiringNew().run(() -> {
                sql.update("lock table mail_sent in exclusive mode");
                sql.update("delete from mail_sent where number = (select max(number) from mail_sent)");
            });
        }
    }
}
