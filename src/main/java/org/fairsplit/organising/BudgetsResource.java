package org.fairsplit.organising;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Budget;
import org.fairsplit.election.BudgetSetup;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** An election's budgets: one for everyone, and one for each district, say. */
@Path("/staff/elections/{electionId}/budgets")
public class BudgetsResource {
    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    BudgetSetup setup;

    @GET
    @Allow(Audience.READERS)
    public Response list(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        return Responses.page(
                election.severalBudgets()
                        ? OrganisingTemplates.budgets(election)
                        : OrganisingTemplates.budget(
                                election, election.budgets().get(0)));
    }

    @GET
    @Path("new")
    @Allow(Audience.ORGANISERS)
    public Response newBudget(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        if (!election.state().beforeOpening()) {
            throw Refusal.because("budgetForm.tooLate");
        }
        return Responses.page(OrganisingTemplates.budgetSettings(election, null, BudgetSetup.defaults(election)));
    }

    @POST
    @Path("new")
    @Allow(Audience.ORGANISERS)
    public Response add(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        return Responses.submit(
                () -> toBudget(election, setup.add(staff.person(), electionId, form), "budgetForm.added"),
                () -> OrganisingTemplates.budgetSettings(election, null, form));
    }

    @GET
    @Path("{budgetId}")
    @Allow(Audience.READERS)
    public Response show(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        return Responses.page(OrganisingTemplates.budget(election, election.budget(budgetId)));
    }

    @GET
    @Path("{budgetId}/settings")
    @Allow(Audience.ORGANISERS)
    public Response settings(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        Budget budget = election.budget(budgetId);
        return Responses.page(
                OrganisingTemplates.budgetSettings(election, budget, BudgetSetup.formOf(election, budget)));
    }

    @POST
    @Path("{budgetId}/settings")
    @Allow(Audience.ORGANISERS)
    public Response save(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    setup.update(staff.person(), electionId, budgetId, form);
                    return toBudget(election, budgetId, "budgetForm.saved");
                },
                () -> OrganisingTemplates.budgetSettings(election, election.budget(budgetId), form));
    }

    @POST
    @Path("{budgetId}/remove")
    @Allow(Audience.ORGANISERS)
    public Response remove(@RestPath long electionId, @RestPath long budgetId) {
        setup.remove(staff.person(), electionId, budgetId);
        visit.notice(Words.say("budgetForm.removed"));
        return Responses.redirect(elections.byId(electionId).staffPath() + "/budgets");
    }

    private Response toBudget(Election election, long budgetId, String noticeKey) {
        visit.notice(Words.say(noticeKey));
        return Responses.redirect(election.staffPath() + "/budgets/" + budgetId);
    }
}
