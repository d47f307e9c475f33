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

@Path("/staff/elections/{electionId}/voters/import")
public class RollImportResource {
    @Inject
    StartPages pages;

    @GET
    @Allow(Audience.ORGANISERS)
    public Response show(@RestPath long electionId) {
        return pages.show(Subject.VOTERS, electionId, 0);
    }

    @GET
    @Path("template")
    @Allow(Audience.ORGANISERS)
    public Response template(@RestPath long electionId, @RestQuery @Nullable String format) {
        return pages.template(Subject.VOTERS, electionId, 0, format);
    }

    @POST
    @Allow(Audience.ORGANISERS)
    public Response receive(@RestPath long electionId) {
        return pages.receive(Subject.VOTERS, electionId, 0);
    }
}
