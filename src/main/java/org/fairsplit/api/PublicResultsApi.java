package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.results.Results;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

@Path(PublicApi.PATH)
@Tag(name = "Public")
public class PublicResultsApi {
    private static final String BUDGET = "{slug}/budgets/{budgetId}";

    public record ResultFile(
            @Schema(examples = "ballots.pb") String name, String mediaType, String url) {}

    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    Results results;

    @GET
    @Path(BUDGET + "/result")
    @Produces(MediaType.APPLICATION_JSON)
    @Allow(Audience.ANYONE)
    @Operation(
            summary = "Read a budget’s published result",
            description = "Not found until it is published. After that it never changes.")
    @APIResponse(
            responseCode = "200",
            description = "The result",
            content = @Content(schema = @Schema(implementation = ResultSchema.class)))
    public Response readPublishedResult(@RestPath String slug, @RestPath long budgetId) {
        Election election = published(slug);
        return Response.ok(
                        results.published(election, election.budget(budgetId)).json())
                .header("Cache-Control", "public, max-age=3600")
                .build();
    }

    @GET
    @Path(BUDGET + "/files")
    @Produces(MediaType.APPLICATION_JSON)
    @Allow(Audience.ANYONE)
    @Operation(
            summary = "List a published result’s files",
            description = "The ballots, the receipts, and the result in several formats.")
    public List<ResultFile> listResultFiles(@RestPath String slug, @RestPath long budgetId) {
        Election election = published(slug);
        String folder = visit.publicUrl() + PublicApi.PATH + "/" + slug + "/budgets/" + budgetId + "/files/";
        return results.downloads(election, election.budget(budgetId)).stream()
                .map(file -> new ResultFile(file.name(), file.mediaType(), folder + file.name()))
                .toList();
    }

    @GET
    @Path(BUDGET + "/files/{name}")
    @Allow(Audience.ANYONE)
    @Operation(summary = "Download one of a published result’s files")
    @APIResponse(responseCode = "200", description = "The file, in the media type that the list gives")
    public Response downloadResultFile(@RestPath String slug, @RestPath long budgetId, @RestPath String name) {
        Election election = published(slug);
        return results.download(election, election.budget(budgetId), name);
    }

    private Election published(String slug) {
        Election election = elections.bySlug(slug);
        if (election.state() != State.PUBLISHED) {
            throw new Refusal(404, "This election has no published result.");
        }
        return election;
    }
}
