package org.fairsplit.results.page;

import java.util.List;
import java.util.Objects;
import org.fairsplit.language.Denomination;
import org.fairsplit.language.Texts;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Progress;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.Tally;

/** The made-up election of "how it works", counted by the real rules. */
public record Example(String setting, List<Row> byPoints, List<Row> fair, String shares, String promise) {
    private static final int MAJORITY = 70;
    private static final int MINORITY = 30;
    private static final long BUDGET = 100_000;
    private static final Contest CONTEST = new Contest(
            List.of(
                    new Candidate("playground", "", 60_000L),
                    new Candidate("library", "", 40_000L),
                    new Candidate("cycle", "", 50_000L)),
            ballots(),
            new Purse(BUDGET, 0),
            2);
    private static final Outcome BY_POINTS = Tally.count(CONTEST, Rules.byId("greedy"), Funding.WHOLE, Progress.NONE);
    private static final Outcome FAIR = Tally.count(CONTEST, Rules.byId("pf"), Funding.CAPPED, Progress.NONE);

    public record Row(String name, String cost, String amount, double costWidth, double amountWidth) {}

    static Example in(Texts texts) {
        var words = new ResultWording(texts, new Denomination("EUR", 0));
        long cycle = amount(FAIR.project("cycle").orElseThrow());
        double voters = MAJORITY + MINORITY;
        return new Example(
                words.get("how.setting", words.money(BUDGET)),
                rows(BY_POINTS, words),
                rows(FAIR, words),
                words.get(
                        "how.fair",
                        words.percent(MAJORITY / voters),
                        words.money(BUDGET - cycle),
                        words.percent(MINORITY / voters),
                        words.money(cycle)),
                GuaranteeView.of(FAIR, words).promise());
    }

    public int majority() {
        return MAJORITY;
    }

    public int minority() {
        return MINORITY;
    }

    private static Profile ballots() {
        return Profile.builder(3)
                .addRanking(new int[] {0, 1}, MAJORITY)
                .addRanking(new int[] {2}, MINORITY)
                .build();
    }

    private static List<Row> rows(Outcome outcome, ResultWording words) {
        double longest = (double)
                outcome.projects().stream().mapToLong(Example::cost).max().orElseThrow();
        return outcome.projects().stream()
                .map(project -> new Row(
                        words.get("how." + project.id()),
                        words.money(cost(project)),
                        words.money(amount(project)),
                        ResultWording.width((double) cost(project), longest),
                        ResultWording.width((double) amount(project), longest)))
                .toList();
    }

    private static long cost(Allocation project) {
        return Objects.requireNonNull(project.cost());
    }

    private static long amount(Allocation project) {
        return Objects.requireNonNull(project.amount());
    }
}
