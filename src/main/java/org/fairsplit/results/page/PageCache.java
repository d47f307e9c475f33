package org.fairsplit.results.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.language.Language;
import org.fairsplit.platform.Background;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jspecify.annotations.Nullable;

/**
 * Published pages, rendered and compressed once for each language. A hit is answered on the event loop, ahead of the
 * routes, without the database. Once a second each node asks whether anything that its pages show has changed.
 */
@Singleton
class PageCache {
    private static final int JUST_AFTER_SECURITY_HEADERS = 1400;
    private static final long MOST_BYTES = 32L << 20;
    private static final String VARY = "Accept-Encoding, Accept-Language, Cookie";
    private static final Pattern TAKES_GZIP = Pattern.compile("gzip(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

    /** A visitor without a language of ours gets the election's. */
    private record Key(String path, Optional<Language> language) {}

    /** A result never changes, but wording can be corrected, a comparison can arrive or fail, and a draw can be held. */
    private record Stamp(int revision, long comparisons, long failures, long draws) {}

    private record Stamped(long id, Stamp stamp) {}

    private record Rendered(long electionId, Stamp stamp, String etag, Buffer plain, Buffer gzipped) {}

    private final Cache<Key, Rendered> pages = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .<Key, Rendered>weigher(
                    (key, page) -> page.plain().length() + page.gzipped().length())
            .build();

    @Inject
    Sql sql;

    void install(@Observes Filters filters) {
        filters.register(
                context -> {
                    Rendered page = find(context);
                    if (page == null) {
                        context.next();
                    } else {
                        send(context, page);
                    }
                },
                JUST_AFTER_SECURITY_HEADERS);
    }

    /** For the route of a published page. If many visitors arrive at once, it is rendered only once. */
    Response answer(RoutingContext context, Election election, Supplier<TemplateInstance> template) {
        Rendered page = pages.get(key(context), unused -> render(election, template));
        boolean personal = choosesLanguage(context);

        return (isCurrent(context, page)
                        ? Response.notModified()
                        : Response.ok(page.plain().getBytes(), Responses.HTML))
                .header("ETag", page.etag())
                .header("Cache-Control", personal ? "private, no-cache" : "no-cache")
                .header("Vary", VARY)
                .build();
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void dropOutdated() {
        Map<Key, Rendered> held = Map.copyOf(pages.asMap());
        if (held.isEmpty()) {
            return;
        }
        Background.run("Refreshing published pages", () -> {
            Map<Long, Stamp> current = stamps(held.values().stream()
                    .mapToLong(Rendered::electionId)
                    .distinct()
                    .toArray());
            held.forEach((key, page) -> {
                if (!page.stamp().equals(current.get(page.electionId()))) {
                    pages.invalidate(key);
                }
            });
        });
    }

    void dropDeleted(@Observes(during = TransactionPhase.AFTER_SUCCESS) ElectionEvent.Abandoned deleted) {
        pages.asMap()
                .values()
                .removeIf(page -> page.electionId() == deleted.election().id());
    }

    private @Nullable Rendered find(RoutingContext context) {
        HttpMethod method = context.request().method();
        String path = context.request().path();
        if (!(method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD))
                || path == null
                || !path.startsWith("/e/")
                || !path.contains("/results")) {
            return null;
        }
        try {
            return choosesLanguage(context) ? null : pages.getIfPresent(key(context));
        } catch (IllegalArgumentException malformedAddress) {
            return null;
        }
    }

    private static void send(RoutingContext context, Rendered page) {
        HttpServerResponse response = context.response()
                .putHeader("ETag", page.etag())
                .putHeader("Cache-Control", "no-cache")
                .putHeader("Vary", VARY);
        if (isCurrent(context, page)) {
            response.setStatusCode(304).end();
            return;
        }
        String accepted = context.request().getHeader("Accept-Encoding");
        boolean gzip = accepted != null && TAKES_GZIP.matcher(accepted).find();
        // "identity" tells the server not to compress it again, and is not sent.
        response.putHeader("Content-Type", Responses.HTML)
                .putHeader("Content-Encoding", gzip ? "gzip" : "identity")
                .end(gzip ? page.gzipped() : page.plain());
    }

    private static Key key(RoutingContext context) {
        return new Key(context.normalizedPath(), Visit.preferredLanguage(context));
    }

    /** Someone who picks a language goes through the routes, which remember it. A site that embeds a page does not. */
    private static boolean choosesLanguage(RoutingContext context) {
        return context.request().getParam("lang") != null
                && !context.normalizedPath().endsWith("/embed");
    }

    private static boolean isCurrent(RoutingContext context, Rendered page) {
        String known = context.request().getHeader("If-None-Match");
        return known != null && known.contains(page.etag().substring("W/".length()));
    }

    private Rendered render(Election election, Supplier<TemplateInstance> template) {
        // Taken first, so that a change during rendering makes the page look older than it is, never newer.
        Stamp now = stamps(new long[] {election.id()}).getOrDefault(election.id(), new Stamp(0, 0, 0, 0));
        byte[] html = template.get().render().getBytes(UTF_8);
        var gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Rendered(
                election.id(),
                new Stamp(election.revision(), now.comparisons(), now.failures(), now.draws()),
                "W/\"" + HexFormat.of().formatHex(Tokens.sha256(html), 0, 12) + "\"",
                Buffer.buffer(html),
                Buffer.buffer(gzipped.toByteArray()));
    }

    private Map<Long, Stamp> stamps(long[] electionIds) {
        Map<Long, Stamp> stamps = new HashMap<>();
        sql.each(Stamped.class, """
                select election.id, revision, count(result_comparison.budget_id) as comparisons,
                    count(failure) as failures, count(seed) as draws
                from election join budget on election_id = election.id
                    left join result_comparison on result_comparison.budget_id = budget.id
                    left join count_attempt on count_attempt.budget_id = budget.id
                    left join draw on draw.budget_id = budget.id
                where election.id = any (?) group by 1, 2""", row -> stamps.put(row.id(), row.stamp()), electionIds);
        return stamps;
    }
}
