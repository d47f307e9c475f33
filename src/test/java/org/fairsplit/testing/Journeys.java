package org.fairsplit.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;

import com.microsoft.playwright.Page;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;

/** The steps that every browser test of a whole vote shares. */
@ApplicationScoped
public class Journeys {
    @Inject
    Fixtures fixtures;

    public Page organiser() {
        Page page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        return page;
    }

    /** Chooses the way in on the settings page. */
    public void chooseWayIn(Page organiser, Election draft, String label) {
        organiser.navigate(draft.staffPath() + "/settings");
        organiser.getByLabel(label).check();
        button(organiser, "Save the settings").click();
        organiser.getByText("The settings are saved").waitFor();
    }

    public void open(Page organiser, Election draft) {
        organiser.navigate(draft.staffPath() + "/steps/open");
        button(organiser, "Open voting now").click();
        organiser
                .getByText("Voting is open.", new Page.GetByTextOptions().setExact(true))
                .waitFor();
    }

    /** From the ballot to the receipt, with one project. */
    public static void castFor(Page voter, int project) {
        voter.locator("#project-" + project + " button").waitFor();
        voter.waitForLoadState();
        voter.locator("#project-" + project + " button").click();
        button(voter, "Check my list").click();
        button(voter, "Cast my vote").click();
        voter.waitForURL("**/receipt");
    }

    /** Closes the vote, and returns the text of its first budget's public result. */
    public String result(Page visitor, Election election) {
        Election published = fixtures.awaitState(fixtures.close(election), State.PUBLISHED);
        visitor.navigate(
                published.path() + "/results/" + published.budgets().get(0).id());
        return visitor.locator("main").innerText();
    }

    /** A script's call, with single quotes for double ones. */
    public JsonPath api(int status, String method, Election election, String path, String body) {
        var answer = RestAssured.given()
                .auth()
                .oauth2(fixtures.apiToken(fixtures.organiser()))
                .contentType("application/json")
                .body(body.replace('\'', '"'))
                .request(method, "/api/v1/elections/" + election.id() + path);
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(status);
        return answer.jsonPath();
    }
}
