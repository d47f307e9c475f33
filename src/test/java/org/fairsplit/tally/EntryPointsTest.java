package org.fairsplit.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairsplit.tally.Elections.count;
import static org.fairsplit.tally.Elections.profile;
import static org.fairsplit.tally.Elections.withMoney;

import java.math.BigDecimal;
import java.util.List;
import org.fairsplit.formats.result.ResultJson;
import org.junit.jupiter.api.Test;

/** What counting, comparing and verifying refuse, and how they say it. */
class EntryPointsTest {
    private final Contest contest = withMoney(profile(3, "5: 0 1", "3: 1", "2: 2"), 10_000, 6_000, 4_000, 3_000);

    @Test
    void aRuleWithTheWrongFundingIsRefusedWithTheValidOnes() {
        assertThatThrownBy(() -> count(contest, "greedy", Funding.OPEN))
                .isInstanceOf(CountException.class)
                .hasMessageContaining("harmonic");
    }

    @Test
    void projectsThatCostExactlyTheBudgetAreFunded() {
        for (String rule : List.of("greedy", "greedy-stop", "equal-shares", "pf")) {
            Contest exact = withMoney(profile(3, "6: 0", "4: 1", "1: 2"), 10_000, 6_000, 4_000, 5_000);
            assertThat(count(exact, rule, Funding.WHOLE).projects())
                    .as(rule)
                    .extracting(Allocation::amount)
                    .containsExactly(6_000L, 4_000L, 0L);
        }
    }

    @Test
    void aComparisonAddsTheWholeRulesOnlyBesideMinimums() {
        Comparison plain = Comparison.of(contest, Funding.CAPPED, Progress.NONE);
        assertThat(plain.outcomes())
                .extracting(Outcome::rule)
                .contains("pf", "harmonic")
                .doesNotContain("greedy");
        assertThat(plain.skipped())
                .extracting(Comparison.Skipped::rule, Comparison.Skipped::cause)
                .containsExactly(tuple("nash-two", Comparison.Cause.NOT_APPLICABLE));

        assertThat(Comparison.of(contest.withMinimumPercent(BigDecimal.valueOf(50)), Funding.CAPPED, Progress.NONE)
                        .outcomes())
                .extracting(Outcome::rule, Outcome::funding)
                .contains(tuple("pf", Funding.CAPPED), tuple("greedy", Funding.WHOLE));
    }

    @Test
    void aProjectsNameMayLoseItsPunctuationButNotItsWords() {
        assertThat(faultsAfter("greedy", Funding.WHOLE, "Project 1", "Project: 1"))
                .isEmpty();
        assertThat(faultsAfter("greedy", Funding.WHOLE, "Project 1", "Statue"))
                .containsExactly("projects[p1].name is stated as Statue, and is Project 1.");
    }

    @Test
    void moneyThatIsWrongIsNamed() {
        assertThat(faultsAfter("greedy", Funding.WHOLE, "\"amount\":\"60.00\"", "\"amount\":\"61.00\""))
                .contains(
                        "Project p0 gets more than its cost.",
                        "The amounts and the unspent money do not add up to the budget.");
        assertThat(faultsAfter("greedy", Funding.WHOLE, "\"amount\":\"60.00\"", "\"amount\":\"59.00\""))
                .contains("Project p0 is funded in part.");
        assertThat(faultsAfter("greedy", Funding.WHOLE, "\"budget\":\"100.00\"", "\"budget\":\"90.00\""))
                .containsExactly("The result's budget is 90.00, and the ballots' is 100.00.");
    }

    @Test
    void aCertificateForAnotherSplitProvesNothing() {
        assertThat(faultsAfter("pf", Funding.CAPPED, "\"weights\":{\"p0\":0.", "\"weights\":{\"p0\":0.0"))
                .isNotEmpty();
    }

    private List<String> faultsAfter(String rule, Funding funding, String honest, String forged) {
        String json = ResultJson.write(count(contest, rule, funding)).replace("\": ", "\":");
        assertThat(json).contains(honest);
        return Verifier.faults(contest, ResultJson.read(json.replace(honest, forged)));
    }
}
