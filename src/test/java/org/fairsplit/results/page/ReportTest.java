package org.fairsplit.results.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fairsplit.election.Election;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.results.Votes;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.web.Form;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A town with several budgets: every winner is named, for residents, for the organiser and for the council. */
@QuarkusTest
class ReportTest {
    private static final String FORMULA = "=1+1 <b>Park</b>";
    private static Election election;

    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    ProjectSetup projects;

    @BeforeEach
    void publishOnce() {
        if (election == null) {
            Election draft = fixtures.draft("funding", "whole", "rule", "pf", "maxRanks", 4);
            fixtures.addDistrict(draft, "North");
            projects.update(fixtures.organiser(), draft.id(), 2, Form.of("name", FORMULA));
            election = votes.publish(
                    votes.cast(draft, "1-2-3-4", "4-3-2-1", "3-4-5").election());
        }
    }

    @Test
    void residentsAndTheOrganiserSeeEveryWinner() {
        Client.Answer overview = new Client().get(election.path() + "/results");
        List<String> winners = List.of("Project 1", FORMULA, "Project 3", "Project 4");

        assertThat(overview.html().select(".winners h3").eachText()).containsExactlyInAnyOrderElementsOf(winners);
        assertThat(overview.text("#project-4")).contains("€40,000", "Chosen by 3 voters (100%)");
        assertThat(overview.text("#split dl"))
                .isEqualTo("Parks €60,000 · 46.2% Streets €40,000 · 30.8% Left unspent €30,000 · 23.1%");
        assertThat(fixtures.signedIn(fixtures.organiser())
                        .get(election.staffPath() + "/results")
                        .html()
                        .select(".won a")
                        .eachText())
                .containsExactlyInAnyOrderElementsOf(winners);
    }

    @Test
    void theReportHasAllBudgetsWithVotesAndReasons() {
        Page page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(election.staffPath());
        assertThat(page.locator("#next").innerText()).contains("The result is public");
        Browsers.inspect(page, "overview-published");
        Browsers.link(page, "Open the report").click();

        assertThat(page.locator("#budgets tbody").innerText())
                .contains("Whole community\t3\t4\t€100,000\t€100,000\t€0", "North\t0\t0\t€30,000\t€0\t€30,000");
        assertThat(page.locator("main").innerText())
                .contains(
                        "People who voted: 3 of 5 (60%)",
                        FORMULA, "Chosen by 1 voter (33.3%)", "but it needed €50,000", "No ballot was cast");
        Browsers.inspect(page, "report");
        page.context().close();
    }

    @Test
    void theWorkbookHasWordsAndRoundedFiguresInAnyLanguage(@TempDir Path folder) throws IOException {
        Client organiser = fixtures.signedIn(fixtures.organiser());
        Map<String, String> sheets = parts(organiser, "", folder);

        assertThat(sheets.get("xl/workbook.xml")).contains("\"Projects\"", "\"Budgets\"", "\"Turnout\"");
        assertThat(sheets.get("xl/worksheets/sheet1.xml"))
                .contains(
                        "Gets (EUR)",
                        "Not funded",
                        "<v>40000.00</v>",
                        "<v>0.667</v>",
                        "but it needed €50,000",
                        FORMULA,
                        "North")
                .doesNotContain("<f>", "below-minimum", "0.6666");
        assertThat(sheets.get("xl/worksheets/sheet2.xml")).contains("Nobody came away with nothing");
        for (Language language : Language.values()) {
            assertThat(parts(organiser, language.code(), folder).get("xl/worksheets/sheet1.xml"))
                    .contains(Texts.in(language).get("report.supporters"));
        }
    }

    private static Map<String, String> parts(Client organiser, String language, Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("report.xlsx"),
                organiser
                        .get(election.staffPath() + "/results/report.xlsx?in=" + language)
                        .expect(200)
                        .response()
                        .asByteArray());
        Map<String, String> parts = new HashMap<>();
        try (var zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String xml = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                parts.put(entry.getName(), Parser.unescapeEntities(xml, false));
            }
        }
        return parts;
    }
}
