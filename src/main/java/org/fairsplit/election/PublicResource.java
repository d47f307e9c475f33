package org.fairsplit.election;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.places.TileServer;
import org.fairsplit.language.Texts;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages that anyone can read about an election, before its result. */
@Path("/")
public class PublicResource {
    /** A line of the public log, in the visitor's language. */
    public record LogLine(Instant at, String text, String reason) {}

    @CheckedTemplate(basePath = "election", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance home(List<Showcase> showcases);

        static native TemplateInstance overview(
                Election election, Showcase showcase, List<LogLine> notices, List<RawString> links);

        static native TemplateInstance projects(Election election, Browsing browsing, TileServer tiles);

        static native TemplateInstance project(
                Election election, Budget budget, Project project, TileServer tiles, List<RawString> parts);

        static native TemplateInstance log(Election election, List<LogLine> lines, boolean tieOrderDrawn);
    }

    private static final Set<String> WORTH_A_NOTICE =
            Set.of("extended", "closed-early", "withdrawn", "cancelled", "restored");

    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    Audit audit;

    @Inject
    PageParts parts;

    @Inject
    TileServer tiles;

    @GET
    @Allow(Audience.ANYONE)
    public Response home() {
        return Responses.page(
                Templates.home(elections.listed().stream().map(this::showcase).toList()));
    }

    @GET
    @Path("e/{slug}")
    @Allow(Audience.ANYONE)
    public Response overview(@RestPath String slug) {
        Election election = elections.bySlug(slug);
        return page(
                election,
                Templates.overview(
                        election,
                        showcase(election),
                        lines(election, WORTH_A_NOTICE::contains),
                        parts.at(PagePart.Place.ELECTION_LINKS, election)));
    }

    @GET
    @Path("e/{slug}/projects")
    @Allow(Audience.ANYONE)
    public Response projects(
            @RestPath String slug,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String category,
            @RestQuery @Nullable String district) {
        Election election = elections.bySlug(slug);
        return page(
                election,
                Templates.projects(
                        election,
                        Browsing.of(
                                election, Search.of(q, category), requireNonNullElse(district, ""), visit.language()),
                        tiles));
    }

    /** @deprecated Use the route, which also takes a district. */
    @Deprecated
    public Response projects(String slug, @Nullable String q, @Nullable String category) {
        return projects(slug, q, category, null);
    }

    @GET
    @Path("e/{slug}/projects/matching")
    @Allow(Audience.ANYONE)
    public Response matching(@RestPath String slug, @RestQuery @Nullable String q, @RestQuery @Nullable String in) {
        return Search.of(q, null).answer(elections.bySlug(slug), in);
    }

    @GET
    @Path("e/{slug}/projects/{number}")
    @Allow(Audience.ANYONE)
    public Response project(@RestPath String slug, @RestPath int number) {
        Election election = elections.bySlug(slug);
        Project project = election.project(number);
        return page(
                election,
                Templates.project(
                        election, election.budget(project.budgetId()), project, tiles, parts.on(project, election)));
    }

    @GET
    @Path("e/{slug}/log")
    @Allow(Audience.ANYONE)
    public Response log(@RestPath String slug) {
        Election election = elections.bySlug(slug);
        boolean drawn = audit.announced(election.id()).stream().anyMatch(entry -> entry.action.equals("opened"));
        return Responses.page(Templates.log(election, lines(election, action -> true), drawn));
    }

    private Response page(Election election, TemplateInstance page) {
        return Responses.page(parts.sharedWith(page, election));
    }

    /** A first visit has no cookie yet, so the visitor is told from others by what any request has. */
    private Showcase showcase(Election election) {
        return new Showcase(
                election,
                Objects.hash(visit.address(), visit.header("User-Agent").orElse("")));
    }

    private List<LogLine> lines(Election election, Predicate<String> actions) {
        Texts texts = visit.texts();
        return audit.announced(election.id()).stream()
                .filter(entry -> actions.test(entry.action))
                .map(entry -> {
                    String detail = entry.action.equals("extended")
                            ? texts.deadline(Instant.parse(entry.detail), election.zone())
                            : entry.action.startsWith("restored")
                                    ? texts.time(Instant.parse(entry.detail), election.zone())
                                    : entry.detail;
                    return new LogLine(entry.at, texts.get("log." + entry.action, detail), entry.reason);
                })
                .toList();
    }
}
