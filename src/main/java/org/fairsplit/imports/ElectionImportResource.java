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

/** One list of projects for all the budgets of an election. */
@Path("/staff/elections/{electionId}/import")
public class ElectionImportResource {
    @Inject
    StartPages pages;

    @GET
    @Allow(Audience.ORGANISERS)
    public Response show(@RestPath long electionId) {
        return pages.show(Subject.PROJECTS, electionId, 0);
    }

    @GET
    @Path("template")
    @Allow(Audience.ORGANISERS)
    public Response template(@RestPath long electionId, @RestQuery @Nullable String format) {
        return pages.template(Subject.PROJECTS, electionId, 0, format);
    }

    @POST
    @Allow(Audience.ORGANISERS)
    public Response receive(@RestPath long electionId) {
        return pages.receive(Subject.PROJECTS, electionId, 0);
    }
}
