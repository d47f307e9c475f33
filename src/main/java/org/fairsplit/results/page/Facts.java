package org.fairsplit.results.page;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectLabels;
import org.fairsplit.language.Language;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** An outcome joined to its budget's projects, with the wording of one language. */
final class Facts {
    final Budget budget;
    final Outcome outcome;
    final ResultWording words;
    private final Map<String, Project> projects;
    private final double longestBar;
    private Map<String, Long> points = Map.of();

    private final @Nullable ProjectLabels labels;

    Facts(Budget budget, Outcome outcome, ResultWording words) {
        this(budget, outcome, words, null);
    }

    /** {@code labels} tell projects with the same name apart, and spell each category in one way. */
    Facts(Budget budget, Outcome outcome, ResultWording words, @Nullable ProjectLabels labels) {
        this.budget = budget;
        this.labels = labels;

        this.outcome = outcome;
        this.words = words.of(budget);
        this.projects = budget.projects().stream().collect(Collectors.toMap(Project::reference, project -> project));
        this.longestBar = outcome.projects().stream()
                .mapToDouble(project -> Math.max(project.share(), Math.min(1, costShare(project))))
                .max()
                .orElse(1);
    }

    /** On a points ballot, each project's total by its id. */
    Facts withPoints(Map<String, Long> totals) {
        points = totals;
        return this;
    }

    /** Null unless voters gave points. */
    @Nullable
    Long points(Allocation project) {
        return points.get(project.id());
    }

    String category(String id) {
        return (labels == null ? project(id).wording().category() : labels.category(project(id)))
                .in(words.texts().language());
    }

    Allocation mostChosen() {
        return Collections.max(outcome.projects(), Comparator.comparingLong(Allocation::supporters));
    }

    double shareOfVoters(Allocation project) {
        return (double) project.supporters() / outcome.ballots();
    }

    /** The least money that is of use to it. */
    static long needs(Allocation project) {
        return Objects.requireNonNullElse(project.minimum(), Objects.requireNonNullElse(project.cost(), 0L));
    }

    Project project(String id) {
        return Objects.requireNonNull(projects.get(id), id);
    }

    /** For use inside a sentence. In a right-to-left one it is isolated, so that a Latin name keeps its own order. */
    String name(String id) {
        Language language = words.texts().language();
        String name = (labels == null ? project(id).name() : labels.name(project(id))).in(language);
        return language.direction().equals("rtl") ? "\u2068" + name + "\u2069" : name;
    }

    /** Whether projects get their minimum or nothing, so that the guarantee is the core up to one project. */
    static boolean hasMinimums(Outcome outcome) {
        return outcome.guarantee().coreUpToOne() != null;
    }

    /** Whether the rule chose among all splits, as its optimality and its theorems assume. */
    static boolean unrestricted(Outcome outcome) {
        return !hasMinimums(outcome)
                && outcome.conditions().threshold() == 0
                && outcome.conditions().exclusive().isEmpty();
    }

    /** The largest amounts first, and among equals the most supporters. */
    List<Allocation> ranked(boolean funded) {
        return outcome.projects().stream()
                .filter(project -> project.funded() == funded)
                .sorted(Comparator.<Allocation>comparingDouble(
                                project -> project.amount() == null ? project.share() : (double) project.amount())
                        .thenComparingLong(Allocation::supporters)
                        .reversed())
                .toList();
    }

    /** False for approval ballots, and for ballots of one project: they have no first and second choice. */
    boolean hasPlaces() {
        return hasPlaces(outcome);
    }

    static boolean hasPlaces(Outcome outcome) {
        return outcome.projects().get(0).supportersByRank().size() > 1;
    }

    long unspent() {
        return Objects.requireNonNullElse(outcome.unspent(), 0L);
    }

    /** As the count takes it: the cost under whole funding, and zero where none is set. */
    static long minimum(Outcome outcome, Allocation project) {
        return Objects.requireNonNullElse(outcome.funding() == Funding.WHOLE ? project.cost() : project.minimum(), 0L);
    }

    /** In minor units. */
    static long spentOn(List<Allocation> some) {
        return some.stream()
                .mapToLong(project -> Objects.requireNonNullElse(project.amount(), 0L))
                .sum();
    }

    /** The lowest cost, or minimum, among the projects that someone chose and that get nothing. */
    static OptionalLong cheapestLoser(Outcome outcome) {
        return outcome.projects().stream()
                .filter(project -> !project.funded() && project.supporters() > 0)
                .mapToLong(project -> minimum(outcome, project))
                .min();
    }

    String total(List<Allocation> some) {
        return outcome.purse() == null
                ? words.percent(some.stream().mapToDouble(Allocation::share).sum())
                : words.money(spentOn(some));
    }

    static boolean complete(Allocation project) {
        return project.funded() && project.cost() != null && project.cost().equals(project.amount());
    }

    Line line(Allocation project) {
        // Under caps the question is how much of its own cost a project gets, so each bar has its own scale.
        double scale = outcome.funding() == Funding.CAPPED ? costShare(project) : longestBar;
        return new Line(
                project(project.id()),
                project.funded() ? words.amount(project.amount(), project.share()) : words.get("result.statusNone"),
                status(project),
                ResultWording.width(project.share(), scale),
                ResultWording.width(costShare(project), scale));
    }

    private String status(Allocation project) {
        if (outcome.funding() == Funding.OPEN || project.cost() == null) {
            return project.funded() && project.amount() != null
                    ? words.get("result.statusShare", words.percent(project.share()))
                    : "";
        }
        if (complete(project)) {
            return words.get("result.statusFull");
        }
        return words.get(
                project.funded() ? "result.statusPart" : "result.statusCost",
                words.money(project.cost()),
                words.percent((double) Objects.requireNonNullElse(project.amount(), 0L) / project.cost()));
    }

    private double costShare(Allocation project) {
        Purse purse = outcome.purse();
        return outcome.funding() == Funding.OPEN || purse == null || project.cost() == null
                ? 0
                : (double) project.cost() / purse.budget();
    }
}
