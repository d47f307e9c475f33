package org.fairsplit.testing;

import static org.awaitility.Awaitility.await;

import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.awaitility.core.ConditionFactory;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Refusal;

/** Runs two changes at once: the second starts when the first has done everything but commit. */
@ApplicationScoped
public class Overlap {
    /** Which of the two were saved. A change that is refused is not. */
    public record Saved(boolean first, boolean second) {}

    @Inject
    Sql sql;

    public Saved of(Runnable first, Runnable second) {
        var ready = new CountDownLatch(1);
        var commit = new CompletableFuture<Void>();
        CompletableFuture<Boolean> earlier =
                start(() -> QuarkusTransaction.requiringNew().run(() -> {
                    first.run();
                    ready.countDown();
                    commit.join();
                }));
        try {
            soon().until(() -> ready.getCount() == 0 || earlier.isDone());
            CompletableFuture<Boolean> later = start(second);
            soon().until(() -> later.isDone() || someoneWaits());
            commit.complete(null);
            return new Saved(earlier.join(), later.join());
        } finally {
            commit.complete(null);
        }
    }

    private boolean someoneWaits() {
        return sql.exists(
                "select from pg_stat_activity where datname = current_database() and (wait_event_type = 'Lock' or wait_event = 'PgSleep')");
    }

    private static ConditionFactory soon() {
        return await().pollInterval(Duration.ofMillis(5)).atMost(Duration.ofSeconds(60));
    }

    private static CompletableFuture<Boolean> start(Runnable change) {
        return CompletableFuture.supplyAsync(
                () -> {
                    var request = Arc.container().requestContext();
                    request.activate();
                    try {
                        change.run();
                        return true;
                    } catch (Refusal refused) {
                        return false;
                    } finally {
                        request.terminate();
                    }
                },
                task -> new Thread(task).start());
    }
}
