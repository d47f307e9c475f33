package org.fairsplit.tally;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.tally.Elections.count;
import static org.fairsplit.tally.Elections.random;
import static org.fairsplit.tally.Elections.withRandomConditions;

import java.util.HexFormat;
import java.util.List;
import org.fairsplit.platform.Tokens;
import org.junit.jupiter.api.Test;

/**
 * Verification replays pf with minimums, so a published result holds only while the procedure and the solver compute
 * what they did. If this fails, undo the change, or make it a rule with a new id.
 */
class ReplayTest {
    @Test
    void theProcedureComputesWhatPublishedResultsState() {
        var results = new StringBuilder();
        for (int seed = 0; seed < 40; seed++) {
            Contest contest = withRandomConditions(random(seed, 14, 100), seed);
            for (Funding funding : List.of(Funding.CAPPED, Funding.WHOLE)) {
                Outcome outcome = count(contest, "pf", funding);
                outcome.projects()
                        .forEach(project -> results.append(Double.doubleToLongBits(project.share()))
                                .append(project.reason().id()));
                outcome.explanation()
                        .steps()
                        .forEach(step -> results.append(step.count())
                                .append(step.kind().id())
                                .append(step.project()));
            }
        }
        assertThat(HexFormat.of().formatHex(Tokens.sha256(results.toString().getBytes(UTF_8))))
                .isEqualTo("dae64302d80334540a181af356de211e0251728f2c4d351c4e977cfbf0bec4d3");
    }
}
