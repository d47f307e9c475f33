package org.fairsplit.results.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fairsplit.election.Election;
import org.fairsplit.results.Votes;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a resident does with a published result, in a browser. */
@QuarkusTest
class VisitorTest {
    private static Votes.Cast cast;

    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    private Election election;

    @BeforeEach
    void publishOnce() {
        if (cast == null) {
            cast = votes.cast(fixtures.draft("funding", "whole"), "5-4", "5-4", "5-1", "3-1-2", "2", "4-2");
            votes.awaitComparison(votes.publish(cast.election()));
        }
        election = cast.election();
    }

    @Test
    void aLinkToAProjectOpensItsExplanation() {
        Page page = Browsers.phone();
        page.navigate(election.path() + "/projects/5");
        Browsers.link(page, "See what it got, and why").click();
        page.waitForURL("**/results/*/projects/5");
        assertThat(page.locator("main").textContent())
                .contains("Not funded", "3 of the 6 voters chose it", "Most points first");
        assertThat(page.locator("meta[property='og:description']").getAttribute("content"))
                .endsWith("and it costs €50,000.");
        // A stylesheet can overrule a bar's width, and the picture would then lie.
        assertThat(page.locator(".chart rect.below").boundingBox().width)
                .isLessThan(page.locator(".chart rect.target").boundingBox().width);
        Browsers.inspect(page, "result-story");

        Browsers.link(page, "See all the winners").click();
        page.locator("#promise").waitFor();
        assertThat(page.locator("meta[property='og:description']").getAttribute("content"))
                .startsWith("6 ballots decided");
        Browsers.inspect(page, "result");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(page.locator("#project-5").innerText()).contains("Chosen by 3 voters (50%)", "and it costs €50,000");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));

        Browsers.link(page, "What would other rules have done?").click();
        page.locator("table.rules").waitFor();
        page.evaluate("document.querySelectorAll('main details').forEach(part => part.open = true)");
        Browsers.inspect(page, "result-details");
        page.navigate(Votes.page(election) + "/embed");
        Browsers.inspect(page, "result-embed");
        page.navigate(Votes.page(election) + "?lang=ar");
        Browsers.inspect(page, "result-arabic");
        page.context().close();
    }

    @Test
    void aReceiptAndARankingCanBeTriedWithoutJavaScript() {
        Page page = Browsers.withoutJavaScript();
        page.navigate(election.path() + "/results");
        Browsers.link(page, "Look up your receipt").first().click();
        Browsers.field(page, "Your receipt")
                .fill(cast.receipts().get(2).toLowerCase(Locale.ROOT).replace('-', ' '));
        Browsers.button(page, "Look it up").click();
        assertThat(page.locator(".success").innerText()).contains("Your ballot was counted");
        Browsers.link(page, "Back to the result").click();
        Browsers.link(page, "Try your own ranking").click();
        Browsers.field(page, "1st choice").selectOption("5");
        Browsers.field(page, "2nd choice").selectOption("2");
        Browsers.button(page, "See what I get").click();
        assertThat(page.locator("#answer").innerText())
                .startsWith("Your choices get €20,000, which is 20% of the budget.");
        page.context().close();
    }

    @Test
    void mistakesAreExplainedBesideTheirField() {
        Page page = Browsers.phone();
        page.navigate(election.path() + "/results/receipt");
        Browsers.field(page, "Your receipt").fill("AAAA-BBBB");
        Browsers.button(page, "Look it up").click();
        assertThat(page.locator("#receipt-about .error").innerText()).contains("not in the count");
        Browsers.inspect(page, "result-receipt");
        page.navigate(Votes.page(election) + "/try");
        Browsers.field(page, "1st choice").selectOption("1");
        Browsers.field(page, "2nd choice").selectOption("1");
        Browsers.button(page, "See what I get").click();
        assertThat(page.locator("#choice2-about .error").innerText()).contains("chosen this project already");
        Browsers.inspect(page, "result-try-error");
        Browsers.field(page, "2nd choice").selectOption("5");
        Browsers.button(page, "See what I get").click();
        page.locator("#answer").waitFor();
        Browsers.inspect(page, "result-try");
        page.context().close();

        var guesser = new Client();
        assertThat(guesser.post(Votes.page(election) + "/try", "choice1", "99")
                        .expect(422)
                        .error("choice1"))
                .contains("from the list");
        assertThat(IntStream.range(0, 11)
                        .map(guess -> guesser.post(election.path() + "/results/receipt", "receipt", guess)
                                .status()))
                .startsWith(422)
                .endsWith(429);
    }

    @Test
    void theWorkedExampleHasTheAmountsThatItsWordsDescribe() {
        Client.Answer how = new Client().get("/how-it-works");
        assertThat(how.text("#by-points tbody")).isEqualTo("Playground €60,000 Library books €40,000 Cycle path €0");
        assertThat(how.text("#fair tbody")).isEqualTo("Playground €60,000 Library books €10,000 Cycle path €30,000");
        Page page = Browsers.phone();
        page.navigate("/how-it-works");
        Browsers.inspect(page, "how-it-works");
        page.context().close();
    }
}
