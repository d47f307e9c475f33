package org.fairsplit.results.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.results.Draws;
import org.fairsplit.results.Results;
import org.fairsplit.results.StoredResult;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Explanation;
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

    @Inject
    SealedBox sealedBallots;

    ResultWording words(Election election) {
        return new ResultWording(visit.texts(), election.denomination());
    }

    Summary summary(Election election, Budget budget) {
        return Summary.of(
                election,
                budget,
                results.forStaff(election, budget),
                draws.of(budget).orElse(null),
                words(election));
    }

    BudgetView page(Election election, Budget budget) {
        ResultWording words = words(election);
        StoredResult stored = results.forStaff(election, budget);
        PublicDraw draw = draws.of(budget).orElse(null);
        Summary summary = Summary.of(election, budget, stored, draw, words);
        CheckView check = CheckView.of(
                election, budget, stored, box.totals(budget.id()), results.downloads(election, budget), words);
        DrawView drawView = null;
        BudgetView.Counted counted = null;
        List<BudgetView.Group> groups;
        if (stored.outcome() == null) {
            groups = List.of(withoutBallots(budget, words));
        } else {
            var facts = new Facts(budget, stored.outcome(), words, election.labels()::name)
                    .withPoints(sealedBallots.points(budget));
            Optional<Comparison> comparison = results.comparison(election, budget);
            List<Outcome> others = comparison
                    .map(all -> ComparisonView.others(facts.outcome, all))
                    .orElse(List.of());
            drawView = budget.draw() ? DrawView.of(facts, draw, check.verifyCommand()) : null;
            groups = List.of(group(facts, true, others), group(facts, false, others));
            counted = new BudgetView.Counted(
                    Objects.requireNonNullElseGet(summary.split(), () -> SplitView.of(facts)),
                    reach(facts),
                    GuaranteeView.of(facts.outcome, words),
                    ProofView.of(facts),
                    MethodView.of(facts),
                    comparison
                            .map(all -> ComparisonView.of(facts, all))
                            .orElseGet(() -> ComparisonView.absent(
                                    results.comparisonStatus(budget).failed(), words)));
        }
        return new BudgetView(
                election.severalBudgets()
                        ? words.get("result.titleOf", budget.name().in(visit.language()))
                        : words.get("result.title"),
                summary.lead(),
                election.state() != State.PUBLISHED,
                counted == null || budget.draw()
                        ? null
                        : counted.split().largest().stream()
                                .map(line -> line.project().pictureId())
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null),
                counted,
                groups.stream().filter(group -> !group.entries().isEmpty()).toList(),
                check,
                drawView);
    }

    private static BudgetView.Group group(Facts facts, boolean funded, List<Outcome> otherRules) {
        List<BudgetView.Entry> entries = new ArrayList<>();
        for (Allocation project : facts.ranked(funded)) {
            Map<String, Allocation> elsewhere = new LinkedHashMap<>();
            otherRules.forEach(
                    other -> other.project(project.id()).ifPresent(same -> elsewhere.put(other.rule(), same)));
            entries.add(new BudgetView.Entry(facts.line(project), Why.of(facts, project, elsewhere)));
        }
        return new BudgetView.Group(
                facts.words.get(funded ? "result.funded" : "result.unfunded", entries.size()), entries);
    }

    private static BudgetView.Group withoutBallots(Budget budget, ResultWording words) {
        return new BudgetView.Group(
                words.get("result.unfunded", budget.standing().size()),
                budget.standing().stream()
                        .map(project ->
                                new BudgetView.Entry(new Line(project, words.get("result.statusNone"), "", 0, 0), null))
                        .toList());
    }

    private static List<Labelled> reach(Facts facts) {
        ResultWording words = facts.words;
        Explanation explanation = facts.outcome.explanation();
        var first = new Labelled(words.get("result.reachFirst"), words.percent(explanation.firstChoiceShare()));
        var any = new Labelled(words.get("result.reachAny"), words.percent(1 - explanation.noChoiceShare()));
        if (facts.hasPlaces() && explanation.firstChoiceVoters() == facts.outcome.ballots()) {
            return List.of(first);
        }
        return facts.hasPlaces() ? List.of(first, any) : List.of(any);
    }
}
