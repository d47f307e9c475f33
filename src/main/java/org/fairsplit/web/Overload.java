package org.fairsplit.web;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Turns requests away at the door when they are too many or too large, before they cost a thread or a disk. */
@Singleton
public class Overload {
    private static final long LARGEST_PUBLIC_BODY = 64 * 1024;
    // Quarkus enforces this key on bodies that declare no length.
    private static final String BODY_LIMIT = "io.quarkus.max-request-size";

    private final AtomicInteger inFlight = new AtomicInteger();
    private final int capacity;

    Overload(@ConfigProperty(name = "fairsplit.max-requests", defaultValue = "200") int capacity) {
        this.capacity = capacity;
    }

    @ServerRequestFilter(preMatching = true)
    public void admit(RoutingContext context) {
        int waiting = inFlight.incrementAndGet();
        context.addEndHandler(ended -> inFlight.decrementAndGet());
        if (waiting > capacity) {
            throw new Refusal(503, "");
        }
        if (!context.request().method().equals(HttpMethod.GET)
                && !context.normalizedPath().matches("/(staff|api/v1)/(elections|recounts).*")) {
            context.put(BODY_LIMIT, LARGEST_PUBLIC_BODY);
            String length = context.request().getHeader("Content-Length");
            if (length != null && Long.parseLong(length) > LARGEST_PUBLIC_BODY) {
                throw new Refusal(413, "");
            }
        }
    }
}
