package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.link;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.language.Language;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.web.Form;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ballot on a screen of 360 by 640, and the ways between it and a project's own page. */
@QuarkusTest
class SmallScreenTest {
    @Inject
    Fixtures fixtures;

    @Inject
    ProjectSetup projects;

    private Page page;

    @BeforeEach
    void takeAPhone() {
        page = Browsers.phone();
        page.setViewportSize(360, 640);
    }

    @AfterEach
    void closeBrowser() {
        Browsers.close(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ranking", "knapsack", "points"})
    void aProjectCanBeAddedWithoutScrollingInEveryLanguage(String kind) throws IOException {
        Election draft = fixtures.draftWith(10, "ballot", kind, "maxPoints", 10);
        fixtures.picture(draft, 1);
        Election election = enter(draft);

        for (Language language : Language.values()) {
            page.navigate(Fixtures.ballotPath(election) + "?lang=" + language.code());
            double listTop = page.locator(".list").boundingBox().y;
            BoundingBox first = page.locator(".card").first().boundingBox();
            assertThat(first.y + first.height).as(language.code()).isLessThan(listTop);
            assertThat(listTop / first.height)
                    .as("rows on a screen, " + language.code())
                    .isGreaterThan(5);
        }
        page.locator("#project-1").scrollIntoViewIfNeeded();
        page.waitForFunction("document.querySelector('#project-1 picture img').naturalWidth === 96");
    }

    @Test
    void detailsOpenInPlaceAndALongerTextIsALinkAwayWithoutLosingThePlace() {
        Election draft = fixtures.draftWith(30);
        projects.update(
                fixtures.organiser(), draft.id(), 7, Form.of("description", "Many words. ".repeat(300) + "The end."));
        enter(draft);
        page.getByLabel("Category").selectOption("Streets");

        page.locator("#project-9 summary").tap();
        page.locator("#project-9 .prose").tap();
        assertThat(page.locator("#project-9").innerText())
                .contains("What project 9 is about")
                .doesNotContain("Read more");
        assertThat(page.locator(".ranked").count()).as("reading adds nothing").isZero();
        Browsers.inspect(page, "ballot-details");

        page.locator("#project-7 summary").tap();
        link(page, "Read more").tap();
        page.getByText("The end.").waitFor();
        page.goBack();
        assertInView(7);
        assertThat(page.locator(".card:visible").count()).isEqualTo(15);

        page.goForward();
        button(page, "Add to my list").tap();
        page.locator("#project-7.ranked").waitFor();
        assertInView(7);
        page.navigate(draft.path() + "/projects/7");
        assertThat(page.locator("main").innerText()).contains("On your list").doesNotContain("Add to my list");
        assertThat(link(page, "Back to your ballot").getAttribute("href")).endsWith("#project-7");
    }

    @Test
    void aProjectThatIsAddedBeforeSigningInIsOnTheBallotOnce() {
        Election draft = fixtures.draft("maxRanks", 1);
        Budget south = fixtures.addDistrict(draft, "South");
        fixtures.addDistrict(draft, "North");
        String code = fixtures.codes(draft, 1, "North").get(0);
        Election election = fixtures.open(draft);
        String ballot = Fixtures.ballotPath(election);
        var voter = new Client();

        assertThat(voter.post(ballot + "/add", "project", 4).path()).endsWith("/vote");
        Client.Answer arrived = voter.post(election.path() + "/vote", "code", code);
        assertThat(arrived.text(".list ol > li > .name")).isEqualTo("Project 4");
        assertThat(arrived.text("#wished")).startsWith("“Project 4” was chosen on this device");
        assertThat(voter.post(ballot + "/add", "project", 2).expect(422).text(".list .error"))
                .startsWith("“Project 2” was not added. Your list is full");
        voter.post(ballot, "ranking", "4", "do", "drop:4");
        assertThat(voter.get(ballot).text(".list ol")).isEmpty();

        var stranger = new Client();
        stranger.post(election.path() + "/vote/" + south.id() + "/add", "project", 6);
        assertThat(stranger.post(election.path() + "/vote", "code", code).text())
                .contains("in another district");
        voter.post(ballot + "/cast", "ranking", "1").expect(200);
        assertThat(voter.get(election.path() + "/projects/2").text("main"))
                .contains("replaces all of it", "Start a new list");
        var again = new Client();
        again.post(ballot + "/add", "project", 2);
        assertThat(again.post(election.path() + "/vote", "code", code).text("main"))
                .contains("Start a new list");
        assertThat(again.get(ballot).text(".list ol"))
                .as("a wish starts no new ballot by itself")
                .isEmpty();
        assertThat(stranger.get(election.path() + "/vote").text()).contains("only if that is you");
        voter.post(election.path() + "/vote/" + south.id() + "/add", "project", 6)
                .expect(403);
        voter.post(ballot + "/add", "project", 6).expect(404);
    }

    private Election enter(Election draft) {
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        page.navigate(election.path() + "/vote#" + code);
        button(page, "Continue").tap();
        page.locator("#ballot").waitFor();
        page.waitForLoadState();
        return election;
    }

    private void assertInView(int project) {
        page.waitForFunction(
                "id => { const top = document.getElementById(id)?.getBoundingClientRect().top; return top >= 0 && top < 560; }",
                "project-" + project);
    }
}
