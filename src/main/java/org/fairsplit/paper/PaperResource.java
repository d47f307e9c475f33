package org.fairsplit.paper;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Printing paper ballots, entering them, and reconciling them with the check-ins. */
@Path("/staff/elections/{electionId}/paper")
public class PaperResource {
    @CheckedTemplate(basePath = "paper")
    static class Templates {
        static native TemplateInstance paper(
                Election election,
                List<PaperBatches.Reconciliation> budgets,
                boolean enterable,
                boolean agrees,
                Form form);

        static native TemplateInstance batch(Election election, Budget budget, Form form, boolean saved);

        static native TemplateInstance ballot(Election election, Budget budget);
    }

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    PaperBatches batches;

    @GET
    @Allow(Audience.TEAM)
    public Response overview(@RestPath long electionId) {
        return Responses.page(overview(electionId, new Form()));
    }

    @POST
    @Path("complete")
    @Allow(Audience.ORGANISERS)
    public Response complete(@RestPath long electionId) {
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    batches.complete(staff.person(), electionId, form);
                    visit.notice(Words.say("paper.completed"));
                    return Responses.redirect(elections.byId(electionId).staffPath());
                },
                () -> overview(electionId, form));
    }

    @GET
    @Path("{budgetId}/preview")
    @Allow(Audience.TEAM)
    public Response printableBallot(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        return Responses.page(Templates.ballot(election, election.budget(budgetId)));
    }

    @GET
    @Path("{budgetId}/batches")
    @Allow(Audience.DESK)
    public Response newBatch(@RestPath long electionId, @RestPath long budgetId) {
        if (!PaperBatches.enterable(elections.byId(electionId))) {
            throw Refusal.because("paper.notNow");
        }
        return Responses.page(batchPage(electionId, budgetId, new Form(), false));
    }

    @POST
    @Path("{budgetId}/batches")
    @Allow(Audience.DESK)
    public Response add(@RestPath long electionId, @RestPath long budgetId) {
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    List<Ranking> ballots =
                            TypedBallots.read(form, elections.byId(electionId).budget(budgetId));
                    batches.add(staff.person(), electionId, budgetId, form, ballots);
                    return backToOverview(electionId, Words.say("paper.saved", form.value("label"), ballots.size()));
                },
                () -> batchPage(electionId, budgetId, form, false));
    }

    @GET
    @Path("{budgetId}/batches/{batchId}")
    @Allow(Audience.DESK)
    public Response batch(@RestPath long electionId, @RestPath long budgetId, @RestPath long batchId) {
        Election election = elections.byId(electionId);
        Budget budget = election.budget(budgetId);
        PaperBatches.Opened opened = batches.open(staff.person(), election, budget, batchId);
        Form form = new Form()
                .set("label", opened.bundle().label())
                .set("version", opened.version())
                .set("ballots", TypedBallots.write(opened.bundle().ballots(), budget));
        return Responses.page(batchPage(electionId, budgetId, form, true));
    }

    @POST
    @Path("{budgetId}/batches/{batchId}")
    @Allow(Audience.DESK)
    public Response correct(@RestPath long electionId, @RestPath long budgetId, @RestPath long batchId) {
        Election election = elections.byId(electionId);
        Budget budget = election.budget(budgetId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    var bundle = new PaperBatches.Bundle(form.value("label"), TypedBallots.read(form, budget));
                    int version = form.number("version", 0, Integer.MAX_VALUE);
                    batches.correct(staff.person(), electionId, budgetId, batchId, bundle, version, form.validation());
                    return backToOverview(electionId, Words.say("paper.corrected"));
                },
                () -> {
                    if (form.error("version") != null) {
                        form.set(
                                "version",
                                batches.open(staff.person(), election, budget, batchId)
                                        .version());
                    }
                    return batchPage(electionId, budgetId, form, true);
                });
    }

    @POST
    @Path("{budgetId}/batches/{batchId}/remove")
    @Allow(Audience.DESK)
    public Response remove(@RestPath long electionId, @RestPath long budgetId, @RestPath long batchId) {
        batches.remove(staff.person(), electionId, budgetId, batchId);
        return backToOverview(electionId, Words.say("paper.removed"));
    }

    private Response backToOverview(long electionId, String notice) {
        visit.notice(notice);
        return Responses.redirect(elections.byId(electionId).staffPath() + "/paper");
    }

    private TemplateInstance overview(long electionId, Form form) {
        Election election = elections.byId(electionId);
        List<PaperBatches.Reconciliation> budgets = batches.reconcile(election);
        return Templates.paper(
                election,
                budgets,
                PaperBatches.enterable(election),
                budgets.stream().allMatch(PaperBatches.Reconciliation::agrees),
                form);
    }

    private TemplateInstance batchPage(long electionId, long budgetId, Form form, boolean saved) {
        Election election = elections.byId(electionId);
        return Templates.batch(election, election.budget(budgetId), form, saved);
    }
}
