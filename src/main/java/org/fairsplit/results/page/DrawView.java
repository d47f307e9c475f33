package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.List;
import org.fairsplit.election.Project;
import org.fairsplit.formats.result.PublicDraw;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The chances of a draw, and once the seed is entered, the winner and how to repeat it.
 *
 * @param chances in the published order, in which they add up
 */
public record DrawView(List<Chance> chances, @Nullable Drawn drawn) {
    private static final int DECIMALS = 6;

    /** {@code upTo} is the sum of the chances so far: the project wins with a point from the sum before up to this. */
    public record Chance(Project project, String chance, String upTo, boolean winner) {}

    public record Drawn(
            String seed,
            String digest,
            String point,
            @Nullable Project winner,
            String command) {}

    static DrawView of(Facts facts, @Nullable PublicDraw draw, List<String> verifyCommand) {
        Texts texts = facts.words.texts();
        List<Chance> chances = new ArrayList<>();
        double sum = 0;
        for (Allocation project : facts.outcome.projects()) {
            sum += project.share();
            chances.add(new Chance(
                    facts.project(project.id()),
                    facts.words.percent(project.share()),
                    texts.decimal(sum, DECIMALS),
                    draw != null && project.id().equals(draw.winner())));
        }
        return new DrawView(
                chances,
                draw == null
                        ? null
                        : new Drawn(
                                draw.seed(),
                                draw.digest(),
                                texts.decimal(draw.point(), DECIMALS),
                                draw.winner() == null ? null : facts.project(draw.winner()),
                                String.join(" ", verifyCommand) + " --seed='"
                                        + draw.seed().replace("'", "'\\''") + "'"));
    }

    static String lead(Facts facts, @Nullable PublicDraw draw) {
        ResultWording words = facts.words;
        String chances = words.get("draw.lead", facts.outcome.ballots()) + " ";
        if (facts.outcome.projects().stream().noneMatch(Allocation::funded)) {
            return chances + words.get("draw.noChance");
        }
        return chances
                + (draw == null || draw.winner() == null
                        ? words.get("draw.pending")
                        : words.get("draw.winnerIs", facts.name(draw.winner())));
    }
}
