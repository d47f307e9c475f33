package org.fairsplit.results.page;

import java.util.List;
import org.fairsplit.election.Project;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.jspecify.annotations.Nullable;

/**
 * How one project did, as a card or a row shows it.
 *
 * @param kind {@code funded}, {@code part}, {@code lost}, or {@code open} while a draw has not been held
 * @param verdict the same in words
 * @param amount what it gets, or in a draw its chance; empty if it gets nothing
 * @param status how that compares with its cost, or with the budget; empty if it gets just what it costs
 * @param supportWidth its supporters, in per cent of the voters
 * @param cause why it got nothing, in a few words
 * @param reason what its {@link Story} says beyond the figures above
 */
public record ProjectResult(
        Project project,
        String kind,
        String verdict,
        String amount,
        String status,
        String support,
        double supportWidth,
        String cause,
        String reason) {

    public boolean won() {
        return kind.equals("funded") || kind.equals("part");
    }

    static ProjectResult of(Story story, @Nullable PublicDraw draw) {
        Facts facts = story.facts;
        Allocation project = story.fate.project();
        ResultWording words = facts.words;
        Line line = facts.line(project);
        boolean drawn = facts.budget.draw();
        String kind = drawn ? kindInDraw(project, draw) : kind(facts, project);
        Long points = facts.points(project);
        List<String> sentences = story.sentences(draw);
        return new ProjectResult(
                line.project(),
                kind,
                words.get((drawn ? "draw.verdict." : "result.verdict.") + kind),
                drawn
                        ? words.get("draw.chanceOf", words.percent(project.share()))
                        : project.funded() ? line.amount() : "",
                drawn || Facts.complete(project) ? "" : line.status(),
                words.get("result.support", project.supporters(), words.percent(facts.shareOfVoters(project)))
                        + (points == null ? "" : " · " + words.get("ballot.points", points)),
                ResultWording.width(facts.shareOfVoters(project), 1),
                story.cause(),
                String.join(" ", sentences.subList(project.funded() && !drawn ? 2 : 1, sentences.size())));
    }

    static ProjectResult withoutBallots(Project project, String reason, ResultWording words) {
        return new ProjectResult(project, "lost", words.get("result.verdict.lost"), "", "", "", 0, "", reason);
    }

    private static String kind(Facts facts, Allocation project) {
        if (!project.funded()) {
            return "lost";
        }
        return facts.outcome.funding() == Funding.CAPPED && !Facts.complete(project) ? "part" : "funded";
    }

    private static String kindInDraw(Allocation project, @Nullable PublicDraw draw) {
        if (draw == null) {
            return project.funded() ? "open" : "lost";
        }
        return project.id().equals(draw.winner()) ? "funded" : "lost";
    }
}
