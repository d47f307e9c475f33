package org.fairsplit.platform;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;

/**
 * Starts the background workers once the start-up checks have passed. With a wrong secret they would seal a box wrongly
 * and mail codes that do not work.
 */
@ApplicationScoped
class Timers {
    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent start, Scheduler scheduler) {
        scheduler.resume();
    }
}
