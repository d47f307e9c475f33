package org.fairsplit.results.page;

import io.quarkus.qute.HtmlEscaper;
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
import org.fairsplit.election.State;
import org.fairsplit.language.Texts;
import org.fairsplit.language.Words;
import org.fairsplit.results.CountStatus;
import org.fairsplit.results.Draws;
import org.fairsplit.results.Results;
import org.fairsplit.results.pabulib.Countries;
import org.fairsplit.results.recount.Recounts;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The team's view of the count, and of the result before it is public. */
@Path("/staff/elections/{electionId}/results")
public class StaffResultsResource {
    /** The lead and the files are empty until every budget is counted. */
    public record BudgetRow(
            Budget budget,
            CountStatus count,
            CountStatus comparison,
            String lead,
            String page,
            List<Labelled> files,
            String snippet) {}

    @Inject
    Draws draws;

    @Inject
    Elections elections;

    @Inject
    Results results;

    @Inject
    Recounts recounts;

    @Inject
    BudgetViews views;

    @Inject
    ResultPages pages;

    @Inject
    ElectionResults winners;

    @Inject
    Countries countries;

    @Inject
    CurrentStaff staff;

    @Inject
    Visit visit;

    @GET
    @Allow(Audience.READERS)
    public Response progress(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        List<BudgetRow> rows =
                election.budgets().stream().map(budget -> row(election, budget)).toList();
        return Responses.page(ResultTemplates.staff(
                election,
                winners.forStaff(election),
                countries.codeOf(election),
                countries.all(),
                rows,
                rows.stream().allMatch(row -> row.count().done())
                        || rows.stream()
                                .anyMatch(row ->
                                        !row.count().done() && !row.count().failed()),
                rows.stream()
                        .anyMatch(
                                row -> row.count().failed() || row.comparison().failed()),
                election.budgets().stream()
                        .filter(budget -> draws.due(election, budget))
                        .toList(),
                recounts.source(electionId).orElse(null)));
    }

    @POST
    @Path("retry")
    @Allow(Audience.ORGANISERS)
    public Response retry(@RestPath long electionId) {
        results.retry(staff.person(), electionId);
        visit.notice(Words.say("counting.startingAgain"));
        return Responses.redirect(elections.byId(electionId).staffPath() + "/results");
    }

    @GET
    @Path(ResultsResource.BUDGET + "/preview")
    @Allow(Audience.READERS)
    public Response preview(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        return Responses.page(pages.budget(election, election.budget(budgetId)));
    }

    @GET
    @Path(ResultsResource.PROJECT + "/preview")
    @Allow(Audience.READERS)
    public Response previewStory(@RestPath long electionId, @RestPath long budgetId, @RestPath int number) {
        Election election = elections.byId(electionId);
        return Responses.page(pages.story(election, election.budget(budgetId), number));
    }

    @GET
    @Path(ResultsResource.BUDGET + "/details/preview")
    @Allow(Audience.READERS)
    public Response previewDetails(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        return Responses.page(pages.details(election, election.budget(budgetId)));
    }

    @GET
    @Path(ResultsResource.BUDGET + "/files/{name}")
    @Allow(Audience.READERS)
    public Response download(@RestPath long electionId, @RestPath long budgetId, @RestPath String name) {
        Election election = elections.byId(electionId);
        return results.downloadForStaff(election, election.budget(budgetId), name);
    }

    @GET
    @Path(ResultsResource.BUDGET + "/draw")
    @Allow(Audience.ORGANISERS)
    public Response seedForm(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        Budget budget = election.budget(budgetId);
        return draws.due(election, budget)
                ? Responses.page(ResultTemplates.seed(election, budget, new Form()))
                : Responses.redirect(election.staffPath() + "/results");
    }

    @POST
    @Path(ResultsResource.BUDGET + "/draw")
    @Allow(Audience.ORGANISERS)
    public Response enterSeed(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        if (!form.value("seed").equals(form.value("seedAgain"))) {
            form.validation().reject("seedAgain", "conditions.seedDiffers");
        }
        return Responses.submit(
                () -> {
                    draws.enter(staff.person(), electionId, budgetId, form.value("seed"), form.validation());
                    visit.notice(Words.say("seed.entered"));
                    return Responses.redirect(election.staffPath() + "/results");
                },
                () -> ResultTemplates.seed(election, election.budget(budgetId), form));
    }

    private BudgetRow row(Election election, Budget budget) {
        boolean counted = election.state() == State.PUBLISHED || election.state() == State.COUNTED;
        return new BudgetRow(
                budget,
                results.countStatus(budget),
                results.comparisonStatus(budget),
                counted ? pages.summary(election, budget).lead() : "",
                new Addresses(election).budget(budget),
                counted
                        ? CheckView.links(election, budget, results.downloads(election, budget), views.words(election))
                        : List.of(),
                snippet(election, budget));
    }

    /** HTML for someone else's page, so the title is escaped for that page as well as for ours. */
    private String snippet(Election election, Budget budget) {
        String name = (election.severalBudgets() ? budget.name() : election.title()).main();
        String title = Texts.in(election.language()).get("result.titleOf", name);
        return "<iframe src=\"" + visit.publicUrl() + Results.path(election, budget) + "/embed?lang="
                + election.language().code()
                + "\" title=\"" + new HtmlEscaper(List.of()).map(title, null)
                + "\" width=\"100%\" height=\"720\" style=\"border:0\" loading=\"lazy\"></iframe>";
    }
}
