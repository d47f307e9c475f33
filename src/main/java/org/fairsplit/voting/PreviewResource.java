package org.fairsplit.voting;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Search;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The ballot as voters will see it, for staff. Nothing is saved, and nothing can be cast. */
@Path("/staff/elections/{electionId}/budgets/{budgetId}/preview")
public class PreviewResource {
    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    BallotRenderer renderer;

    @GET
    @Allow(Audience.TEAM)
    public Response show(
            @RestPath long electionId,
            @RestPath long budgetId,
            @RestQuery @Nullable String q,
            @RestQuery @Nullable String category) {
        return renderer.render(
                200, page(electionId, budgetId, new Form().set("q", q).set("category", category)), false);
    }

    @GET
    @Path("matching")
    @Allow(Audience.TEAM)
    public Response matching(@RestPath long electionId, @RestQuery @Nullable String q, @RestQuery @Nullable String in) {
        return Search.of(q, null).answer(elections.byId(electionId), in);
    }

    @POST
    @Allow(Audience.TEAM)
    public Response press(@RestPath long electionId, @RestPath long budgetId) {
        BallotPage page = page(electionId, budgetId, visit.form());
        String button = page.form().value("do");
        if (button.equals("check") && page.check(visit.texts())) {
            return Responses.page(VotingTemplates.check(page, false, false));
        }
        return renderer.render(200, page.after(button, visit.texts()), true);
    }

    private BallotPage page(long electionId, long budgetId, Form form) {
        Election election = elections.byId(electionId);
        Budget budget = election.budget(budgetId);
        return new BallotPage(
                election,
                budget,
                visit.path(),
                "",
                BallotPage.read(form, budget, visit.texts()),
                Search.of(form.value("q"), form.value("category")),
                form,
                false,
                () -> false);
    }
}
