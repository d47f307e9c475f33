package org.fairsplit.operations;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairsplit.election.places.TileServer;
import org.fairsplit.platform.ServiceSettings;
import org.fairsplit.platform.Settings;

/** Puts the same strict browser policy on every response. Only pages whose path ends in /embed may be framed, and
 * only an election's list of projects may show the tile server's pictures. */
@Singleton
class SecurityHeaders {
    private static final int BEFORE_SIGN_IN_AND_GUARDS = 1500;

    private static final Pattern PROJECT_LIST = Pattern.compile("/e/[^/]+/projects/?");

    private final MultiMap ordinary;
    private final MultiMap withMap;
    private final MultiMap embeddable;

    SecurityHeaders(Settings site, ServiceSettings services, TileServer tiles) {
        boolean https = site.publicUrl().startsWith("https:");
        // Browsers apply form-action to the redirect after a form too, and signing in or out ends at the provider.
        String policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                + " base-uri 'none'; form-action 'self'"
                + Optional.ofNullable(services.oidc().get("url"))
                        .map(url -> " " + origin(url))
                        .orElse("");
        this.ordinary = unframeable(policy, https);
        // Leaflet cancels a tile by pointing it at an empty picture in a data address.
        this.withMap = tiles.configured()
                ? unframeable(policy.replace("img-src 'self'", "img-src 'self' data: " + tiles.origin()), https)
                : ordinary;
        this.embeddable = headers(policy, https);
    }

    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    context.response()
                            .headers()
                            .addAll(headersFor(
                                    requireNonNullElse(context.request().path(), "")));
                    context.next();
                },
                BEFORE_SIGN_IN_AND_GUARDS);
    }

    private MultiMap headersFor(String path) {
        if (path.endsWith("/embed")) {
            return embeddable;
        }
        return PROJECT_LIST.matcher(path).matches() ? withMap : ordinary;
    }

    private static MultiMap unframeable(String policy, boolean https) {
        return headers(policy + "; frame-ancestors 'none'", https).add("X-Frame-Options", "DENY");
    }

    private static MultiMap headers(String policy, boolean https) {
        MultiMap headers = MultiMap.caseInsensitiveMultiMap()
                .add("Content-Security-Policy", policy)
                .add("X-Content-Type-Options", "nosniff")
                .add("Referrer-Policy", "same-origin")
                .add("Permissions-Policy", "camera=(), geolocation=(), microphone=(), payment=(), usb=()");
        return https
                ? headers.add("Strict-Transport-Security", "max-age=31536000; includeSubDomains")
                        .add("Cross-Origin-Opener-Policy", "same-origin")
                : headers;
    }

    private static String origin(String url) {
        URI uri = URI.create(url.strip());
        return uri.getScheme() + "://" + uri.getRawAuthority();
    }
}
