package org.fairsplit.results.page;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.results.Draws;
import org.fairsplit.results.Results;
import org.fairsplit.results.StoredResult;
import org.fairsplit.web.Visit;
import org.jspecify.annotations.Nullable;

/** Results for any page that shows winners. */
@ApplicationScoped
public class ElectionResults {
    private static final int MOST_PROJECTS_KEPT = 10_000;

    /** Entering a draw's seed does not raise the election's revision. */
    private record Key(long budgetId, int revision, Language language, boolean drawn) {}

    private final Cache<Key, BudgetResult> kept = Caffeine.newBuilder()
            .maximumWeight(MOST_PROJECTS_KEPT)
            .<Key, BudgetResult>weigher(
                    (key, result) -> 1 + result.budget().projects().size())
            .build();

    @Inject
    Results results;

    @Inject
    Draws draws;

    @Inject
    BudgetViews views;

    @Inject
    Visit visit;

    /** Null until the election is published. */
    public @Nullable ElectionResult published(Election election) {
        return election.state() == State.PUBLISHED ? in(visit.texts(), election) : null;
    }

    /** Null until every budget is counted. The caller checks the role. */
    public @Nullable ElectionResult forStaff(Election election) {
        return election.state() == State.COUNTED ? in(visit.texts(), election) : published(election);
    }

    ElectionResult in(Texts texts, Election election) {
        return new ElectionResult(
                election,
                election.budgets().stream()
                        .map(budget -> in(texts, election, budget))
                        .toList(),
                new ResultWording(texts, election.denomination()));
    }

    BudgetResult in(Texts texts, Election election, Budget budget) {
        PublicDraw draw = draws.of(budget).orElse(null);
        return kept.get(new Key(budget.id(), election.revision(), texts.language(), draw != null), key -> {
            var words = new ResultWording(texts, election.denomination());
            StoredResult stored = results.forStaff(election, budget);
            Summary summary = Summary.of(election, budget, stored, draw, words);
            return stored.outcome() == null
                    ? BudgetResult.withoutBallots(summary, words)
                    : BudgetResult.of(summary, views.facts(election, budget, stored.outcome(), words), draw);
        });
    }
}
