package org.fairsplit.operations;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import org.fairsplit.platform.ServiceSettings;
import org.fairsplit.platform.StartRefused;

/** Requires the metrics token even from loopback, because a proxy's requests come from there too. */
@Singleton
class MetricsGuard {
    private static final int BEFORE_SIGN_IN = 1000;
    private static final int SHORTEST_TOKEN = 16;

    private final Optional<String> token;

    MetricsGuard(ServiceSettings settings) {
        this.token = settings.metricsToken();
        if (token.filter(given -> given.length() < SHORTEST_TOKEN).isPresent()) {
            throw new StartRefused("FAIRSPLIT_METRICS_TOKEN must have at least " + SHORTEST_TOKEN + " characters.");
        }
    }

    void install(@Observes Filters filters) {
        filters.register(this::guard, BEFORE_SIGN_IN);
    }

    private void guard(RoutingContext context) {
        if (!context.normalizedPath().startsWith("/q/metrics")) {
            context.next();
        } else if (token.isEmpty()) {
            context.response().setStatusCode(404).end();
        } else if (carries(context, token.get())) {
            // The application's own sign-in would reject a token that it does not know.
            context.request().headers().remove(HttpHeaders.AUTHORIZATION);
            context.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            context.next();
        } else {
            context.response()
                    .setStatusCode(401)
                    .putHeader("WWW-Authenticate", "Bearer")
                    .end();
        }
    }

    private static boolean carries(RoutingContext context, String token) {
        String given = Objects.requireNonNullElse(context.request().getHeader(HttpHeaders.AUTHORIZATION), "");
        return MessageDigest.isEqual(given.getBytes(UTF_8), ("Bearer " + token).getBytes(UTF_8));
    }
}
