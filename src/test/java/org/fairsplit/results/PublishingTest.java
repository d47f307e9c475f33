package org.fairsplit.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.fairsplit.access.Role;
import org.fairsplit.cli.Main;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.State;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.tally.Candidate;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the close to the public page: what is shown to whom and when, and that anyone can recount it. */
@QuarkusTest
class PublishingTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    Lifecycle lifecycle;

    @Inject
    ProjectSetup projects;

    @Inject
    Results results;

    @Inject
    Sql sql;

    private Client visitor;

    @BeforeEach
    void arrive() {
        visitor = new Client();
    }

    @Test
    void anyoneCanRecountFromThePublishedBallots(@TempDir Path folder) throws IOException {
        Votes.Cast cast = votes.cast(fixtures.draft(), "5-4", "3-1-2", "1", "5-4", "4-2");
        String page = Votes.page(votes.publish(cast.election()));
        Path ballots = download(page, "ballots.pb", folder);
        Path result = download(page, "result.json", folder);

        List<String> receipts = Files.readAllLines(download(page, "receipts.txt", folder));
        List<String> rows = Files.readAllLines(ballots);
        List<String> rankings = rows.subList(rows.indexOf("voter_id;vote") + 1, rows.size()).stream()
                .map(row -> row.split(";")[1])
                .toList();
        assertThat(receipts).isSorted().containsExactlyInAnyOrderElementsOf(cast.receipts());
        assertThat(rankings).containsExactlyInAnyOrder("5,4", "3,1,2", "1", "5,4", "4,2");
        List<String> order = ElectionFiles.read(ballots).contest().projects().stream()
                .map(Candidate::id)
                .toList();
        assertThat(rankings.stream().map(ranking -> order.indexOf(ranking.substring(0, 1))))
                .isSorted();

        // The commands are the page's own, and the files have the names that a browser gives them.
        Client.Answer shown = visitor.get(page + "/details");
        assertThat(run(shown.text("#verify"), folder, 0)).contains("The result holds", "SHA-256");
        assertThat(fromTheRuleOn(run(shown.text("#tally") + " --json", folder, 0)))
                .isEqualTo(fromTheRuleOn(Files.readString(result)));
        assertThat(shown.text("#sha256"))
                .isEqualTo(HexFormat.of().formatHex(Tokens.sha256(Files.readAllBytes(ballots))));

        String honest = Files.readString(result);
        Files.writeString(result, honest.replaceFirst("\"amount\":\"", "\"amount\":\"1"));
        assertThat(run(shown.text("#verify"), folder, 1)).contains("do not add up");
        Files.writeString(result, honest);
        Files.writeString(ballots, Files.readString(ballots).replaceFirst(";5,4\n", ";4,5\n"));
        assertThat(run(shown.text("#verify"), folder, 1)).contains("does not hold", "SHA-256");
    }

    @Test
    void nothingIsPublicUntilTheOrganiserPublishes() {
        Election election =
                votes.cast(fixtures.draft("publishAtOnce", "false"), "2").election();
        Client observer = fixtures.signedIn(fixtures.member(election, Role.OBSERVER));
        String page = Votes.page(election);
        String preview =
                election.staffPath() + "/results/" + election.budgets().get(0).id();
        assertThat(visitor.get(page).text("#stage")).contains("until voting has closed");
        observer.get(preview + "/preview").expect(404);
        observer.get(preview + "/files/ballots.pb").expect(404);

        fixtures.awaitState(fixtures.close(election), State.COUNTED);
        assertThat(observer.get(preview + "/preview").text()).contains("Only staff can see", "€20,000");
        assertThat(observer.get(preview + "/files/result.csv").expect(200).text())
                .contains("20000.00");
        for (String path : List.of(
                election.path() + "/results",
                page,
                page + "/embed",
                page + "/details",
                page + "/projects/2",
                page + "/try",
                election.path() + "/results/receipt")) {
            assertThat(visitor.get(path).text())
                    .as(path)
                    .contains("There is no result yet")
                    .doesNotContain("€", "Project 2");
        }
        for (String path : List.of(election.path(), election.path() + "/projects", election.path() + "/projects/2")) {
            assertThat(visitor.get(path).expect(200).html().select(".badge, .winners, .figures"))
                    .as(path)
                    .isEmpty();
        }
        assertThat(fixtures.signedIn(fixtures.member(election, Role.CLERK))
                        .get(election.staffPath())
                        .text())
                .doesNotContain("Project 2");
        assertThat(observer.get(election.staffPath()).text("#winners")).contains("Project 2");
        assertThat(observer.get(preview + "/projects/2/preview").text("#story")).contains("full cost of €20,000");
        assertThat(observer.get(preview + "/details/preview").text("#fairness")).contains("Fairness factor");
        assertThat(visitor.post(page + "/try", "choice1", 2).text("#stage")).contains("before publishing");
        for (Download file :
                results.downloads(fixtures.reload(election), election.budgets().get(0))) {
            visitor.get(file.path()).expect(404);
        }

        lifecycle.publish(fixtures.organiser(), election.id());
        assertThat(visitor.get(election.path() + "/results").text(".lead"))
                .isEqualTo(
                        "1 ballot decided how to share €100,000. 1 of the 5 projects gets money. 1 project gets its full cost. €80,000 is left unspent.");
        assertThat(visitor.get(page + "/details").text("#guarantee"))
                .startsWith("No voter could have")
                .contains("more benefit than they get now");
    }

    @Test
    void aFailedCountIsAdmittedAndCanBeRetried() {
        Election election = votes.cast(fixtures.draft(), "1-2").election();
        setRule(election, "nash-two");
        fixtures.close(election);
        await().until(() -> visitor.get(Votes.page(election)).text("#stage").contains("did not finish"));
        Client organiser = fixtures.signedIn(fixtures.organiser());
        assertThat(organiser.get(election.staffPath() + "/results").text(".problem"))
                .contains("The count failed", "nash-two");
        Page browser = Browsers.phone();
        Browsers.signIn(browser, fixtures.organiser());
        browser.navigate(Votes.page(election));
        Browsers.inspect(browser, "result-failed");
        browser.navigate(election.staffPath() + "/results");
        Browsers.inspect(browser, "result-staff-failed");

        setRule(election, "pf");
        Browsers.button(browser, "Try again").click();
        browser.getByText("The result is public at").waitFor();
        browser.context().close();
        assertThat(organiser.get(election.staffPath() + "/audit").text()).containsPattern("count.retried");
        organiser.post(election.staffPath() + "/results/retry").expect(409);
    }

    @Test
    void withdrawalsBlankBallotsAndPaperAreAllAccountedFor() {
        Election election =
                votes.cast(fixtures.draft("takesPaper", "true"), "3", "3-1").election();
        Client organiser = fixtures.signedIn(fixtures.organiser());
        projects.withdraw(fixtures.organiser(), election.id(), 3, Fixtures.form("reason", "The land was sold."));
        organiser
                .post(
                        election.staffPath() + "/paper/"
                                + election.budgets().get(0).id() + "/batches",
                        "label",
                        "Box 1",
                        "ballots",
                        "2 1\n4\n4")
                .expect(200);
        fixtures.close(election);
        assertThat(visitor.get(Votes.page(election)).text("#stage")).contains("paper ballots are still being entered");
        lifecycle.completePaper(fixtures.organiser(), election.id(), "The check-in list was lost.");
        fixtures.awaitState(election, State.PUBLISHED);

        Client.Answer page = visitor.get(Votes.page(election));
        assertThat(visitor.get(page.path() + "/details").text("#ballots"))
                .contains(
                        "Cast online 2 Cast on paper 3 Counted 5 Of these, blank 1",
                        "differs from the number of paper ballots");
        assertThat(page.text("#project-3")).contains("Withdrawn", "The land was sold.");
        assertThat(visitor.get(page.path() + "/projects/3").expect(200).text())
                .contains("Withdrawn", "The land was sold.");
        assertThat(file(election, "receipts.txt").lines()).hasSize(5).isSorted().contains("PAPER-0000003");
        assertThat(file(election, "ballots.pb")).contains("num_votes;5");
        assertThat(file(election, "result.csv"))
                .contains("3,Project 3,withdrawn,0.00,30000.00,EUR", "4,Project 4,funded,40000.00");
    }

    @Test
    void eachBudgetHasItsPageAndAnEmptyOneSaysSo() {
        Election draft = fixtures.draft();
        Budget north = fixtures.addDistrict(draft, "North");
        Budget south = fixtures.addDistrict(draft, "South");
        Election election = votes.publish(votes.cast(draft, "1-5", "4").election());

        assertThat(visitor.get(election.path() + "/results")
                        .html()
                        .select(".onward a:first-child")
                        .eachAttr("href"))
                .containsExactly(Votes.page(election), Results.path(election, north), Results.path(election, south));
        Client.Answer empty = visitor.get(Results.path(election, north));
        assertThat(empty.text(".lead")).isEqualTo("No ballot was cast, so no project gets money.");
        assertThat(empty.html().select("#project-6, #fairness")).hasSize(1);
        assertThat(visitor.get(empty.path() + "/projects/6").text("#story")).startsWith("No ballot was cast");
        assertThat(visitor.get(empty.path() + "/details")
                        .html()
                        .select("#downloads a")
                        .eachAttr("href"))
                .isNotEmpty()
                .allSatisfy(file -> visitor.get(file).expect(200));
        Page browser = Browsers.phone();
        browser.navigate(election.path() + "/results");
        Browsers.inspect(browser, "result-overview");
        browser.navigate(Results.path(election, north));
        Browsers.inspect(browser, "result-empty");
        browser.context().close();
    }

    @Test
    void onlyBlankBallotsIsAResultToo() {
        Election election = votes.cast(fixtures.draft(), "3").election();
        projects.withdraw(fixtures.organiser(), election.id(), 3, Fixtures.form("reason", "It was built already."));
        assertThat(visitor.get(Votes.page(votes.publish(election))).text(".lead"))
                .startsWith("The only ballot was blank");
    }

    private void setRule(Election election, String rule) {
        sql.update("update budget set rule = ? where election_id = ?", rule, election.id());
        sql.update("update election set revision = revision + 1 where id = ?", election.id());
    }

    private String file(Election election, String name) {
        return visitor.get(Votes.page(election) + "/files/" + name)
                .expect(200)
                .response()
                .asString();
    }

    private Path download(String page, String name, Path folder) throws IOException {
        var response = visitor.get(page + "/files/" + name).expect(200).response();
        return Files.write(
                folder.resolve(response.header("Content-Disposition").split("\"")[1]), response.asByteArray());
    }

    private static String run(String command, Path folder, int status) {
        String[] words = Stream.of(command.split(" "))
                .skip(1)
                .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                .toArray(String[]::new);
        var out = new StringWriter();
        int exit = Main.commandLine(words).setOut(new PrintWriter(out)).execute(words);
        assertThat(exit).as(out.toString()).isEqualTo(status);
        return out.toString();
    }

    /** What comes before it says where the result came from, and how long the count took. */
    private static String fromTheRuleOn(String json) {
        return json.substring(json.indexOf("\"rule\":")).strip();
    }
}
