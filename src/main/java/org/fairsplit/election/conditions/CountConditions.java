package org.fairsplit.election.conditions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Project;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Rule;
import org.jspecify.annotations.Nullable;

/** A budget's conditions together with those of its projects, as the count and the public pages need them. */
public record CountConditions(Budget budget) {
    /** The project's smallest useful amount; null unless the funding is capped and it has one above zero. */
    public @Nullable Long minimumOf(Project project) {
        Long cost = project.cost();
        if (budget.terms().funding() != Funding.CAPPED || cost == null) {
            return null;
        }
        Long own = project.conditions().minimum();
        long minimum = own != null
                ? own
                : Candidate.percentOf(
                        cost, BigDecimal.valueOf(budget.terms().conditions().minimumPercent()));
        return minimum == 0 ? null : minimum;
    }

    public boolean hasMinimums() {
        return budget.standing().stream().anyMatch(project -> minimumOf(project) != null);
    }

    public boolean hasOwnMinimums() {
        return budget.standing().stream()
                .anyMatch(project -> project.conditions().minimum() != null);
    }

    public boolean byPoints() {
        return budget.ballot().repeats()
                || budget.projects().stream()
                        .anyMatch(project -> project.conditions().points() != null);
    }

    /** In minor units; zero where nothing is funded in part. */
    public long roundTo() {
        return budget.terms().funding() == Funding.WHOLE
                ? 0
                : budget.terms().conditions().roundTo();
    }

    /** Whole units of the currency are what a voter expects, so the ballot need not say so. */
    public boolean roundsUnusually(Denomination money) {
        return roundTo() > 0 && roundTo() != ConditionsCommand.wholeUnit(money);
    }

    /** The whole numbers that are set, by the key of the sentence that tells voters of each. */
    public Map<String, Long> announced() {
        Map<String, Long> sentences = new LinkedHashMap<>();
        for (BudgetConditions.WholeNumber number : BudgetConditions.WholeNumber.values()) {
            long value = number.saved.applyAsLong(budget.terms().conditions());
            if (value > 0) {
                sentences.put(byPoints() ? number.pointsKey : number.key, value);
            }
        }
        return sentences;
    }

    /** The groups of standing projects of which at most one is funded. */
    public List<List<Project>> alternatives() {
        return groups().values().stream()
                .filter(group -> group.size() > 1)
                .distinct()
                .toList();
    }

    public List<Project> alternativesTo(Project project) {
        return project.conditions().groups().isEmpty()
                ? List.of()
                : alternatives().stream()
                        .filter(group -> group.contains(project))
                        .flatMap(List::stream)
                        .filter(other -> other.number() != project.number())
                        .distinct()
                        .toList();
    }

    /** Adds the conditions to a contest over these projects. */
    public Contest applyTo(Contest contest, List<Project> projects) {
        Map<String, Project> byReference =
                projects.stream().collect(Collectors.toMap(Project::reference, project -> project));
        return contest.withProjects(candidate ->
                        candidate.withMinimum(minimumOf(Objects.requireNonNull(byReference.get(candidate.id())))))
                .withConditions(budget.terms()
                        .conditions()
                        .forCount(
                                alternatives().stream()
                                        .map(group -> group.stream()
                                                .map(Project::reference)
                                                .toList())
                                        .toList(),
                                roundTo()))
                .withPoints(projects.stream()
                        .map(project -> project.conditions().points())
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** What would keep the budget from being counted as it was meant, in sentences for staff. */
    public List<String> contradictions() {
        List<String> found = new ArrayList<>();
        // Without costs the ballots are published as PrefLib, which holds their order but not their points.
        if (budget.ballot().repeats()
                && budget.terms().conditions().threshold() > 0
                && (budget.terms().amount() == null
                        || !budget.projects().stream().allMatch(Project::hasCost))) {
            found.add(Words.say("checklist.thresholdNeedsCosts"));
        }
        Rule rule = budget.rule();
        if (hasMinimums() && !rule.takesMinimums()) {
            found.add(Words.say("checklist.ruleTakesNoMinimums", rule.titleMessage()));
        }
        if (!alternatives().isEmpty() && !rule.takesAlternatives()) {
            found.add(Words.say("checklist.ruleTakesNoAlternatives", rule.titleMessage()));
        }
        for (Project project : budget.standing()) {
            Long minimum = minimumOf(project);
            if (minimum != null && minimum > Objects.requireNonNull(project.cost())) {
                found.add(Words.say("checklist.minimumAboveCost", project.name().main()));
            }
        }
        groups().values().stream()
                .filter(group -> group.size() == 1)
                .forEach(group -> found.add(
                        Words.say("checklist.aloneInGroup", group.get(0).name().main())));
        return found;
    }

    private Map<String, List<Project>> groups() {
        Map<String, List<Project>> groups = new LinkedHashMap<>();
        for (Project project : budget.standing()) {
            project.conditions().groups().stream()
                    .map(Folding::key)
                    .distinct()
                    .forEach(name -> groups.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(project));
        }
        return groups;
    }
}
