package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportPagesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Sql sql;

    private Page page;

    @AfterEach
    void closeBrowser() {
        Browsers.close(page);
    }

    @Test
    void everyStepIsAccessible() {
        Election election = fixtures.draftWith(2, "takesPaper", true);
        page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(Clerk.projects(election));
        Browsers.button(page, "Show a preview").click();
        Browsers.inspect(page, "import-start");
        paste("Title\tCost\nPark\t1,234");
        Browsers.inspect(page, "import-question");
        page.navigate(Clerk.projects(election));
        paste("Title\tCost\nPark\tabout 5\n\t7\nPool\t9");
        Browsers.inspect(page, "import-problems");
        page.navigate(Clerk.projects(election));
        paste(
                "Title\tEstimated cost\tTheme\tProposed by\tSummary\nNew playground\t€ 45 000\tParks\tA\tSwings and a slide by the river\nProject 1\t1 234,50\tStreets\tB\t");
        Browsers.inspect(page, "import-preview");

        sql.update(
                "update upload set state = 'IMPORTING', message = 'Saving', percent = 40 where election_id = ?",
                election.id());
        page.reload();
        Browsers.inspect(page, "import-progress");
        sql.update("update upload set state = 'STOPPED' where election_id = ?", election.id());
        Browsers.button(page, "Check it again").waitFor();
        Browsers.inspect(page, "import-stopped");

        fixtures.open(election);
        for (int time = 0; time < 2; time++) {
            page.navigate(Clerk.paper(election));
            paste("1st choice\t2nd choice\n2\t1\nblank");
            Browsers.field(page, "Name of the batch").fill("Library " + time);
            Browsers.button(page, "Import 2 ballots").click();
        }
        page.getByLabel("This is another bundle").waitFor();
        Browsers.inspect(page, "import-twin");
    }

    @Test
    void doubtsAboutAListAreAccessible() {
        Election election = fixtures.draftWith(2);
        page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(Clerk.projects(election));
        paste(
                "Name;Project title;Cost;GPS;Least\nAnn;Park;900;52.23, 21.01;400\nBo;Pool;700;52.25, 21.05;\nCy;Zoo;800;21.02, 52.24;");
        Browsers.inspect(page, "import-which-name");
        page.getByLabel("Project title").check();
        Browsers.button(page, "Continue").click();
        page.getByLabel("without a place").check();
        Browsers.inspect(page, "import-far-place");
        Browsers.button(page, "Continue").click();
        page.getByText("Minimums, coordinates, translations and more").click();
        Browsers.field(page, "Minimum").selectOption("Least");
        Browsers.inspect(page, "import-all-columns");
        Browsers.button(page, "Update the preview").click();
        page.getByText("€400").waitFor();

        page.navigate(Clerk.roll(election));
        paste("Number;Name;Date of birth\n1;Ann;03/04/1980");
        Browsers.inspect(page, "import-birth-dates");
        page.navigate(election.staffPath() + "/budgets");
        Browsers.inspect(page, "projects-download");
    }

    @Test
    void aFileReachesTheBallotWithoutJavaScript() {
        Election election = fixtures.draftWith(0);
        page = Browsers.withoutJavaScript();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(election.staffPath() + "/budgets");
        Browsers.link(page, "Load projects from a spreadsheet").click();
        Browsers.field(page, "File")
                .setInputFiles(new com.microsoft.playwright.options.FilePayload(
                        "list.csv", "text/csv", "Idea;Price\nCafé;12,50".getBytes(StandardCharsets.UTF_16)));
        Browsers.button(page, "Show a preview").click();
        Browsers.field(page, "Name").selectOption("Idea");
        Browsers.button(page, "Update the preview").click();
        Browsers.button(page, "Import 1 row").click();
        Browsers.link(page, "Preview the ballot").click();
        assertThat(page.locator(".card").textContent()).contains("Café", "12.50");
    }

    private void paste(String cells) {
        Browsers.field(page, "Or paste cells").fill(cells);
        Browsers.button(page, "Show a preview").click();
        page.waitForURL("**/uploads/*");
    }
}
