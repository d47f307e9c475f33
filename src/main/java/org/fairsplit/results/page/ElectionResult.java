package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.jspecify.annotations.Nullable;

/** The results of all of an election's budgets. */
public final class ElectionResult {
    private final Election election;
    private final List<BudgetResult> budgets;
    private final ResultWording words;
    private final Map<Integer, ProjectResult> byNumber = new HashMap<>();

    ElectionResult(Election election, List<BudgetResult> budgets, ResultWording words) {
        this.election = election;
        this.budgets = budgets;
        this.words = words;
        budgets.forEach(budget ->
                budget.projects().forEach(one -> byNumber.put(one.project().number(), one)));
    }

    public List<BudgetResult> budgets() {
        return budgets;
    }

    public boolean hasDraw() {
        return election.budgets().stream().anyMatch(Budget::draw);
    }

    public Addresses at() {
        return new Addresses(election);
    }

    public BudgetResult ofBudget(Budget budget) {
        return budgets.stream()
                .filter(result -> result.budget().id() == budget.id())
                .findFirst()
                .orElseThrow();
    }

    /** Null if the project was withdrawn. */
    public @Nullable ProjectResult of(Project project) {
        return byNumber.get(project.number());
    }

    /** Otherwise in the order given. */
    public List<Project> winnersFirst(List<Project> projects) {
        return projects.stream()
                .sorted(Comparator.comparing(project -> {
                    ProjectResult result = of(project);
                    return result == null || !result.won();
                }))
                .toList();
    }

    /** The whole election in a few figures. */
    public List<Labelled> totals() {
        List<Labelled> totals = new ArrayList<>();
        long winners = sum(budget -> budget.winners().size());
        if (winners > 0) {
            totals.add(new Labelled(
                    words.get("result.totalWinners", byNumber.size()),
                    words.texts().number(winners)));
        }
        if (budgets.stream().anyMatch(BudgetResult::hasMoney)) {
            totals.add(new Labelled(words.get("result.totalSpent"), words.money(sum(BudgetResult::spent))));
        }
        totals.add(new Labelled(
                words.get(election.severalBudgets() ? "result.totalBallotsOfAll" : "result.totalBallots"),
                words.texts().number(sum(BudgetResult::ballots))));
        return totals;
    }

    /** Of all budgets that share out money. Null if none does. */
    public @Nullable SplitView split() {
        List<Facts> counted = budgets.stream()
                .filter(result -> result.hasMoney() && result.outcome() != null)
                .map(result ->
                        new Facts(result.budget(), Objects.requireNonNull(result.outcome()), words, election.labels()))
                .toList();
        long uncounted = sum(result -> result.hasMoney() && result.outcome() == null ? result.unspent() : 0);
        return counted.isEmpty() ? null : SplitView.ofAll(counted, uncounted);
    }

    public @Nullable String pictureId() {
        return budgets.stream()
                .map(BudgetResult::pictureId)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private long sum(ToLongFunction<BudgetResult> figure) {
        return budgets.stream().mapToLong(figure).sum();
    }
}
