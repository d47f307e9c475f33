package org.fairsplit.election;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.LongConsumer;
import org.fairsplit.platform.Background;
import org.fairsplit.platform.Sql;

/** Opens and closes elections by the database's clock, and so catches up after the server was down. */
@ApplicationScoped
class Timetable {
    @Inject
    Lifecycle lifecycle;

    @Inject
    Sql sql;

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void openDue() {
        forEach("state = 'SCHEDULED' and opens_at <= clock_timestamp()", lifecycle::openIfDue);
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void closeDue() {
        forEach("state = 'OPEN' and closes_at <= clock_timestamp()", lifecycle::closeIfDue);
    }

    private void forEach(String condition, LongConsumer step) {
        Background.run("Reading the timetable", () -> {
            for (long id : sql.all(Long.class, "select id from election where " + condition)) {
                Background.run("Moving election " + id + " on", () -> step.accept(id));
            }
        });
    }
}
