package org.fairsplit.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.fairsplit.tally.engine.Count;
import org.fairsplit.tally.engine.Decision;
import org.junit.jupiter.api.Test;

class RuleTest {
    @Test
    void everyRuleHasATitleAndASummary() {
        assertThat(Rules.all())
                .allMatch(rule -> !rule.title().isBlank() && rule.summary().endsWith("."));
    }

    @Test
    void aRuleFromElsewhereNeedsNoMessageFiles() {
        Rule halves = new Rule("halves", "Halves", "It's {half} each.") {
            @Override
            public Optional<String> objection(int projects, int shortestBallot, int longestBallot) {
                return projects == 2 ? Optional.empty() : Optional.of("It needs two.");
            }

            @Override
            protected Decision decide(Count count) {
                return Decision.withinCaps(count, new double[] {0.5, 0.5});
            }
        };
        Contest two = Elections.withoutMoney(Elections.profile(2, "1: 0 1"));
        Contest three = Elections.withoutMoney(Elections.profile(3, "1: 0 1"));

        assertThat(halves.summary()).isEqualTo("It's {half} each.");
        assertThat(Elections.shares(Tally.count(two, halves, Funding.OPEN, Progress.NONE)))
                .containsExactly(0.5, 0.5);
        assertThatThrownBy(() -> Tally.count(three, halves, Funding.OPEN, Progress.NONE))
                .hasMessage("It needs two.");
    }
}
