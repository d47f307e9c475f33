package org.fairsplit.results.page;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Visit;

/** A result's pages, the same for the public and for the staff's preview. The caller decides who may see them. */
@ApplicationScoped
class ResultPages {
    @Inject
    ElectionResults electionResults;

    @Inject
    BudgetViews views;

    @Inject
    Visit visit;

    TemplateInstance overview(Election election) {
        return ResultTemplates.overview(election, electionResults.in(visit.texts(), election));
    }

    TemplateInstance budget(Election election, Budget budget) {
        return ResultTemplates.budget(
                election,
                budget,
                new Addresses(election),
                electionResults.in(visit.texts(), election, budget),
                budget.draw() ? views.details(election, budget).draw() : null);
    }

    TemplateInstance story(Election election, Budget budget, int number) {
        Project project = budget.project(number).orElseThrow(Refusal::notFound);
        return ResultTemplates.story(election, budget, new Addresses(election), views.story(election, budget, project));
    }

    TemplateInstance details(Election election, Budget budget) {
        return ResultTemplates.details(
                election,
                budget,
                new Addresses(election),
                views.details(election, budget),
                electionResults.in(visit.texts(), election, budget).fairness());
    }

    Summary summary(Election election, Budget budget) {
        return electionResults.in(visit.texts(), election, budget).summary();
    }
}
