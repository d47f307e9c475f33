package org.fairsplit.web;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.concurrent.atomic.AtomicInteger;
import org.fairsplit.formats.Limits;
import org.fairsplit.platform.Settings;
import org.fairsplit.tally.Message;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Turns requests away at the door when they are too many or too large, before they cost a thread or a disk. */
@ApplicationScoped
public class Overload {
    private static final long LARGEST_PUBLIC_BODY = 64 * 1024;
    // A file of the largest size, and the form around it.
    private static final long LARGEST_UPLOAD = Limits.BYTES + LARGEST_PUBLIC_BODY;

    // Quarkus enforces this key on bodies that declare no length.
    private static final String BODY_LIMIT = "io.quarkus.max-request-size";

    private final AtomicInteger inFlight = new AtomicInteger();
    private final int capacity;

    Overload(Settings settings) {
        this.capacity = settings.maxRequests();
    }

    @ServerRequestFilter(preMatching = true)
    public void admit(RoutingContext context, ResteasyReactiveContainerRequestContext request) {
        int waiting = inFlight.incrementAndGet();
        // Counts down when the work ends, not when the connection does: a visitor who gives up has not freed a thread.
        request.getServerRequestContext().registerCompletionCallback(ended -> inFlight.decrementAndGet());
        if (waiting > capacity) {
            throw new Refusal(503, "");
        }
        boolean takesFiles = !context.request().method().equals(HttpMethod.GET)
                && context.normalizedPath().matches("/(staff|api/v1)/(elections|recounts).*");
        long limit = takesFiles ? LARGEST_UPLOAD : LARGEST_PUBLIC_BODY;
        context.put(BODY_LIMIT, limit);
        String length = context.request().getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > limit) {
            throw new Refusal(
                    413, takesFiles ? Message.of("staffPage.tooLarge", Limits.BYTES >> 20) : Message.verbatim(""));
        }
    }

    int inFlight() {
        return inFlight.get();
    }

    /** Whether the body may be more than anyone at all is allowed to send. */
    public static boolean large(Visit visit) {
        return visit.header("Transfer-Encoding").isPresent()
                || visit.header("Content-Length").map(Long::parseLong).orElse(0L) > LARGEST_PUBLIC_BODY;
    }
}
