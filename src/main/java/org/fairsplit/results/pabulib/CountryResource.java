package org.fairsplit.results.pabulib;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.language.Words;
import org.fairsplit.web.Invalid;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

@Path("/staff/elections/{electionId}/country")
public class CountryResource {
    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Countries countries;

    @POST
    @Allow(Audience.ORGANISERS)
    public Response choose(@RestPath long electionId) {
        try {
            countries.choose(staff.person(), electionId, visit.form().value("country"), new Validation());
            visit.notice(Words.say("results.countrySaved"));
        } catch (Invalid none) {
            visit.warn(Words.say("results.countryMissing"));
        }
        return Responses.redirect("/staff/elections/" + electionId + "/results");
    }
}
