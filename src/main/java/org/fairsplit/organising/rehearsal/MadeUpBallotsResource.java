package org.fairsplit.organising.rehearsal;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.language.Words;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

@Path("/staff/elections/{electionId}/made-up-ballots")
public class MadeUpBallotsResource {
    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    MadeUpBallots ballots;

    @POST
    @Allow(Audience.ORGANISERS)
    public Response cast(@RestPath long electionId) {
        int cast = ballots.cast(staff.person(), electionId, MadeUpBallots.USUAL_VOTERS, new Validation());
        visit.notice(Words.say("rehearsal.cast", cast));
        return Responses.redirect("/staff/elections/" + electionId);
    }
}
