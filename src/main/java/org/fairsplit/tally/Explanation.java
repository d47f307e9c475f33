package org.fairsplit.tally;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures that explain a result as a whole.
 *
 * @param firstChoiceVoters how many voters see money go to a first choice of theirs
 * @param firstChoiceShare the same as a share of the counted ballots
 * @param noChoiceVoters how many voters see money go to none of their choices
 * @param rankedMoneyShare the share of the budget that goes to projects on the average voter's ballot
 * @param welfare the same with each project weighted by its place: 1 for first, down to 1/t for the t-th, where t is
 *     the lowest place on any ballot
 * @param groups the core guarantee by group size, smallest first
 * @param rounds empty unless the rule funds whole projects one after another
 * @param worstCases what holds for this rule on any ballots; empty where no bound applies, as under caps
 * @param claimLevel {@code pf}: the claim that the budget brings projects down to; null if every ranked project fits
 * @param committeeSize the stable rules' k
 * @param endowment {@code equal-shares}: each voter's money in the final run, in minor units
 * @param steps {@code pf} with minimums or alternatives: what happened to the projects, in order
 */
public record Explanation(
        long firstChoiceVoters,
        double firstChoiceShare,
        long noChoiceVoters,
        double noChoiceShare,
        double rankedMoneyShare,
        double welfare,
        List<GroupGuarantee> groups,
        List<Round> rounds,
        List<WorstCase> worstCases,
        @Nullable Double claimLevel,
        @Nullable Integer committeeSize,
        @Nullable Double endowment,
        List<Step> steps) {
    public Explanation {
        groups = List.copyOf(groups);
        rounds = List.copyOf(rounds);
        worstCases = List.copyOf(worstCases);
        steps = List.copyOf(steps);
    }

    /** For a count without steps. */
    public Explanation(
            long firstChoiceVoters,
            double firstChoiceShare,
            long noChoiceVoters,
            double noChoiceShare,
            double rankedMoneyShare,
            double welfare,
            List<GroupGuarantee> groups,
            List<Round> rounds,
            List<WorstCase> worstCases,
            @Nullable Double claimLevel,
            @Nullable Integer committeeSize,
            @Nullable Double endowment) {
        this(
                firstChoiceVoters,
                firstChoiceShare,
                noChoiceVoters,
                noChoiceShare,
                rankedMoneyShare,
                welfare,
                groups,
                rounds,
                worstCases,
                claimLevel,
                committeeSize,
                endowment,
                List.of());
    }
}
