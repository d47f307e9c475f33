package org.fairsplit.imports;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/staff/elections/{electionId}/paper/{budgetId}/import")
public class PaperImportResource {
    @Inject
    StartPages pages;

    @GET
    @Allow(Audience.DESK)
    public Response show(@RestPath long electionId, @RestPath long budgetId) {
        return pages.show(Subject.PAPER, electionId, budgetId);
    }

    @GET
    @Path("template")
    @Allow(Audience.DESK)
    public Response template(@RestPath long electionId, @RestPath long budgetId, @RestQuery @Nullable String format) {
        return pages.template(Subject.PAPER, electionId, budgetId, format);
    }

    @POST
    @Allow(Audience.DESK)
    public Response receive(@RestPath long electionId, @RestPath long budgetId) {
        return pages.receive(Subject.PAPER, electionId, budgetId);
    }
}
