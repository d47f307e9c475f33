package org.fairsplit.results.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.State;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.results.Draws;
import org.fairsplit.results.Results;
import org.fairsplit.results.StoredResult;
import org.fairsplit.tally.Outcome;
import org.fairsplit.voting.SealedBox;
import org.fairsplit.web.Visit;

/** Builds the pages' content from what is stored, in the visitor's language. The caller decides who may see it. */
@ApplicationScoped
class BudgetViews {
    @Inject
    Draws draws;

    @Inject
    Results results;

    @Inject
    SealedBox box;

    @Inject
    Visit visit;

    ResultWording words(Election election) {
        return new ResultWording(visit.texts(), election.denomination());
    }

    Facts facts(Election election, Budget budget, Outcome outcome, ResultWording words) {
        return new Facts(budget, outcome, words.of(election, budget, outcome), election.labels())
                .withPoints(box.points(budget));
    }

    StoryView story(Election election, Budget budget, Project project) {
        ResultWording words = words(election);
        StoredResult stored = results.forStaff(election, budget);
        Outcome outcome = stored.outcome();
        if (project.withdrawn()) {
            return StoryView.withdrawn(budget, project, words);
        }
        if (outcome == null) {
            String reason = Summary.of(election, budget, stored, null, words).lead();
            return StoryView.withoutBallots(ProjectResult.withoutBallots(project, reason, words));
        }
        return StoryView.of(
                facts(election, budget, outcome, words),
                project,
                draws.of(budget).orElse(null),
                results.comparison(election, budget)
                        .map(all -> ComparisonView.others(outcome, all))
                        .orElse(List.of()));
    }

    BudgetView details(Election election, Budget budget) {
        ResultWording words = words(election);
        StoredResult stored = results.forStaff(election, budget);
        PublicDraw draw = draws.of(budget).orElse(null);
        CheckView check = CheckView.of(
                election, budget, stored, box.totals(budget.id()), results.downloads(election, budget), words);
        DrawView drawView = null;
        BudgetView.Counted counted = null;
        if (stored.outcome() != null) {
            Facts facts = facts(election, budget, stored.outcome(), words);
            drawView = budget.draw() ? DrawView.of(facts, draw, check.verifyCommand()) : null;
            counted = new BudgetView.Counted(
                    SplitView.of(facts),
                    Fairness.of(facts).facts(),
                    GuaranteeView.of(facts.outcome, words),
                    ProofView.of(facts),
                    MethodView.of(facts),
                    results.comparison(election, budget)
                            .map(all -> ComparisonView.of(facts, all))
                            .orElseGet(() -> ComparisonView.absent(
                                    results.comparisonStatus(budget).failed(), words)));
        }
        return new BudgetView(
                words.get("result.details"),
                Summary.of(election, budget, stored, draw, words).lead(),
                election.state() != State.PUBLISHED,
                null,
                counted,
                List.of(),
                check,
                drawView);
    }
}
