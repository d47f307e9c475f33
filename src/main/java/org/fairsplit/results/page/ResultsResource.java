package org.fairsplit.results.page;

import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.results.Results;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The public pages of a result. Until it is published they say only where the election stands. */
@Path("/e/{slug}/results")
public class ResultsResource {
    static final String BUDGET = "{budgetId:\\d{1,18}}";
    static final String PROJECT = BUDGET + "/projects/{number:[1-9]\\d{0,8}}";

    @Inject
    Elections elections;

    @Inject
    Results results;

    @Inject
    ResultPages pages;

    @Inject
    PageCache cache;

    @Inject
    Visit visit;

    @Inject
    RoutingContext context;

    @GET
    @Allow(Audience.ANYONE)
    public Response overview(@RestPath String slug) {
        Election election = elections.bySlug(slug);
        return page(
                election,
                () -> election.severalBudgets()
                        ? pages.overview(election)
                        : pages.budget(election, election.budgets().get(0)));
    }

    @GET
    @Path(BUDGET)
    @Allow(Audience.ANYONE)
    public Response budget(@RestPath String slug, @RestPath long budgetId) {
        Election election = elections.bySlug(slug);
        Budget budget = election.budget(budgetId);
        return page(election, () -> pages.budget(election, budget));
    }

    @GET
    @Path(PROJECT)
    @Allow(Audience.ANYONE)
    public Response story(@RestPath String slug, @RestPath long budgetId, @RestPath int number) {
        Election election = elections.bySlug(slug);
        Budget budget = election.budget(budgetId);
        return page(election, () -> pages.story(election, budget, number));
    }

    @GET
    @Path(BUDGET + "/details")
    @Allow(Audience.ANYONE)
    public Response details(@RestPath String slug, @RestPath long budgetId) {
        Election election = elections.bySlug(slug);
        Budget budget = election.budget(budgetId);
        return page(election, () -> pages.details(election, budget));
    }

    @GET
    @Path(BUDGET + "/embed")
    @Allow(Audience.ANYONE)
    public Response embed(@RestPath String slug, @RestPath long budgetId) {
        Election election = elections.bySlug(slug);
        Budget budget = election.budget(budgetId);
        String page = Results.path(election, budget);
        if (election.state() == State.PUBLISHED) {
            return cache.answer(
                    context, election, () -> ResultTemplates.embed(election, pages.summary(election, budget), page));
        }

        String notice =
                visit.texts().get(election.state() == State.CANCELLED ? "election.cancelled" : "result.waiting.title");
        return Responses.page(ResultTemplates.embed(election, new Summary(budget, notice, null), page));
    }

    @GET
    @Path(BUDGET + "/files/{name}")
    @Allow(Audience.ANYONE)
    public Response download(@RestPath String slug, @RestPath long budgetId, @RestPath String name) {
        Election election = elections.bySlug(slug);
        return results.download(election, election.budget(budgetId), name);
    }

    private Response page(Election election, Supplier<TemplateInstance> published) {
        return election.state() == State.PUBLISHED ? cache.answer(context, election, published) : waiting(election);
    }

    private Response waiting(Election election) {
        String stage = switch (election.shownState()) {
            case COUNTED -> "held";
            case CLOSED -> {
                if (election.terms().takesPaper() && !election.paperComplete()) {
                    yield "paper";
                }
                yield election.budgets().stream()
                                .anyMatch(budget -> results.countStatus(budget).failed())
                        ? "failed"
                        : "counting";
            }
            default -> "voting";
        };
        return Responses.page(ResultTemplates.waiting(election, stage));
    }
}
