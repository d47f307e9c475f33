package org.fairsplit.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.checker.OfflineFile.press;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairsplit.SharedData;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.results.Votes;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Rules;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

/** The checker as a visitor meets it: the button on a result, and the downloaded file. */
@QuarkusTest
class CheckerPagesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    /** Opens the page that holds the checker. `result` is the address of a budget's result, or of its preview. */
    private static void openChecker(Page page, String result, String language) {
        page.navigate(result.replaceFirst("(/preview)?$", "/details$1") + "?lang=" + language);
    }

    @Test
    void theButtonChecksAPublishedResultAndNoticesOtherFiles() {
        Election election = votes.publish(
                votes.cast(fixtures.draft("funding", "whole", "rule", "pf"), "1-2", "5-4-3", "4-5", "3-1", "5")
                        .election());
        Page page = Browsers.phone();
        openChecker(page, Votes.page(election), "en");
        assertThat(page.locator("#checker").innerText()).doesNotContain("needs JavaScript");
        assertPasses(page);
        assertThat(page.locator("#checker [role=status]").innerText()).contains("A part of the count was not repeated");
        assertThat(page.locator("#checker li[data-state=passed]").count()).isEqualTo(6);
        assertThat(page.locator("#checker").innerText()).contains("ballots that were cast", "counts before the last");
        page.getByText("The figures that were checked").click();
        assertThat(page.locator("#checker table").innerText()).contains("Project 5", "50000.00");
        Browsers.inspect(page, "checker-passed");

        page.route("**/ballots.pb", Route::abort);
        assertThat(press(page)).isEqualTo("error");
        assertThat(page.locator("#checker").innerText())
                .contains("could not be downloaded")
                .doesNotContain("Passed");

        // Two files that agree with each other, but are not those of this page.
        Published other = Published.of(MadeUpVotes.town(), Rules.byId("pf"), Funding.CAPPED);
        page.route("**/ballots.pb", route -> route.fulfill(new Route.FulfillOptions().setBody(other.ballots())));
        page.route("**/result.json", route -> route.fulfill(new Route.FulfillOptions().setBody(other.result())));
        openChecker(page, Votes.page(election), "ar");
        assertThat(press(page)).isEqualTo("failed");
        assertThat(page.locator("#checker li[data-state=failed]").innerText())
                .contains("تذكر هذه الصفحة البصمة", Published.sha256(other.ballots()));
        Browsers.inspect(page, "checker-failed-ar");
        page.context().close();

        Page plain = Browsers.withoutJavaScript();
        openChecker(plain, Votes.page(election), "en");
        assertThat(plain.locator("#checker").innerText())
                .contains("needs JavaScript", "Download the checker")
                .doesNotContain("Check the result");
        plain.context().close();
    }

    @Test
    void anOrganiserChecksPointsBeforePublishing() throws IOException {
        Election draft = fixtures.draft(
                "ballot", "points", "maxPoints", 10, "funding", "whole", "rule", "greedy", "publishAtOnce", "false");
        Election election = fixtures.awaitState(
                fixtures.close(votes.cast(draft, "5x10", "4x3-1x7", "4x2-5-3x7").election()), State.COUNTED);
        String preview =
                election.staffPath() + "/results/" + election.budgets().get(0).id();
        Page page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        openChecker(page, preview + "/preview", "en");
        assertPasses(page);
        assertThat(page.locator("#checker [role=status]").innerText()).contains("follows from the published ballots");
        page.context().close();

        Client staff = fixtures.signedIn(fixtures.organiser());
        var files = new Published(download(staff, preview, "ballots.pb"), download(staff, preview, "result.json"));
        try (var offline = OfflineFile.open("en")) {
            assertThat(offline.faults(files.withBallots(";5;10\n", ";5;9\n").withHashMended()))
                    .contains("facts differs score");
            offline.choose(new Published(download(staff, preview, "pabulib.pb"), files.result()));
            assertThat(status(offline)).contains("is not the file that was counted");
        }
    }

    @Test
    void theButtonRepeatsADrawOnceItIsHeld() {
        Election draft = fixtures.draftWith(3, "funding", "draw", "drawSource", "Six dice", "amount", "");
        Election election =
                votes.publish(votes.cast(draft, "1-2", "1-3", "2-1", "3").election());
        Page page = Browsers.desktop();
        openChecker(page, Votes.page(election), "en");
        assertPasses(page);
        assertThat(page.locator("[data-gap=draw]").count()).isOne();

        fixtures.signedIn(fixtures.organiser())
                .post(
                        election.staffPath() + "/results/"
                                + election.budgets().get(0).id() + "/draw",
                        "seed",
                        "4 1 6",
                        "seedAgain",
                        "4 1 6")
                .expect(200);
        // Another language, since the page that was just read may be cached for a second more.
        openChecker(page, Votes.page(election), "pl");
        assertPasses(page);
        assertThat(page.locator("[data-check=draw]").innerText()).contains("Zgodne");
        page.context().close();
    }

    @Test
    void theDownloadHoldsEveryScriptUnchanged() throws IOException {
        var download =
                new Client().get("/fairsplit-checker.html?lang=fr").expect(200).response();
        assertThat(download.header("Content-Disposition")).startsWith("attachment");
        assertThat(download.asString()).contains("<html lang=\"fr\"", "Vérifier les fichiers");
        try (Stream<Path> sources = Files.list(Path.of("ui/static/checker"))) {
            for (Path source : sources.toList()) {
                assertThat(download.asString()).contains(Files.readString(source));
            }
        }
    }

    @Test
    void theDownloadNamesWhatIsWrongWithTheChosenFiles() throws IOException {
        Contest town = MadeUpVotes.town()
                .withProjects(project -> new Candidate(project.id(), "<b>" + project.name(), project.cost()));
        Published files = Published.of(town, Rules.byId("greedy"), Funding.WHOLE);
        try (var offline = OfflineFile.open("en")) {
            Page page = offline.page();
            assertThat(press(page)).isEqualTo("error");
            assertThat(status(offline)).contains("Choose the file of all ballots");
            Map.of(
                            new Published(files.result(), files.result()),
                            "the same kind of file",
                            new Published(files.ballots(), "id,name\n1,Park"),
                            "result.json is not a file of ballots",
                            new Published(files.ballots(), files.result().substring(0, 200)),
                            "result.json is not a file of ballots",
                            files.withResult(json -> json.put("formatVersion", 2)),
                            "does not know",
                            files.withBallots("\n1;1,2\n", "\n1;1,77\n"),
                            "Line 27 of ballots.pb",
                            files.withBallots("\n1;1,2\n", "\n1;1,1\n"),
                            "Line 27 of ballots.pb")
                    .forEach((wrong, message) -> {
                        assertThat(offline.choose(wrong)).isEqualTo("error");
                        assertThat(status(offline)).contains(message);
                    });
            assertThat(offline.choose(new Published(files.result(), files.ballots())))
                    .as("swapped")
                    .isEqualTo("passed");

            assertThat(offline.choose(files.withResult(
                            json -> json.withObject("/projects/0").put("amount", "600.01"))))
                    .isEqualTo("failed");
            assertThat(page.locator("[data-check=money]").innerText())
                    .contains("<b>Project 1 (1): amount is given as 600.01, but the check finds");
            Browsers.inspect(page, "checker-offline");
            offline.choose("draw", "draw.json", "{}");
            assertThat(page.locator("#checker").innerText()).doesNotContain("Failed");
        }
    }

    @Test
    void theDownloadTakesDroppedFiles() throws IOException {
        Published files = Published.of(MadeUpVotes.town(), Rules.byId("pf"), Funding.CAPPED);
        try (var offline = OfflineFile.open("ar")) {
            for (var drop : List.of(List.of(files.result(), "error"), List.of(files.ballots(), "passed"))) {
                offline.page().evaluate("""
                        text => {
                          const dataTransfer = new DataTransfer();
                          dataTransfer.items.add(new File([text], 'download'));
                          document.dispatchEvent(new DragEvent('drop', { dataTransfer }));
                        }""", drop.get(0));
                assertThat(OfflineFile.outcome(offline.page())).isEqualTo(drop.get(1));
            }
            offline.page().locator("summary").click();
            Browsers.inspect(offline.page(), "checker-offline-ar");
        }
    }

    @Test
    void krakowIsCheckedWithProgress() throws IOException {
        Contest krakow = ElectionFiles.read(SharedData.path("pabulib/Poland_Krakow_2024.pb"))
                .contest();
        try (var offline = OfflineFile.open("en")) {
            // This runs between frames, so it sees the bar move only if the checker lets the page draw.
            offline.page().evaluate("""
                    () => {
                      window.drawn = new Set();
                      const bar = document.querySelector('progress');
                      const look = () => {
                        if (bar.offsetParent && bar.value > 0) drawn.add(bar.value);
                        requestAnimationFrame(look);
                      };
                      look();
                    }""");
            for (Funding funding : List.of(Funding.CAPPED, Funding.WHOLE)) {
                assertThat(offline.choose(Published.of(krakow, Rules.byId("pf"), funding)))
                        .isEqualTo("passed");
            }
            assertThat((Integer) offline.page().evaluate("drawn.size")).isPositive();
        }
    }

    private static void assertPasses(Page page) {
        assertThat(press(page)).as(page.locator("#checker").innerText()).isEqualTo("passed");
    }

    private static String download(Client client, String result, String name) {
        return client.get(result + "/files/" + name).expect(200).response().asString();
    }

    private static String status(OfflineFile offline) {
        return offline.page().locator("[role=status]").innerText();
    }
}
