package org.fairsplit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.field;
import static org.fairsplit.testing.Browsers.link;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

/** From an empty form to a published result, in browsers alone. The organiser, the election and the voter are in three time zones. */
@QuarkusTest
class WholeVoteTest {
    private static final ZoneId ZONE = ZoneId.of("Asia/Kolkata");

    @Inject
    Fixtures fixtures;

    @Test
    void setUpVoteCountAndPublish() {
        Page organiser = Browsers.open(new Browser.NewContextOptions().setTimezoneId("America/Chicago"));
        Page voter = Browsers.open(new Browser.NewContextOptions()
                .setTimezoneId("Pacific/Auckland")
                .setJavaScriptEnabled(false));
        Browsers.signIn(organiser, fixtures.organiser());
        create(organiser);
        List<String> codes = makeCodes(organiser);
        takeStep(organiser, "Schedule the election");

        // Its opening time has come already, so the clock opens it.
        await().pollInSameThread()
                .until(() -> voter.navigate("/e/harbour-budget").text().contains("Vote now"));
        String receipt = vote(voter, codes.get(0), "Ferry shelter", "Reading room", "Tide pool");
        vote(voter, codes.get(1), "Reading room", "Ferry shelter", "Tide pool");
        vote(voter, codes.get(2), "Ferry shelter", "Tide pool", "Reading room");

        link(organiser, "Overview").click();
        link(organiser, "Close voting now").click();
        field(organiser, "Reason").fill("Everyone has voted.");
        button(organiser, "Close voting now").click();
        await().pollInSameThread()
                .atMost(Duration.ofSeconds(60))
                .until(() -> organiser.reload().text().contains("Publish the result"));
        assertThat(voter.navigate("/e/harbour-budget/results").text()).doesNotContain("Ferry shelter");
        takeStep(organiser, "Publish the result");

        voter.navigate("/e/harbour-budget");
        link(voter, "See the result").click();
        // The paper's three voters: shares of 2 − √2 and √2 − 1, and a factor of 1 + √2/3, rounded up.
        assertThat(voter.locator("main").textContent())
                .contains("Ferry shelter", "58,578.64", "41,421.36", "29,289 for every voter");
        assertThat(voter.locator("main svg").count()).isPositive();
        link(voter, "Check it yourself").click();
        assertThat(voter.locator("#factor").textContent()).isEqualTo("1.48");
        String receipts = voter.locator("a[href*='receipts']").first().getAttribute("href");
        assertThat(voter.request().get(receipts).text()).contains(receipt);
        organiser.context().close();
        voter.context().close();
    }

    private static void create(Page page) {
        LocalDateTime now = LocalDateTime.now(ZONE).truncatedTo(ChronoUnit.MINUTES);
        link(page, "Create an election").click();
        field(page, "Title").fill("Harbour budget");
        field(page, "Who runs the election?").fill("Test Harbour");
        assertThat(field(page, "Time zone").inputValue()).isEqualTo("America/Chicago");
        field(page, "Time zone").selectOption(ZONE.getId());
        field(page, "Voting opens").fill(now.toString());
        field(page, "Voting closes").fill(now.plusHours(1).toString());
        page.getByLabel("After an organiser has looked at it").check();
        field(page, "Currency").selectOption("EUR");
        field(page, "Amount to share out").fill("100 000");
        page.getByLabel("Yes, up to its cost").check();
        // The paper has no minimums, and its figures are to the cent.
        page.getByLabel("Smallest useful amount").fill("0");
        page.getByText("Threshold and round amounts").click();
        page.getByLabel("Round part funding").fill("0.01");
        field(page, "A voter ranks or chooses at most").fill("3");
        button(page, "Create the election").click();

        link(page, "The budget has no projects yet.").click();
        link(page, "Add a project").click();
        for (String name : List.of("Ferry shelter", "Reading room", "Tide pool")) {
            field(page, "Name").fill(name);
            field(page, "Cost in EUR").fill("100000");
            button(page, "Save and add another").click();
        }
        link(page, "Overview").click();
        link(page, "Preview the ballot").click();
        assertThat(page.locator(".card h3").allTextContents()).hasSize(3);
        link(page, "Back to the election").click();
    }

    private static List<String> makeCodes(Page page) {
        link(page, "There are no voting codes yet.").click();
        field(page, "How many codes?").fill("3");
        button(page, "Make codes").click();
        return page.locator(".codes code").allTextContents();
    }

    private static void takeStep(Page page, String step) {
        link(page, "Overview").click();
        link(page, step).click();
        button(page, step).click();
    }

    private static String vote(Page page, String code, String... projects) {
        page.navigate("/e/harbour-budget");
        assertThat(page.locator("main").textContent()).contains("India Standard Time");
        link(page, "Vote now").click();
        page.getByLabel("Your voting code").fill(code);
        button(page, "Continue").click();
        for (String project : projects) {
            page.locator(".card", new Page.LocatorOptions().setHasText(project))
                    .getByRole(AriaRole.BUTTON)
                    .click();
        }
        button(page, "Check my list").click();
        button(page, "Cast my vote").click();
        String receipt = page.locator("#receipt").textContent();
        button(page, "Finish").click();
        return receipt;
    }
}
