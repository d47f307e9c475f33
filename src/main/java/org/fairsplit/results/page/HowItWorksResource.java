package org.fairsplit.results.page;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;

@Path("/how-it-works")
public class HowItWorksResource {
    @Inject
    Visit visit;

    @GET
    @Allow(Audience.ANYONE)
    public Response page() {
        return Responses.page(ResultTemplates.howItWorks(Example.in(visit.texts())));
    }
}
