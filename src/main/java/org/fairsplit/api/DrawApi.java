package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.results.Draws;
import org.fairsplit.web.Validation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(name = "Budgets")
@Produces(MediaType.APPLICATION_JSON)
public class DrawApi {
    public record Seed(
            @Schema(
                    required = true,
                    description = "The outcome of the source of chance, on one line.",
                    examples = "4 1 6 6 2 3")
            @Nullable
            String seed)
            implements Body {}

    @Schema(name = "Draw")
    public record DrawView(
            String seed,

            @Schema(description = "The project’s reference. Null if no project has a chance.", nullable = true)
            @Nullable
            String winner) {}

    @Inject
    CurrentStaff staff;

    @Inject
    Draws draws;

    @POST
    @Path("{electionId}/budgets/{budgetId}/draw")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Enter the seed of a budget’s public draw",
            description = "Only once, after the chances are published. The public then gets the file draw.json.")
    public DrawView enterSeed(@RestPath long electionId, @RestPath long budgetId, Seed request) {
        PublicDraw draw = draws.enter(staff.person(), electionId, budgetId, request.seed(), new Validation());
        return new DrawView(draw.seed(), draw.winner());
    }
}
