package org.fairsplit.testing;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ResourceInfo;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.WithFormRead;

/** Marks the answer to a request that passed the guard and reached its route, whatever the route then said. */
public class LetIn {
    public static final String HEADER = "Test-Let-In";

    // Quarkus runs the filters that read the form in the reverse order of their priority, so this one is last.
    @WithFormRead
    @ServerRequestFilter(priority = 1)
    public void mark(RoutingContext context, ResourceInfo route) {
        context.response()
                .putHeader(
                        HEADER,
                        route.getResourceClass().getName() + "."
                                + route.getResourceMethod().getName());
    }
}
