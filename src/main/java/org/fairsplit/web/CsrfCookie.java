package org.fairsplit.web;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks after the cookie of Quarkus's CSRF check, which by itself refuses every page to a browser with a bad one, and
 * sets it on every response, without SameSite. No cookie at all goes on a response that others may be given.
 */
@Singleton
class CsrfCookie {
    static final String NAME = "fairsplit-csrf";

    /** Release 1.0.0 used this name, and its guide taught scripts to read it. Other applications use it too. */
    private static final String RELEASED_NAME = "csrf-token";

    private static final int BEFORE_ANYTHING_READS_COOKIES = 1600;
    private static final Pattern WELL_FORMED = Pattern.compile("(" + NAME + "|" + RELEASED_NAME + ")=[\\w-]{22}");

    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    List<String> sent = context.request().headers().getAll(HttpHeaders.COOKIE).stream()
                            .flatMap(line -> Arrays.stream(line.split(";")))
                            .map(String::strip)
                            .toList();
                    keepOneGoodToken(context.request(), sent);
                    context.addHeadersEndHandler(unused -> finish(context, sent));
                    context.next();
                },
                BEFORE_ANYTHING_READS_COOKIES);
    }

    /** The check then issues a new token in place of a bad one. */
    private static void keepOneGoodToken(HttpServerRequest request, List<String> sent) {
        Optional<String> token = token(sent, NAME).or(() -> token(sent, RELEASED_NAME));
        if (!sent.isEmpty()) {
            request.headers()
                    .set(
                            HttpHeaders.COOKIE,
                            Stream.concat(
                                            token.map(value -> NAME + "=" + value).stream(),
                                            sent.stream().filter(cookie -> !cookie.startsWith(NAME + "=")))
                                    .collect(Collectors.joining("; ")));
        }
    }

    private static Optional<String> token(List<String> sent, String name) {
        return sent.stream()
                .filter(cookie -> cookie.startsWith(name + "=")
                        && WELL_FORMED.matcher(cookie).matches())
                .map(cookie -> cookie.substring(name.length() + 1))
                .findFirst();
    }

    private static void finish(RoutingContext context, List<String> sent) {
        MultiMap headers = context.response().headers();
        // The response's jar also holds what the request brought, which has no age.
        Optional<Cookie> issued = context.response().removeCookies(NAME, false).stream()
                .filter(cookie -> cookie.getMaxAge() > 0)
                .findFirst();
        if (!isPersonal(context)) {
            headers.remove(HttpHeaders.SET_COOKIE);
            return;
        }
        issued.ifPresent(cookie -> {
            headers.add(
                    HttpHeaders.SET_COOKIE,
                    cookie.setSameSite(CookieSameSite.LAX).encode());
            boolean browser = requireNonNullElse(context.request().getHeader(HttpHeaders.ACCEPT), "")
                    .contains("text/html");
            if (!browser
                    && sent.stream()
                            .noneMatch(
                                    other -> other.startsWith(NAME + "=") || other.startsWith(RELEASED_NAME + "="))) {
                headers.add(HttpHeaders.SET_COOKIE, cookie.encode().replaceFirst(NAME, RELEASED_NAME));
            }
        });
    }

    /** The API ignores cookies, and an embedded result stands in another site's page. */
    private static boolean isPersonal(RoutingContext context) {
        String caching = requireNonNullElse(context.response().headers().get(HttpHeaders.CACHE_CONTROL), "no-store");
        String path = requireNonNullElse(context.request().path(), "");
        return (caching.contains("no-store") || caching.contains("private"))
                && !path.startsWith("/api/")
                && !path.endsWith("/embed");
    }
}
