package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.link;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.CodeBatches;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ann votes and walks away; Bo picks up the same phone. Whatever he does, her ballot stays hers. */
@QuarkusTest
class SharedDeviceTest {
    @Inject
    Fixtures fixtures;

    @Inject
    CodeBatches batches;

    private Election election;
    private final List<String> codes = new ArrayList<>();
    private Page page;

    @BeforeEach
    void openForAnnAndBo() {
        Election draft = fixtures.draft();
        fixtures.enrol(draft, Fixtures.person(1, "1", "Ann Lee", "", ""), Fixtures.person(2, "2", "Bo Roe", "", ""));
        batches.forEach(
                draft.id(),
                batches.issueForRoll(fixtures.organiser(), draft.id()),
                0,
                2,
                code -> codes.add(code.code()));
        election = fixtures.open(draft);
    }

    @AfterEach
    void closeBrowser() {
        if (page != null) {
            page.context().close();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", "?lang=en#", "%23", "?lang=en%23"})
    void aLinksCodeWinsOverTheSession(String beforeCode) {
        annVotes(Browsers.phone());
        page = page.context().newPage();
        page.navigate(election.path() + "/vote" + beforeCode + codes.get(1));
        assertThat(page.locator("main").innerText()).doesNotContain("Ann Lee", "You have voted");
        page.setDefaultTimeout(10_000);
        button(page, "Continue").click();
        rank(2);
        cast();
        assertThat(counted()).containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void theCodeOutlivesAChangeOfLanguage() {
        annVotes(Browsers.phone());
        page.navigate(election.path() + "/vote");
        Browsers.inspect(page, "shared-device");
        page.navigate(election.path() + "/vote#" + codes.get(1));
        page.locator(".languages summary").click();
        link(page, "Polski").click();
        page.waitForSelector("html[lang=pl]");
        page.waitForLoadState();
        assertThat(page.locator("#code").inputValue()).isEqualTo(codes.get(1));
    }

    @Test
    void withoutJavaScriptTheWayInComesFirstAndSaysWhoWasHere() {
        annVotes(Browsers.withoutJavaScript());
        page.navigate(election.path() + "/vote#" + codes.get(1));
        assertThat(page.locator("main").innerText())
                .containsSubsequence("Your voting code", "Signed in as Ann Lee", "You have voted");
        enter(codes.get(1));
        rank(2);
        cast();
        assertThat(counted()).containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void whoeverGoesBackToTheBallotCannotReplaceItWithoutItsCode() {
        annVotes(Browsers.phone());
        page.navigate(Fixtures.ballotPath(election));
        rank(2);
        assertThat(page.locator("main").innerText()).contains("Signed in as Ann Lee", "Enter your own code");
        Browsers.inspect(page, "check-asks-who");
        button(page, "Cast my vote").click();
        page.waitForSelector(".error");

        page.getByLabel("Your voting code").fill(codes.get(1));
        button(page, "Cast my vote").click();
        page.getByText("Signed in as Bo Roe").waitFor();
        cast();
        assertThat(counted()).containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void annHerselfReplacesHerBallotWithHerCode() {
        annVotes(Browsers.withoutJavaScript());
        page.navigate(Fixtures.ballotPath(election));
        rank(3);
        page.setDefaultTimeout(10_000);
        page.getByLabel("Your voting code").fill(codes.get(0));
        cast();
        assertThat(counted()).containsExactly("3");
    }

    @Test
    void aTabThatAnnLeftOpenCastsNothingAsBo() {
        page = Browsers.desktop();
        page.navigate(election.path() + "/vote");
        enter(codes.get(0));
        rank(1);
        Page annsTab = page;
        page = page.context().newPage();
        page.setDefaultTimeout(10_000);
        page.navigate(election.path() + "/vote#" + codes.get(1));
        button(page, "Continue").click();
        rank(2);
        cast();

        button(annsTab, "Cast my vote").click();
        annsTab.getByText("Someone else signed in on this device meanwhile").waitFor();
        page.navigate(Fixtures.ballotPath(election));
        assertThat(page.locator(".whose").innerText())
                .as("Bo is still signed in")
                .contains("Bo Roe");
        assertThat(counted()).containsExactly("2");
    }

    @Test
    void aWrongCodeEndsTheLastPersonsSession() {
        Client phone = Fixtures.voter(election, codes.get(0));
        phone.post(election.path() + "/vote", "code", "AAAA-BBBB-CCCC").expect(422);
        assertThat(phone.get(Fixtures.ballotPath(election)).path()).isEqualTo(election.path() + "/vote");
    }

    @Test
    void anAnonymousCodeIsKnownByItsEnding() {
        String code = fixtures.codes(election, 1).get(0);
        assertThat(Fixtures.voter(election, code)
                        .get(Fixtures.ballotPath(election))
                        .text())
                .contains("the code that ends in " + code.substring(10))
                .doesNotContain(code.substring(0, 9));
    }

    private void annVotes(Page phone) {
        page = phone;
        page.navigate(election.path() + "/vote");
        enter(codes.get(0));
        rank(1);
        cast();
    }

    private void enter(String code) {
        page.getByLabel("Your voting code").fill(code);
        button(page, "Continue").click();
    }

    private void rank(int project) {
        page.waitForURL("**/vote/*");
        page.waitForLoadState();
        page.locator("#project-" + project + " button").click();
        button(page, "Check my list").click();
        page.waitForURL("**/check");
    }

    private void cast() {
        button(page, "Cast my vote").click();
        page.waitForURL("**/receipt");
    }

    private List<String> counted() {
        return fixtures.sealedRankings(fixtures.close(election));
    }
}
