package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.Cookie;
import com.microsoft.playwright.options.LoadState;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.access.Role;
import org.fairsplit.election.Election;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.web.Form;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The ballot as residents use it. */
@QuarkusTest
class BallotBrowserTest {
    @Inject
    Fixtures fixtures;

    private Election election;
    private List<String> codes;
    private Page page;

    @BeforeEach
    void openElection() {
        Election draft = fixtures.draftWith(12, "minRanks", 2);
        codes = fixtures.codes(draft, 2);
        election = fixtures.open(draft);
    }

    @AfterEach
    void closeBrowser() {
        Browsers.close(page);
    }

    @Test
    void byTouch() {
        page = Browsers.phone();
        page.navigate(election.path() + "/vote");
        tapAndLoad("Continue");
        Browsers.inspect(page, "entry-error");
        page.navigate(election.path());
        page.navigate(election.path() + "/vote#" + codes.get(0));
        assertThat(page.url()).doesNotContain(codes.get(0));
        tapAndLoad("Continue");

        page.locator("#project-3 h3").tap();
        tapAndLoad("Check my list");
        assertThat(page.locator(".list .error").textContent()).contains("at least 2");
        Browsers.inspect(page, "ballot-error");
        add(7).tap();
        add(5).tap();
        page.locator(".list summary").tap();
        add(9).tap();
        assertThat(page.locator(".list .error").textContent()).contains("full");
        page.locator(".list summary").tap();
        button(page, "Move up: Project 5").tap();
        Browsers.inspect(page, "ballot");
        tapAndLoad("Check my list");
        Browsers.inspect(page, "check");
        tapAndLoad("Cast my vote");
        Browsers.inspect(page, "receipt");
        page.navigate(election.path() + "/vote");
        Browsers.inspect(page, "your-ballots");
        assertThat(counted()).containsExactly("3 5 7");
    }

    @Test
    void byKeyboardWithEveryChangeAnnounced() {
        page = Browsers.desktop();
        page.navigate(election.path() + "/vote");
        tabTo(page.getByLabel("Your voting code"));
        page.keyboard().type(codes.get(0) + "\n");
        page.waitForURL("**/vote/*");
        for (int project : new int[] {4, 8, 2}) {
            press(add(project));
        }
        assertThat(page.locator("#announcement").textContent()).isEqualTo("Project 2 is now choice 3.");
        press(button(page, "Move down: Project 4"));
        assertThat(page.locator("#announcement").textContent()).isEqualTo("Project 4 is now choice 2.");
        page.keyboard().press("Space");
        press(page.locator(".list")
                .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName("Remove: Project 8")));
        assertThat(page.locator("#announcement").textContent()).isEqualTo("Project 8 is off your list.");
        press(button(page, "Check my list"));
        page.waitForURL("**/check");
        press(button(page, "Cast my vote"));
        page.waitForURL("**/receipt");
        assertThat(counted()).containsExactly("2 4");
    }

    @Test
    void withoutJavaScript() {
        page = Browsers.withoutJavaScript();
        enter(codes.get(0));
        add(6).click();
        page.getByLabel("Search").fill("ward 11");
        button(page, "Find").click();
        assertThat(page.locator("#shown").textContent()).contains("1 of 12");
        add(11).click();
        page.locator(".list summary").click();
        button(page, "Move up: Project 11").click();
        button(page, "Check my list").click();
        button(page, "Cast my vote").click();
        assertThat(page.locator("#receipt").textContent()).hasSize(19);
        assertThat(counted()).containsExactly("11 6");
    }

    @Test
    void theRankingSurvivesEverythingButCasting() {
        page = Browsers.desktop();
        enter(codes.get(0));
        page.getByLabel("Category").selectOption("Parks");
        assertThat(page.locator(".card:visible").count()).isEqualTo(6);
        add(4).click();
        add(2).click();
        page.locator(".list li").last().dragTo(page.locator(".list li").first());
        page.reload();
        page.navigate(election.path() + "/projects/2");
        page.goBack();
        page.context().clearCookies(new BrowserContext.ClearCookiesOptions().setName("voter"));
        button(page, "Check my list").click();
        enter(codes.get(0));
        assertThat(page.locator(".list li > .name").allTextContents()).containsExactly("Project 2", "Project 4");

        button(page, "Check my list").click();
        button(page, "Cast my vote").dblclick();
        page.waitForURL("**/receipt");
        for (int step = 0; step < 2; step++) {
            page.goBack();
            assertThat(page.locator(".ranking li, .list li, .ranked").count())
                    .as(page.url())
                    .isZero();
        }
        assertThat(counted()).containsExactly("2 4");
    }

    @Test
    void goingBackToABallotThatHadAnErrorShowsTheBallot() {
        page = Browsers.desktop();
        enter(codes.get(0));
        button(page, "Check my list").click();
        page.waitForSelector(".list.invalid");
        page.waitForLoadState();
        add(4).click();
        page.navigate(election.path() + "/projects/2");
        page.goBack();
        assertThat(page.locator(".list li > .name").allTextContents()).containsExactly("Project 4");
    }

    @Test
    void aLateBallotIsRefusedOnAnAccessiblePageInArabic() {
        page = Browsers.phone();
        enter(codes.get(0));
        add(1).click();
        add(2).click();
        page.navigate(Fixtures.ballotPath(election) + "?lang=ar&list=true");
        Browsers.inspect(page, "ballot-arabic");
        page.locator(".submit button").click();
        page.waitForURL("**/check");
        fixtures.close(election);
        page.locator("button.large").click();
        assertThat(page.locator("h1").textContent())
                .isEqualTo(Texts.in(Language.AR).get("refused.title"));
        Browsers.inspect(page, "late-arabic");
    }

    @Test
    void aKioskReturnsToTheStartAfterEachVoter() {
        page = Browsers.desktop();
        page.clock().install();
        Browsers.signIn(page, fixtures.member(election, Role.CLERK));
        page.navigate(election.staffPath() + "/desk");
        button(page, "Start kiosk mode").click();
        enter(codes.get(0));
        add(1).click();
        add(2).click();
        button(page, "Check my list").click();
        button(page, "Cast my vote").click();
        page.waitForURL("**/receipt");
        page.clock().runFor(30_000);
        button(page, "I need more time").click();
        page.clock().runFor(30_000);
        assertThat(page.url()).endsWith("/receipt");
        page.clock().runFor(20_000);
        page.waitForURL("**/vote");
        assertThat(page.context().cookies().stream().map(cookie -> cookie.name))
                .containsExactlyInAnyOrder("fairsplit-csrf", "kiosk");
    }

    @Test
    void aBallotOf120ProjectsTransfersUnder100KilobytesFromThisSiteAlone() {
        Election draft = fixtures.draftWith(0);
        var random = new Random(120);
        fixtures.loadProjects(
                draft,
                draft.budgets().get(0).id(),
                IntStream.range(0, 120)
                        .mapToObj(project -> Form.of(
                                "name",
                                words(random, 9),
                                "cost",
                                1000 + project,
                                "category",
                                "Kind " + project % 9,
                                "place",
                                words(random, 3),
                                "description",
                                words(random, 400)))
                        .toList());
        String code = fixtures.codes(draft, 1).get(0);
        election = fixtures.open(draft);
        page = Browsers.phone();
        page.request().get("/");
        page.context()
                .addCookies(List.of(new Cookie(
                                "voter",
                                Fixtures.voter(election, code).cookie("voter").orElseThrow())
                        .setDomain("127.0.0.1")
                        .setPath("/")));
        // Asking a request for its size lets the browser report further ones.
        List<Request> requests = new CopyOnWriteArrayList<>();
        page.onRequestFinished(requests::add);
        page.navigate(Fixtures.ballotPath(election));
        page.waitForLoadState(LoadState.NETWORKIDLE);
        assertThat(page.locator(".card").count()).isEqualTo(120);
        assertThat(requests)
                .hasSizeGreaterThanOrEqualTo(4)
                .allMatch(request -> request.url().startsWith("http://127.0.0.1"));
        int bytes = requests.stream()
                .mapToInt(request -> request.sizes().responseBodySize + request.sizes().responseHeadersSize)
                .sum();
        System.out.println("A ballot of 120 projects transferred " + bytes + " bytes.");
        assertThat(bytes).isBetween(10_000, 100_000);
    }

    /** Random letters, which compress worse than any language. */
    private static String words(Random random, int count) {
        return IntStream.range(0, count)
                .mapToObj(word -> random.ints(6, 'a', 'z' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }

    private void enter(String code) {
        if (!page.url().contains("/vote")) {
            page.navigate(election.path() + "/vote");
        }
        page.getByLabel("Your voting code").fill(code);
        button(page, "Continue").click();
        page.waitForURL("**/vote/*");
    }

    private void tapAndLoad(String name) {
        var loaded = new AtomicBoolean();
        page.onLoad(next -> loaded.set(true));
        button(page, name).tap();
        page.waitForCondition(loaded::get);
    }

    private Locator add(int project) {
        return page.locator("#project-" + project)
                .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName("Add to my list"));
    }

    private void press(Locator control) {
        tabTo(control);
        page.keyboard().press("Enter");
    }

    private void tabTo(Locator control) {
        for (int presses = 0; !(Boolean) control.evaluate("control => control === document.activeElement"); presses++) {
            assertThat(presses).as("Tab reaches " + control).isLessThan(80);
            page.keyboard().press("Tab");
        }
    }

    private List<String> counted() {
        return fixtures.sealedRankings(fixtures.close(election));
    }
}
