package org.fairsplit.organising;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Adding, changing and withdrawing one project. */
@Path("/staff/elections/{electionId}/projects")
public class ProjectsResource {
    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    ProjectSetup setup;

    @GET
    @Path("new/{budgetId}")
    @Allow(Audience.ORGANISERS)
    public Response newProject(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        if (!election.state().beforeOpening()) {
            throw Refusal.because("projectForm.tooLate");
        }
        return Responses.page(OrganisingTemplates.project(election, election.budget(budgetId), null, new Form()));
    }

    @POST
    @Path("new/{budgetId}")
    @Allow(Audience.ORGANISERS)
    public Response add(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    setup.add(staff.person(), electionId, budgetId, form);
                    visit.notice(Words.say("projectForm.added", form.value("name")));
                    return Responses.redirect(
                            form.checked("another") ? visit.path() : election.staffPath() + "/budgets/" + budgetId);
                },
                () -> OrganisingTemplates.project(election, election.budget(budgetId), null, form));
    }

    @GET
    @Path("{number}")
    @Allow(Audience.READERS)
    public Response show(@RestPath long electionId, @RestPath int number) {
        Election election = elections.byId(electionId);
        return Responses.page(page(election, number, ProjectSetup.formOf(election, election.project(number))));
    }

    @POST
    @Path("{number}")
    @Allow(Audience.ORGANISERS)
    public Response save(@RestPath long electionId, @RestPath int number) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    setup.update(staff.person(), electionId, number, form);
                    return toBudget(election, number, "projectForm.saved");
                },
                () -> page(election, number, form));
    }

    @POST
    @Path("{number}/remove")
    @Allow(Audience.ORGANISERS)
    public Response remove(@RestPath long electionId, @RestPath int number) {
        Election election = elections.byId(electionId);
        setup.remove(staff.person(), electionId, number);
        return toBudget(election, number, "projectForm.removed");
    }

    @GET
    @Path("{number}/withdraw")
    @Allow(Audience.ORGANISERS)
    public Response confirmWithdrawal(@RestPath long electionId, @RestPath int number) {
        Election election = elections.byId(electionId);
        if (!election.accepting() || election.project(number).withdrawn()) {
            throw Refusal.because("withdraw.notNow");
        }
        return Responses.page(OrganisingTemplates.withdraw(election, election.project(number), new Form()));
    }

    @POST
    @Path("{number}/withdraw")
    @Allow(Audience.ORGANISERS)
    public Response withdraw(@RestPath long electionId, @RestPath int number) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    setup.withdraw(staff.person(), electionId, number, form);
                    return toBudget(election, number, "withdraw.done");
                },
                () -> OrganisingTemplates.withdraw(election, election.project(number), form));
    }

    private static TemplateInstance page(Election election, int number, Form form) {
        Project project = election.project(number);
        return OrganisingTemplates.project(election, election.budget(project.budgetId()), project, form);
    }

    private Response toBudget(Election election, int number, String noticeKey) {
        visit.notice(Words.say(noticeKey));
        return Responses.redirect(
                election.staffPath() + "/budgets/" + election.project(number).budgetId());
    }
}
