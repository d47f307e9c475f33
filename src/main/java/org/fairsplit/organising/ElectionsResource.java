package org.fairsplit.organising;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionCopies;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.conditions.ConditionForms;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The list of one's elections, and the forms that create, change and copy one. */
@Path("/staff")
public class ElectionsResource {
    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    ElectionSetup setup;

    @Inject
    ElectionCopies copies;

    @Inject
    WaySettings waySettings;

    @GET
    @Allow(Audience.STAFF)
    public Response list() {
        return Responses.page(OrganisingTemplates.elections(elections.of(staff.person())));
    }

    @GET
    @Path("elections/new")
    @Allow(Audience.CREATORS)
    public Response newElection() {
        return Responses.page(OrganisingTemplates.newElection(
                ElectionSetup.defaults().set("minimumPercent", ConditionForms.PROPOSED_PERCENT)));
    }

    @POST
    @Path("elections/new")
    @Allow(Audience.CREATORS)
    public Response create() {
        Form form = visit.form();
        return Responses.submit(
                () -> toDashboard(setup.create(staff.person(), form), "electionForm.created"),
                () -> OrganisingTemplates.newElection(form));
    }

    @GET
    @Path("elections/{electionId}/settings")
    @Allow(Audience.READERS)
    public Response settings(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        return Responses.page(OrganisingTemplates.settings(election, ElectionSetup.formOf(election)));
    }

    @POST
    @Path("elections/{electionId}/settings")
    @Allow(Audience.ORGANISERS)
    public Response save(@RestPath long electionId) {
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    boolean before = waySettings.registersBesideRoll(elections.byId(electionId));
                    setup.update(staff.person(), electionId, form);
                    boolean approves = !before && waySettings.turnApprovalOn(staff.person(), electionId);
                    return toDashboard(electionId, approves ? "electionForm.savedWithApproval" : "electionForm.saved");
                },
                () -> OrganisingTemplates.settings(elections.byId(electionId), form));
    }

    @GET
    @Path("elections/{electionId}/copy")
    @Allow(Audience.ORGANISERS)
    public Response copyPage(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        return Responses.page(OrganisingTemplates.copy(
                election, new Form().set("title", copies.titleForCopy(election)).set("withProjects", false)));
    }

    @POST
    @Path("elections/{electionId}/copy")
    @Allow(Audience.ORGANISERS)
    public Response copy(@RestPath long electionId) {
        if (!staff.person().createsElections()) {
            throw new Refusal(403, Message.of("copy.notAllowed"));
        }
        Form form = visit.form();
        return Responses.submit(
                () -> toDashboard(copies.copy(staff.person(), electionId, form), "copy.made"),
                () -> OrganisingTemplates.copy(elections.byId(electionId), form));
    }

    private Response toDashboard(long electionId, String noticeKey) {
        visit.notice(Words.say(noticeKey));
        return Responses.redirect(elections.byId(electionId).staffPath());
    }
}
