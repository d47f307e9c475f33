package org.fairsplit.results.page;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.election.Budget;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What a resident is told about one budget.
 *
 * @param winners the most chosen first; where projects have no cost to stop at, the largest amounts first
 * @param others in the same order, without the withdrawn
 * @param outcome null if there were no ballots to count
 * @param fairness null then too, and for a draw
 */
public record BudgetResult(
        Summary summary,
        List<ProjectResult> winners,
        List<ProjectResult> others,
        @Nullable Outcome outcome,
        @Nullable Fairness fairness) {

    private static final int UNFOLDED_WINNERS = 24;
    private static final int UNFOLDED_OTHERS = 12;

    static BudgetResult of(Summary summary, Facts facts, @Nullable PublicDraw draw) {
        Comparator<Allocation> bySupport = Comparator.comparingLong(Allocation::supporters);
        Comparator<Allocation> byShare = Comparator.comparingDouble(Allocation::share);
        Map<Boolean, List<ProjectResult>> byWinning = facts.outcome.projects().stream()
                .sorted((facts.outcome.funding() == Funding.OPEN
                                ? byShare.thenComparing(bySupport)
                                : bySupport.thenComparing(byShare))
                        .reversed())
                .map(project -> ProjectResult.of(new Story(facts, project), draw))
                .collect(Collectors.partitioningBy(ProjectResult::won));
        return new BudgetResult(
                summary,
                Objects.requireNonNull(byWinning.get(true)),
                Objects.requireNonNull(byWinning.get(false)),
                facts.outcome,
                facts.budget.draw() ? null : Fairness.of(facts));
    }

    static BudgetResult withoutBallots(Summary summary, ResultWording words) {
        return new BudgetResult(
                summary,
                List.of(),
                summary.budget().standing().stream()
                        .map(project -> ProjectResult.withoutBallots(project, summary.lead(), words))
                        .toList(),
                null,
                null);
    }

    public Budget budget() {
        return summary.budget();
    }

    public List<ProjectResult> projects() {
        return Stream.concat(winners.stream(), others.stream()).toList();
    }

    public List<ProjectResult> unfoldedWinners() {
        return start(winners, UNFOLDED_WINNERS);
    }

    public List<ProjectResult> foldedWinners() {
        return winners.subList(unfoldedWinners().size(), winners.size());
    }

    public List<ProjectResult> unfoldedOthers() {
        return start(others, UNFOLDED_OTHERS);
    }

    public List<ProjectResult> foldedOthers() {
        return others.subList(unfoldedOthers().size(), others.size());
    }

    /** Whether a project can lose to one with fewer supporters just because it costs more. */
    public boolean costCounts() {
        return outcome != null
                && !others.isEmpty()
                && Facts.hasMinimums(outcome)
                && !outcome.rule().startsWith("greedy");
    }

    public long ballots() {
        return outcome == null ? 0 : outcome.ballots();
    }

    /** In minor units. */
    public long spent() {
        return outcome == null ? 0 : Facts.spentOn(outcome.projects());
    }

    public long unspent() {
        return requireNonNullElse(budget().terms().amount(), 0L) - spent();
    }

    /** Whether an amount of money was shared out. A draw, and a file without a budget, have only shares. */
    public boolean hasMoney() {
        return !budget().draw() && budget().terms().amount() != null;
    }

    /** For link previews: that of the first winner that has one. */
    public @Nullable String pictureId() {
        return winners.stream()
                .map(winner -> winner.project().pictureId())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** A list is folded only if that hides a good part of it. */
    private static List<ProjectResult> start(List<ProjectResult> all, int rows) {
        return all.size() > rows * 3 / 2 ? all.subList(0, rows) : all;
    }
}
