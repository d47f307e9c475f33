package org.fairsplit.results.recount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.fairsplit.access.Level;
import org.fairsplit.access.Staff;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.web.Form;
import org.fairsplit.web.Validation;
import org.junit.jupiter.api.Test;

/** A file is checked and corrected before anything is published, and is sent only once. */
@QuarkusTest
class RecountPreviewTest {
    private static final Path SHEETS = Path.of("src/test/resources/sheets");

    @Inject
    Fixtures fixtures;

    @Inject
    Elections elections;

    @Inject
    RecountDrafts drafts;

    @Inject
    Recounts recounts;

    @Test
    void questionsAreAskedAndTheLayoutIsCorrectedWithoutSendingTheFileAgain() {
        Staff organiser = fixtures.staff(Level.ORGANISER);
        Page page = Browsers.withoutJavaScript();
        Browsers.signIn(page, organiser);
        page.navigate("/staff/recounts");
        Browsers.field(page, "File of ballots").setInputFiles(SHEETS.resolve("hand-places-digits.csv"));
        page.getByText("Title and money").click();
        Browsers.field(page, "Budget").fill("50,000");
        Browsers.field(page, "Spreadsheet of projects and costs").setInputFiles(SHEETS.resolve("cost-thousands.csv"));
        Browsers.button(page, "Show a preview").click();
        page.getByLabel("Yes, they are in thousands").check();
        Browsers.button(page, "Continue").click();
        page.locator("#layout input[value^=ranks]").check();
        Browsers.button(page, "Continue").click();
        assertThat(page.locator("#ballots td").nth(1).innerText()).isEqualTo("Library > Park > Cycle lane > Pool");

        page.locator("#kind input[value=choices]").check();
        Browsers.button(page, "Count the ballots").click();
        assertThat(page.locator(".notice.warning").first().innerText()).contains("Nothing is counted yet");
        assertThat(page.locator("#ballots td").nth(1).innerText()).isEqualTo("Pool > Cycle lane > Park > Library");
        assertThat(page.locator("#listed tbody tr").first().innerText()).matches("Pool\\s+30,000\\s+3");
        assertThat(elections.of(organiser)).isEmpty();

        String draft = page.url();
        Browsers.button(page, "Count the ballots").click();
        assertThat(elections.of(organiser)).singleElement().satisfies(recount -> {
            assertThat(recount.budgets().get(0).terms().amount()).isEqualTo(5_000_000);
            assertThat(recount.project(2).cost()).isEqualTo(3_000_000);
        });
        assertThat(page.navigate(draft).status()).isEqualTo(404);
        page.context().close();
    }

    @Test
    void aBudgetWithoutCostsIsPointedOutAndNoPageNamesAFlag() {
        Page page = Browsers.withoutJavaScript();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate("/staff/recounts");
        Browsers.field(page, "File of ballots")
                .setInputFiles(new FilePayload(
                        "b.csv",
                        "text/csv",
                        "1st choice,2nd choice\nPark,Pool\nPool,Park".getBytes(StandardCharsets.UTF_8)));
        page.getByText("Title and money").click();
        Browsers.field(page, "Budget").fill("50000");
        Browsers.button(page, "Show a preview").click();
        assertThat(page.locator("#warnings").innerText()).contains("No project has a cost");
        Browsers.button(page, "Count the ballots").click();
        assertThat(page.locator("main").textContent())
                .contains("With no list of projects")
                .doesNotContain("--projects");
        page.context().close();
    }

    @Test
    void everyStateOfThePreviewIsAccessible() {
        Page page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate("/staff/recounts");
        Browsers.field(page, "File of ballots").setInputFiles(SHEETS.resolve("limesurvey-codes-ids.csv"));
        Browsers.button(page, "Show a preview").click();
        Browsers.field(page, "Spreadsheet of projects and costs (optional)")
                .setInputFiles(SHEETS.resolve("projects.csv"));
        Browsers.button(page, "Update the preview").click();
        Browsers.inspect(page, "recount-layout");
        page.locator("#layout input[value^=choices]").check();
        Browsers.button(page, "Continue").click();
        Browsers.inspect(page, "recount-preview");
        Browsers.field(page, "Columns that hold the ballots").fill("B-E");
        Browsers.button(page, "Update the preview").click();
        assertThat(page.locator("#problem").innerText()).contains("is not a project");
        Browsers.inspect(page, "recount-problem");
        page.context().close();
    }

    @Test
    void aFewPointsAreAskedAboutAndKeptAndTicksAreVotes() {
        Path marks = SHEETS.resolve("marks");
        Page page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        for (String file : List.of("ticks-as-names.csv", "few-points.csv")) {
            page.navigate("/staff/recounts");
            Browsers.field(page, "File of ballots").setInputFiles(marks.resolve(file));
            Browsers.button(page, "Show a preview").click();
            if (file.startsWith("ticks")) {
                assertThat(page.locator("#listed").innerText()).containsPattern("Votes\\s+Pool\\s+3");
            }
        }
        page.locator("#layout input[value^=points]").check();
        Browsers.button(page, "Continue").click();
        assertThat(page.locator("#ballots td").first().innerText()).isEqualTo("Park: 2, Pool: 1");
        assertThat(page.locator("#listed").innerText()).containsPattern("Points\\s+Park\\s+12");
        Browsers.inspect(page, "recount-points");
        page.context().close();
    }

    @Test
    void aFileWhoseReadingChangedSinceItWasReadIsNotCounted() throws IOException {
        Staff organiser = fixtures.staff(Level.ORGANISER);
        Path sheet = SHEETS.resolve("ballots.csv");
        RecountDrafts.Draft read = drafts.store(organiser, new Form.Upload("ballots.csv", sheet), new Form());
        ElectionFile file = ElectionFiles.read(sheet);
        RecountCommand command = RecountCommand.read(new Form(), file);

        drafts.update(read, Form.of("budget", "500"));
        assertThatThrownBy(() -> recounts.createFrom(organiser, read, file, command, new Validation()))
                .hasMessageContaining("changed meanwhile");
        assertThat(elections.of(organiser)).isEmpty();

        RecountDrafts.Draft current = drafts.find(organiser, read.id());
        recounts.createFrom(organiser, current, file, command, new Validation());
        assertThatThrownBy(() -> drafts.update(current, Form.of("budget", "600")))
                .hasMessageContaining("has been counted");
        assertThat(elections.of(organiser)).hasSize(1);
    }

    @Test
    void aWaitingFileIsItsUploadersAloneAndCanBeDiscarded() {
        Client uploader = fixtures.signedIn(fixtures.organiser());
        Client.Answer preview = uploader.post(
                        "/staff/recounts", "preview", true, "file", SHEETS.resolve("msforms-ranking.xlsx"))
                .expect(200);
        assertThat(preview.text("#counts")).contains("Ballots: 5");
        Client other = fixtures.signedIn(fixtures.staff(Level.ADMINISTRATOR));
        other.get(preview.path()).expect(404);
        other.post(preview.path(), "count", true).expect(404);
        uploader.post(preview.path() + "/discard").expect(200);
        uploader.get(preview.path()).expect(404);
    }
}
