package org.fairsplit.election.ballots;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Project;
import org.fairsplit.formats.Amounts;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Texts;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;

/** Any projects that together cost no more than the budget, all worth the same to the voter. */
final class KnapsackBallot extends ApprovalBallot {
    KnapsackBallot(Budget budget) {
        super(budget);
    }

    @Override
    public boolean metered() {
        return true;
    }

    @Override
    public int fewestProjects() {
        return Math.min(1, budget.standing().size());
    }

    @Override
    public int allowedProjects() {
        return MOST_PROJECTS;
    }

    @Override
    public long capacity() {
        return requireNonNullElse(budget.terms().amount(), 0L);
    }

    @Override
    public long weight(Project project) {
        return requireNonNullElse(project.cost(), 0L);
    }

    @Override
    public Map<String, String> publishedLimits(Denomination money) {
        return Map.of("max_sum_cost", Amounts.plain(capacity(), money.decimals()));
    }

    @Override
    public Optional<String> objection() {
        if (budget.terms().amount() == null || !budget.projects().stream().allMatch(Project::hasCost)) {
            return Optional.of(Words.say("checklist.knapsackNeedsCosts"));
        }
        return budget.projects().stream()
                .filter(project -> weight(project) > capacity())
                .findFirst()
                .map(project ->
                        Words.say("checklist.knapsackTooDear", project.name().main()));
    }

    @Override
    public Message eachHas() {
        return Message.of("ballotKind.eachHasFitting");
    }

    @Override
    public Message misfit(List<Integer> marks) {
        return Message.of("ballotKind.tooDear");
    }

    @Override
    List<String> wordings() {
        return List.of("knapsack", "approval");
    }

    @Override
    public String instruction(Texts texts, Denomination money) {
        return texts.get("ballot.within", texts.money(capacity(), money));
    }

    @Override
    public String paperInstruction(Texts texts, Denomination money) {
        return texts.get("ballot.paperWithin", texts.money(capacity(), money));
    }

    @Override
    public String amount(long weight, Texts texts, Denomination money) {
        return texts.money(weight, money);
    }

    @Override
    public String full(Texts texts, Denomination money) {
        return texts.get("ballot.doesNotFit");
    }

    @Override
    public String tooMuch(Texts texts, Denomination money) {
        return texts.get("ballot.tooDear", texts.money(capacity(), money));
    }

    @Override
    public List<Integer> madeUp(List<Integer> liked, Random random) {
        List<Integer> marks = new ArrayList<>();
        for (int number : liked.subList(0, Math.min(liked.size(), 3 + random.nextInt(6)))) {
            marks.add(number);
            if (overfull(marks)) {
                marks.remove(marks.size() - 1);
            }
        }
        return marks;
    }
}
