package org.fairsplit.voting;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.platform.Background;
import org.fairsplit.platform.Sql;

/**
 * Clears away the keyed ballots and the salt that a seal or a cancellation deleted. PostgreSQL's own vacuum would
 * never come for a small vote's few rows, and is the fallback if this node dies first.
 */
@Singleton
class Vacuuming {
    private final AtomicBoolean due = new AtomicBoolean();
    private final Sql sql;

    Vacuuming(Sql sql) {
        this.sql = sql;
    }

    void sealed(@Observes(during = TransactionPhase.AFTER_SUCCESS) ElectionEvent.Closing closing) {
        due.set(true);
    }

    void abandoned(@Observes(during = TransactionPhase.AFTER_SUCCESS) ElectionEvent.Abandoned abandoned) {
        due.set(true);
    }

    /** On a timer, because VACUUM cannot run in a transaction. */
    @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void vacuum() {
        if (due.getAndSet(false)) {
            Background.run(
                    "Vacuuming the live box", () -> sql.update("vacuum (index_cleanup on) live_ballot, election"));
        }
    }
}
