package org.fairsplit.organising;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairsplit.access.Accounts;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.access.Role;
import org.fairsplit.access.Teams;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Who works on an election. */
@Path("/staff/elections/{electionId}/team")
public class TeamResource {
    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Teams teams;

    @Inject
    Staffing staffing;

    @GET
    @Allow(Audience.READERS)
    public Response show(@RestPath long electionId) {
        return Responses.page(page(electionId, new Form(), null));
    }

    @POST
    @Allow(Audience.ORGANISERS)
    public Response assign(@RestPath long electionId) {
        Form form = visit.form();
        return Responses.submit(
                () -> staffing.assign(
                                staff.person(),
                                electionId,
                                form.email("email"),
                                form.choice("role", Role.class, Words.say("teamPage.chooseRole")),
                                form.validation())
                        .map(invitation -> Responses.page(page(electionId, new Form(), invitation)))
                        .orElseGet(() -> saved(electionId)),
                () -> page(electionId, form, null));
    }

    @POST
    @Path("{accountId}/remove")
    @Allow(Audience.ORGANISERS)
    public Response remove(@RestPath long electionId, @RestPath long accountId) {
        staffing.remove(staff.person(), electionId, accountId);
        return saved(electionId);
    }

    private Response saved(long electionId) {
        visit.notice(Words.say("teamPage.saved"));
        return Responses.redirect(elections.byId(electionId).staffPath() + "/team");
    }

    private TemplateInstance page(long electionId, Form form, Accounts.@Nullable Invitation invitation) {
        return OrganisingTemplates.team(
                elections.byId(electionId), teams.of(electionId), List.of(Role.values()), form, invitation);
    }
}
