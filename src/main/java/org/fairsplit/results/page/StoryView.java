package org.fairsplit.results.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Project;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The page of one project's result.
 *
 * @param result null if the project was withdrawn
 * @param why null then too, without ballots, and in a draw
 * @param besideWinners a loser's score, or its cost for each voter who chose it, beside the winners'; or an empty text
 */
public record StoryView(
        Project project,
        String verdict,
        @Nullable ProjectResult result,
        List<String> sentences,
        @Nullable StoryChart chart,
        @Nullable Why why,
        String besideWinners) {

    static StoryView withdrawn(Budget budget, Project project, ResultWording words) {
        return new StoryView(
                project,
                words.get("project.withdrawn"),
                null,
                List.of(words.of(budget).get("result.withdrawnEffect")),
                null,
                null,
                "");
    }

    static StoryView withoutBallots(ProjectResult result) {
        return new StoryView(result.project(), result.verdict(), result, List.of(result.reason()), null, null, "");
    }

    static StoryView of(Facts facts, Project project, @Nullable PublicDraw draw, List<Outcome> otherRules) {
        Allocation own = facts.outcome.project(project.reference()).orElseThrow();
        Map<String, Allocation> elsewhere = new LinkedHashMap<>();
        otherRules.forEach(other -> other.project(own.id()).ifPresent(same -> elsewhere.put(other.rule(), same)));
        var story = new Story(facts, own);
        ProjectResult result = ProjectResult.of(story, draw);
        return new StoryView(
                project,
                result.verdict(),
                result,
                story.sentences(draw),
                StoryChart.of(facts, story.fate),
                facts.budget.draw() ? null : Why.of(story, elsewhere),
                story.besideWinners());
    }

    /** For link previews. */
    public String text() {
        return String.join(" ", sentences);
    }
}
