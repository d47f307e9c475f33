package org.fairsplit.tally.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairsplit.tally.Elections.random;

import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Progress;
import org.fairsplit.tally.Rules;
import org.fairsplit.tally.engine.Count;
import org.junit.jupiter.api.Test;

class RulePartsTest {
    @Test
    void seatChancesCountTheTopUp() {
        // Both draws fall on the other project a quarter of the time, and the top-up then picks one of three.
        double[] expected = {5.0 / 6, 5.0 / 6, 1.0 / 6, 1.0 / 6};
        assertThat(Seats.chances(new double[] {0.5, 0.5, 0, 0}, 2)).containsExactly(expected, within(1e-12));
    }

    @Test
    void lookingAheadInEqualSharesSkipsNoChange() {
        for (int seed = 0; seed < 300; seed++) {
            Contest contest = random(seed, 10, 30);
            EqualSharesRun run =
                    new EqualSharesRun(Count.of(contest, Rules.byId("equal-shares"), Funding.WHOLE, Progress.NONE));
            double start = 1.0137 * contest.purse().budget() / contest.profile().ballots();
            EqualSharesRun.Purchases first = run.with(start);
            double horizon = Math.min(100 * start, run.unchangedFor(first));
            for (int tenth = 1; tenth < 10; tenth++) {
                assertThat(run.with(start + horizon * tenth / 10).bought().stream()
                                .map(EqualSharesRun.Purchase::project))
                        .containsExactlyInAnyOrderElementsOf(first.bought().stream()
                                .map(EqualSharesRun.Purchase::project)
                                .toList());
            }
        }
    }
}
