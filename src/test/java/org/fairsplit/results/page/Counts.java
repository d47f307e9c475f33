package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectWording;
import org.fairsplit.election.conditions.ProjectConditions;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Progress;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.Tally;

/** Counts small contests, and joins them to a budget as the pages need. */
final class Counts {
    static final ResultWording ENGLISH = new ResultWording(Texts.in(Language.EN), new Denomination("EUR", 0));

    /** The paper's three voters, whose fair split is 2 − √2, √2 − 1 and nothing. */
    static final Contest THREE_VOTERS = contest(
            List.of(90L, 90L, 90L),
            Profile.builder(3)
                    .addRanking(new int[] {0, 1, 2}, 1)
                    .addRanking(new int[] {1, 0, 2}, 1)
                    .addRanking(new int[] {0, 2, 1}, 1)
                    .build());

    private Counts() {}

    /** With a budget of 100, and projects p0, p1 and so on. */
    static Contest contest(List<Long> costs, Profile profile) {
        return new Contest(
                IntStream.range(0, costs.size())
                        .mapToObj(i -> new Candidate("p" + i, "", costs.get(i)))
                        .toList(),
                profile,
                new Purse(100, 0),
                costs.size());
    }

    static Facts facts(Contest contest, String rule, Funding funding) {
        return facts(contest, rule, funding, ENGLISH);
    }

    static Facts facts(Contest contest, String rule, Funding funding, ResultWording words) {
        return facts(contest, Tally.count(contest, Rules.byId(rule), funding, Progress.NONE), words);
    }

    /** Each project is named by its id, and is in the category "Even" or "Odd". */
    static Facts facts(Contest contest, Outcome outcome, ResultWording words) {
        List<Project> projects = new ArrayList<>();
        for (Candidate project : contest.projects()) {
            var wording = new ProjectWording(
                    LocalText.of(project.id()),
                    LocalText.EMPTY,
                    LocalText.of(projects.size() % 2 == 0 ? "Even" : "Odd"),
                    LocalText.EMPTY,
                    LocalText.EMPTY);
            projects.add(new Project(
                    1,
                    1,
                    projects.size() + 1,
                    project.id(),
                    project.cost(),
                    wording,
                    null,
                    1,
                    null,
                    ProjectConditions.NONE,
                    null));
        }
        var terms = new BudgetTerms("", 100L, 1, 4, outcome.funding(), outcome.rule());
        return new Facts(new Budget(1, 1, LocalText.EMPTY, terms, projects), outcome, words);
    }
}
