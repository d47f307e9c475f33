package org.fairsplit.platform;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.time.Duration;

/**
 * Starts the background workers once the start-up checks have passed. With a wrong secret they would seal a box wrongly
 * and mail codes that do not work. Stops them while they still have their database.
 */
@ApplicationScoped
class Timers {
    /** With the 20 seconds that requests get, less than the 40 for which the embedded database outlasts a signal. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent start, Scheduler scheduler) {
        Background.start();
        scheduler.resume();
    }

    /** After the other observers, which tell long work to give way. */
    void stop(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) ShutdownEvent stop, Scheduler scheduler) {
        scheduler.pause();
        Background.stop(PATIENCE);
    }
}
