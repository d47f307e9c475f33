package org.fairsplit.platform;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;

/** Timers start halted, and run once every check at start has passed: under a wrong secret they would seal and mail wrongly. */
@ApplicationScoped
class Timers {
    void start(@Observes @Priority(Interceptor.Priority.PLATFORM_AFTER) StartupEvent start, Scheduler scheduler) {
        scheduler.resume();
    }
}
