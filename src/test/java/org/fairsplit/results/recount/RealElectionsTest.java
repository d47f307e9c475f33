package org.fairsplit.results.recount;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import org.fairsplit.SharedData;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

/** Real elections, uploaded in a browser and read on a phone. */
@QuarkusTest
class RealElectionsTest {
    private static final String KRAKOW = "pabulib/Poland_Krakow_2024.pb";

    @Inject
    Fixtures fixtures;

    @Test
    void krakowUnderCapsHasFairness175() {
        Page page = upload(SharedData.path(KRAKOW), "capped", "");

        assertThat(page.locator("[id^=project-]").count()).isEqualTo(119);
        assertThat(page.locator(".folded summary").innerText()).isEqualTo("Show the other 95 projects that get money");
        Browsers.field(page, "Find a project").fill("posadzmy PRZYSTANKACH");
        page.waitForSelector("#found:not(:empty)");
        assertThat(page.locator("#projects li:visible").innerText()).contains("Posadźmy drzewa przy przystankach!");
        Browsers.inspect(page, "result-krakow");
        openDetails(page);
        assertThat(page.locator("#factor").innerText()).isEqualTo("1.75");
        assertThat(page.locator("#guarantee").innerText()).startsWith("No group of 6,511 voters");
        page.context().close();
    }

    @Test
    void krakowInWholeProjectsShowsItsRounds() {
        Page page = upload(SharedData.path(KRAKOW), "whole", "strongest-claim");
        int winners = page.locator(".winners li").count();
        assertThat(page.locator(".others li:visible").count()).isEqualTo(12);
        String last = page.locator(".others li").last().getAttribute("id");
        page.navigate(page.url() + "#" + last);
        page.locator("#" + last).waitFor();
        openDetails(page);
        assertThat(page.locator("#guarantee").innerText()).contains("together with their best one of those projects");
        assertThat(page.locator("#rounds ol > li").count()).isPositive().isEqualTo(winners);
        page.context().close();
    }

    @Test
    void chicagoExplainsItsLottery() {
        Page page = upload(
                SharedData.path("pabulib/US_Stanford_Dataset_PB_Chicago_39th_Ward_2020_vote_rankings.pb"),
                "capped",
                "stable-lottery");
        assertThat(page.locator("#credit").innerText()).contains("Gelauff");
        openDetails(page);
        assertThat(page.locator("#method").innerText())
                .contains("4 of the 13 projects", "Nothing was left to chance", "theorems do not cover");
        assertThat(page.locator("#ballots").innerText()).contains("Gelauff");
        page.context().close();
    }

    private static void openDetails(Page page) {
        Browsers.link(page, "How it was counted").click();
        page.locator("#factor").waitFor();
    }

    private Page upload(Path file, String funding, String rule) {
        Page page = Browsers.phone();
        page.setDefaultTimeout(60_000);
        Browsers.signIn(page, fixtures.organiser());
        page.navigate("/staff/recounts");
        Browsers.field(page, "File of ballots").setInputFiles(file);
        page.locator("[name=funding][value=" + funding + "]").check();
        page.getByText("Other rules").click();
        page.locator("[name=rule][value='" + rule + "']").check();
        Browsers.button(page, "Show a preview").click();
        Browsers.button(page, "Count the ballots").click();
        Browsers.link(page, "See the full result").click();
        page.locator("#check").waitFor();
        return page;
    }
}
