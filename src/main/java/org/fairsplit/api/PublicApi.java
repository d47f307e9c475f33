package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Elections;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

@Path(PublicApi.PATH)
@Tag(name = "Public", description = "No token is needed, and any site’s scripts may read these.")
@Produces(MediaType.APPLICATION_JSON)
public class PublicApi {
    static final String PATH = "/api/v1/public/elections";

    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @GET
    @Allow(Audience.ANYONE)
    @Operation(
            summary = "List the public elections",
            description = "Open ones first, then the latest. Drafts, rehearsals and recounts are not listed.")
    public List<ElectionView> listPublicElections() {
        return elections.listed().stream()
                .map(election -> ElectionView.of(election, visit.publicUrl()))
                .toList();
    }

    @GET
    @Path("{slug}")
    @Allow(Audience.ANYONE)
    @Operation(summary = "Read a public election", description = "A draft is not found.")
    public ElectionView readPublicElection(@RestPath String slug) {
        return ElectionView.of(elections.bySlug(slug), visit.publicUrl());
    }

    @GET
    @Path("{slug}/projects")
    @Allow(Audience.ANYONE)
    @Operation(summary = "List a public election’s projects")
    public List<ProjectView> listPublicProjects(@RestPath String slug) {
        return ProjectView.allOf(elections.bySlug(slug));
    }
}
