package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a voter types stays, and a refusal gives what they need to mend it. */
@QuarkusTest
class MendingABallotTest {
    @Inject
    Fixtures fixtures;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void pointsInAnyScriptCountAndAreCheckedInTheirOrder(boolean scripts) {
        Page page = ballot(scripts, "ballot", "points", "maxPoints", 12);
        points(page, 1).fill("१");
        points(page, 2).fill(" ２");
        points(page, 3).fill("٤");
        points(page, 4).fill("𞥓");
        points(page, 5).focus();
        if (scripts) {
            assertThat(page.locator(".list .count").innerText()).contains("10 of 12");
        }
        button(page, "Check my list").click();

        page.waitForURL("**/check");
        assertThat(page.locator(".ranking li > :first-child").allInnerTexts())
                .containsExactly("Project 3", "Project 4", "Project 2", "Project 1");
        assertThat(page.locator("#fill").innerText()).contains("10 of 12");
        page.context().close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatCannotBeReadOrDoesNotFitStaysInItsField(boolean scripts) {
        Page page = ballot(scripts, "ballot", "points", "maxPoints", 10);
        points(page, 1).fill("2.5");
        points(page, 2).fill("11");
        points(page, 3).fill("1");
        button(page, "Check my list").click();

        page.waitForLoadState();
        assertThat(error(page)).contains("whole number of points for Project 1");
        assertThat(Stream.of(1, 2, 3).map(project -> points(page, project).inputValue()))
                .containsExactly("2.5", "11", "1");
        page.context().close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyTheLimitThatWasReachedIsNamed(boolean scripts) {
        Page page = ballot(scripts, "ballot", "points", "maxPoints", 10, "maxPointsPerProject", 4);
        points(page, 1).fill("4");
        page.locator("[value='add:1']").click();
        assertThat(error(page)).contains("at most 4").doesNotContain("10");

        points(page, 2).fill("5");
        button(page, "Check my list").click();
        page.getByText("“Project 2” do not count yet").first().waitFor();
        page.waitForLoadState();

        points(page, 2).fill("4");
        points(page, 3).fill("2");
        page.locator("[value='add:3']").click();
        page.getByText("You have 10").first().waitFor();
        assertThat(error(page)).doesNotContain("at most 4");
        page.context().close();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFullKnapsackSaysSoOnceWithItsCostsAndHidesNoProject(boolean scripts) {
        Page page = ballot(scripts, "ballot", "knapsack");
        for (int project : List.of(5, 4, 1, 2)) {
            page.locator("[value='add:" + project + "']").dispatchEvent("click");
            page.waitForSelector(project == 2 ? ".list.invalid" : "#project-" + project + ".ranked");
        }

        assertThat(page.locator("main :text('was not added'):not(.unseen)").count())
                .isEqualTo(1);
        assertThat(page.locator(".list ol").textContent()).contains("€50,000", "€40,000", "€10,000");

        // A click fails on a button that the list covers.
        for (int project = 1; project <= 5; project++) {
            page.locator("#project-" + project + " button")
                    .click(new Locator.ClickOptions().setTrial(true).setTimeout(10_000));
        }
        page.context().close();
    }

    private Page ballot(boolean scripts, Object... settings) {
        Election draft = fixtures.draft(settings);
        String code = fixtures.codes(draft, 1).get(0);
        Page page = scripts ? Browsers.phone() : Browsers.withoutJavaScript();
        page.navigate(fixtures.open(draft).path() + "/vote");
        page.locator("#code").fill(code);
        button(page, "Continue").click();
        page.waitForSelector("#ballot");
        page.waitForLoadState();
        return page;
    }

    private static Locator points(Page page, int project) {
        return page.locator("[name=points-" + project + "]");
    }

    private static String error(Page page) {
        return page.locator(".list.invalid .error").innerText();
    }
}
