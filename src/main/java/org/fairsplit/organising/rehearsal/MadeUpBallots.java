package org.fairsplit.organising.rehearsal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.fairsplit.access.Staff;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Project;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Tokens;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.VotingCodes;
import org.fairsplit.voting.BallotBox;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;

/** Fills a rehearsal's box through made-up voters, who get codes and cast their ballots as real ones do. */
@ApplicationScoped
public class MadeUpBallots {
    public static final int USUAL_VOTERS = 200;
    private static final int MOST_VOTERS = 2_000;
    private static final int GROUPS = 3;

    @Inject
    Elections elections;

    @Inject
    CodeBatches batches;

    @Inject
    VotingCodes codes;

    @Inject
    BallotBox box;

    /**
     * @param voters shared among the districts, each of which gets at least one
     * @return the number of ballots cast
     */
    public int cast(Staff actor, long rehearsalId, int voters, Validation validation) {
        Election rehearsal = elections.byId(rehearsalId);
        if (!rehearsal.rehearsal() || !rehearsal.accepting()) {
            throw Refusal.because("rehearsal.notOpen");
        }
        validation.within("voters", voters, 1, MOST_VOTERS);
        validation.requireValid();
        List<String> districts = rehearsal.districts().isEmpty() ? List.of("") : rehearsal.districts();
        var random = new Random();
        Map<Integer, double[]> appeal = new HashMap<>();
        rehearsal
                .projects()
                .forEach(project -> appeal.put(
                        project.number(), random.doubles(GROUPS + 1, 0.1, 1).toArray()));
        int cast = 0;
        for (int i = 0; i < districts.size(); i++) {
            int count = Math.max(1, (voters + i) / districts.size());
            CodeBatches.Issued issued = batches.issue(
                    actor,
                    rehearsalId,
                    new CodeBatches.Order(count, districts.get(i), Words.say("rehearsal.madeUpVoters")),
                    Tokens.random(),
                    new Validation());
            List<CodeBatches.Code> made = new ArrayList<>();
            batches.forEach(rehearsalId, issued, 0, count, made::add);
            Election current = elections.byId(rehearsalId);
            for (CodeBatches.Code code : made) {
                Voter voter = codes.find(current, code.code()).orElseThrow(Refusal::notFound);
                // The groups differ in size, so that the result shows a minority getting its share.
                int group = Math.min(random.nextInt(GROUPS), random.nextInt(GROUPS));
                for (Budget budget : current.budgetsFor(voter.district())) {
                    cast += box.cast(current, budget, voter, ranking(budget, appeal, group, random))
                                            .verdict()
                                    == BallotBox.Verdict.ACCEPTED
                            ? 1
                            : 0;
                }
            }
        }
        return cast;
    }

    /** A voter follows a project's appeal to everyone and to their own group, with some chance. */
    private static Ranking ranking(Budget budget, Map<Integer, double[]> appeal, int group, Random random) {
        Map<Integer, Double> draws = new HashMap<>();
        for (Project project : budget.standing()) {
            double[] liked = Objects.requireNonNull(appeal.get(project.number()));
            draws.put(project.number(), random.nextExponential() / (liked[GROUPS] * Math.pow(liked[group], 3)));
        }
        List<Integer> liked = budget.standing().stream()
                .map(Project::number)
                .sorted(Comparator.comparing(number -> draws.getOrDefault(number, 0.0)))
                .toList();
        return new Ranking(budget.ballot().madeUp(liked, random));
    }
}
