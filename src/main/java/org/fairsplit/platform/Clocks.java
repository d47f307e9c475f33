package org.fairsplit.platform;

import io.quarkus.arc.DefaultBean;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;

/** This node's clock, for lifetimes and pauses. Tests put in one that they can move. Deadlines follow {@link Sql#now}. */
final class Clocks {
    private Clocks() {}

    @Produces
    @Singleton
    @DefaultBean
    static Clock system() {
        return Clock.systemUTC();
    }
}
