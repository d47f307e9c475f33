package org.fairsplit.api;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.fairsplit.web.Refusal;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** The API takes only JSON, and lets any site's scripts read what is public. */
public class ApiFilters {
    @ServerRequestFilter(preMatching = true)
    public void requireJson(RoutingContext context) {
        if (!context.normalizedPath().startsWith("/api/")) {
            return;
        }
        var headers = context.request().headers();
        boolean hasBody = headers.contains("Transfer-Encoding")
                || !Objects.requireNonNullElse(headers.get("Content-Length"), "0")
                        .equals("0");
        String type = Objects.requireNonNullElse(headers.get("Content-Type"), "");
        if (hasBody && !type.matches("(?i)application/json\\s*(;.*)?")) {
            throw new Refusal(415, "Send JSON, with the header Content-Type: application/json.");
        }
        // Some clients call an empty body a form, which would then be asked for a CSRF token.
        headers.set("Content-Type", MediaType.APPLICATION_JSON);
    }

    @ServerResponseFilter
    public void openToAnyOrigin(ContainerResponseContext response, RoutingContext context) {
        if (context.normalizedPath().startsWith(PublicApi.PATH)) {
            response.getHeaders().putSingle("Access-Control-Allow-Origin", "*");
        }
    }
}
