package org.fairsplit.results.recount;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.State;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.results.Votes;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Rules;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uploaded files of every kind get a result page. */
@QuarkusTest
class RecountTest {
    private static final String TWO_PROJECTS = """
            META
            key;value
            budget;1000
            vote_type;%s
            PROJECTS
            project_id;cost;name
            1;700;%s
            2;600;
            VOTES
            voter_id;vote
            1;1,2
            2;1,2,1
            3;2,1
            """;

    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    Elections elections;

    @Inject
    Lifecycle lifecycle;

    private Path folder;
    private Client organiser;

    @BeforeEach
    void signIn(@TempDir Path folder) {
        this.folder = folder;
        organiser = fixtures.signedIn(fixtures.organiser());
    }

    @Test
    void everyRuleAndFundingHasItsPage() throws IOException {
        Path file = write("two.pb", TWO_PROJECTS.formatted("ordinal", "Pond"));
        List<Election> recounts = new ArrayList<>();
        for (Funding funding : Funding.values()) {
            for (var rule : Rules.validFor(funding)) {
                recounts.add(elections.byId(votes.upload(organiser, file, "funding", funding.id(), "rule", rule.id())));
            }
        }
        for (Election recount : recounts) {
            Client.Answer page = published(recount.id());
            String rule = Texts.in(Language.EN)
                    .get("rule." + recount.budgets().get(0).terms().rule());
            assertThat(page.text("#method")).contains("Counting rule: " + rule);
            assertThat(page.text("#promise")).containsPattern("^(No group|Nobody came|Each project|Some voters)");
            assertThat(below(page, "/details").text("#guarantee"))
                    .containsPattern("^(No voter could have|Suppose that any \\d voters)");
            assertThat(page.text("#project-1")).contains("Pond", "Chosen by 3 voters");
            assertThat(below(page, "/projects/1").text("#story")).startsWith("3 of the");
            assertThat(page.text("#project-2")).startsWith("Project 2");
            assertThat(page.text())
                    .contains("recount of imported ballots", "share 1,000.")
                    .doesNotContain("receipt", "NOT_FOUND");
        }
        assertThat(organiser.get(recounts.get(0).staffPath() + "/results").text("#warnings"))
                .containsIgnoringCase("first mention");
    }

    @Test
    void tiesAndApprovalsAndFilesWithoutMoneyReadWell() throws IOException {
        long approvals = votes.upload(organiser, write("approve.pb", TWO_PROJECTS.formatted("approval", "Pond")));
        long ties = votes.upload(organiser, write("ties.toi", """
                # DATA TYPE: toi
                # NUMBER ALTERNATIVES: 3
                # NUMBER VOTERS: 30
                # ALTERNATIVE NAME 1: Tea
                # ALTERNATIVE NAME 2: Coffee
                # ALTERNATIVE NAME 3: Milk
                20: {1,2},3
                10: 3
                """));
        assertThat(published(approvals).text("main"))
                .contains("at least one of their choices")
                .doesNotContain("first choice", "1st choice");
        Client.Answer shares = published(ties);
        assertThat(shares.text("#promise")).startsWith("No group of voters could");
        assertThat(shares.text(".lead")).startsWith("30 ballots decided each project’s share.");
        assertThat(below(shares, "/details").text("#guarantee"))
                .startsWith("No group of 3 voters could have taken its share of the budget, 10%,");
        assertThat(shares.text("#project-3 h3, #project-3 .gets")).matches("Milk [0-9.]+%");
        assertThat(below(shares, "/details").text("#verify")).contains("ballots.toi");
    }

    @Test
    void hostileTextStaysTextAndARecountCanBeDeleted() throws IOException {
        String hostile = "=1+<script>alert(1)</script>{0}";
        long id = votes.upload(
                organiser, write("two.pb", TWO_PROJECTS.formatted("ordinal", hostile)), "title", "\"><img src=x>");
        Client.Answer page = published(id);
        Client.Answer staff = organiser.get("/staff/elections/" + id + "/results");
        for (Client.Answer shown : List.of(
                page,
                organiser.get(page.path() + "/embed"),
                organiser.get(page.path() + "/try"),
                below(page, "/projects/1"),
                organiser.get("/staff/elections/" + id + "/results/report/preview"))) {
            assertThat(shown.text()).contains(hostile);
            assertThat(shown.response().asString()).doesNotContain("<script>", "<img src=x");
        }
        var pasted = Jsoup.parse(staff.text("textarea"));
        assertThat(pasted.body().children()).hasSize(1);
        assertThat(pasted.select("iframe").attr("title")).isEqualTo("Result: \"><img src=x>");
        assertThat(organiser.get(page.path() + "/files/result.csv").response().asString())
                .contains("'=1+");
        Path workbook = Files.write(
                folder.resolve("result.xlsx"),
                organiser.get(page.path() + "/files/result.xlsx").response().asByteArray());
        try (var sheets = java.nio.file.FileSystems.newFileSystem(workbook)) {
            assertThat(Files.readString(sheets.getPath("xl/worksheets/sheet1.xml")))
                    .contains("<v>700")
                    .doesNotContain("<f>");
        }

        lifecycle.delete("test", id);
        organiser.get(page.path()).expect(404);
    }

    @Test
    void whatCannotBeCountedIsRefusedWithItsCause() throws IOException {
        Path noMoney = write("lunch.csv", "1st choice,2nd choice\nSoup,Pie\nPie,Salad\n");
        assertThat(refused("file", write("bad.pb", TWO_PROJECTS.formatted("ordinal", "Pond") + "4;9\n"))
                        .error("file"))
                .contains("14", "\"9\"");
        assertThat(refused("file", noMoney, "funding", "whole").error("funding"))
                .contains("needs a budget");
        assertThat(refused("file", noMoney, "rule", "greedy").error("rule")).contains("does not go with");
        assertThat(refused("file", noMoney, "rule", "nash-two").error("rule")).contains("two projects");
        assertThat(refused("file", noMoney, "currency", "beads").error("currency"))
                .contains("not a currency");
        assertThat(refused().error("file")).contains("Choose a file");
    }

    @Test
    void theReadersQuestionIsAskedOnThePage() throws IOException {
        Path file =
                write("unclear.pb", TWO_PROJECTS.formatted("ordinal", "Pond").replace("budget;1000", "budget;1,200"));
        Page page = Browsers.phone();
        Browsers.signIn(page, fixtures.organiser());
        Browsers.link(page, "Recount a file of ballots").click();
        Browsers.field(page, "File of ballots").setInputFiles(file);
        Browsers.button(page, "Show a preview").click();
        page.locator("#decimal-mark").waitFor();
        Browsers.inspect(page, "recount-question");
        page.locator("#decimal-mark input").first().check();
        Browsers.button(page, "Continue").click();
        Browsers.button(page, "Count the ballots").click();
        page.getByText("Show it on your own website").click();
        assertThat(page.locator(".panel").innerText()).contains("3 ballots decided how to share 1,200.");
        Browsers.inspect(page, "result-staff");
        page.context().close();
    }

    private Client.Answer refused(Object... fields) {
        return organiser.post("/staff/recounts", fields).expect(422);
    }

    private Client.Answer published(long id) {
        return new Client()
                .get(Votes.page(fixtures.awaitState(elections.byId(id), State.PUBLISHED)))
                .expect(200);
    }

    private static Client.Answer below(Client.Answer page, String path) {
        return new Client().get(page.path() + path).expect(200);
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
