package org.fairsplit.results.page;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Supplier;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.results.Results;
import org.fairsplit.tally.Outcome;
import org.fairsplit.voting.SealedBox;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Throttle;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A visitor's own questions to a published result. They are posted, so they reach no log or history, and nothing is stored. */
@Path("/e/{slug}/results")
public class LookupResource {
    private static final String RECEIPT = "receipt";

    @Inject
    Elections elections;

    @Inject
    Results results;

    @Inject
    BudgetViews views;

    @Inject
    SealedBox box;

    @Inject
    Throttle throttle;

    @Inject
    Visit visit;

    @GET
    @Path(RECEIPT)
    @Allow(Audience.ANYONE)
    public Response receiptForm(@RestPath String slug) {
        Election election = withReceipts(slug);
        return oncePublished(election, () -> Responses.page(ResultTemplates.receipt(election, new Form(), null)));
    }

    @POST
    @Path(RECEIPT)
    @Allow(Audience.ANYONE)
    public Response lookUpReceipt(@RestPath String slug) {
        Election election = withReceipts(slug);
        Form form = visit.form();
        return oncePublished(
                election,
                () -> Responses.submit(
                        () -> Responses.page(ResultTemplates.receipt(election, form, findReceipt(election, form))),
                        () -> ResultTemplates.receipt(election, form, null)));
    }

    @GET
    @Path(ResultsResource.BUDGET + "/try")
    @Allow(Audience.ANYONE)
    public Response rankingForm(@RestPath String slug, @RestPath long budgetId) {
        Election election = elections.bySlug(slug);
        Budget budget = election.budget(budgetId);
        return oncePublished(election, () -> Responses.page(rankingPage(election, budget, new Form(), null)));
    }

    @POST
    @Path(ResultsResource.BUDGET + "/try")
    @Allow(Audience.ANYONE)
    public Response tryRanking(@RestPath String slug, @RestPath long budgetId) {
        Election election = elections.bySlug(slug);
        Budget budget = election.budget(budgetId);
        Form form = visit.form();
        return oncePublished(election, () -> {
            Outcome outcome = results.published(election, budget).outcome();
            if (outcome == null || budget.draw()) {
                return Responses.redirect(Results.path(election, budget));
            }
            var facts = new Facts(budget, outcome, views.words(election));
            return Responses.submit(
                    () -> Responses.page(rankingPage(election, budget, form, OwnRanking.read(form, budget, facts))),
                    () -> rankingPage(election, budget, form, null));
        });
    }

    private Budget findReceipt(Election election, Form form) {
        String typed = form.value(RECEIPT);
        if (typed.isEmpty()) {
            throw form.refuse(RECEIPT, visit.texts().get("check.receiptMissing"));
        }
        return throttle.attempt(
                        "receipt " + visit.browser(),
                        List.of("receipt " + Throttle.network(visit.address())),
                        () -> box.findReceipt(election, typed))
                .orElseThrow(() -> form.refuse(RECEIPT, visit.texts().get("check.receiptUnknown")));
    }

    private TemplateInstance rankingPage(Election election, Budget budget, Form form, @Nullable OwnRanking answer) {
        return ResultTemplates.ownRanking(
                election,
                budget,
                form,
                OwnRanking.fields(budget),
                OwnRanking.options(budget, visit.language()),
                answer);
    }

    private Election withReceipts(String slug) {
        Election election = elections.bySlug(slug);
        if (election.recount()) {
            throw Refusal.notFound();
        }
        return election;
    }

    private static Response oncePublished(Election election, Supplier<Response> answer) {
        return election.state() == State.PUBLISHED ? answer.get() : Responses.redirect(election.path() + "/results");
    }
}
