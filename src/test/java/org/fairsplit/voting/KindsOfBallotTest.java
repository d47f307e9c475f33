package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.field;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.access.Role;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.State;
import org.fairsplit.formats.ElectionFiles;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.organising.Rehearsals;
import org.fairsplit.organising.rehearsal.MadeUpBallots;
import org.fairsplit.platform.Sql;
import org.fairsplit.results.Votes;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Verifier;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.web.Validation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects 1 to 5 cost €10,000 times their number, and the budget is €100,000. */
@QuarkusTest
class KindsOfBallotTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    Votes votes;

    @Inject
    ProjectSetup projects;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Elections elections;

    @Inject
    Rehearsals rehearsals;

    @Inject
    MadeUpBallots madeUp;

    @Inject
    Sql sql;

    @TempDir
    Path folder;

    private Election election;
    private List<String> codes;

    @Test
    void approvalFromSetUpToResultByTouchKeyboardAndWithoutJavaScript() throws IOException {
        setUpInThePages(
                "Choose projects, in no order",
                page -> page.getByLabel("chooses at most").fill("2"));

        Page phone = atBallot(Browsers.phone(), 0);
        Stream.of(4, 2, 5)
                .forEach(project -> phone.locator("#project-" + project + " h3").tap());
        assertThat(phone.locator(".list .error").innerText()).contains("full");
        assertThat(phone.locator("#project-4 .rank").innerText()).isEqualTo("Chosen");
        phone.locator(".list summary").tap();
        assertThat(phone.locator(".list").innerText()).doesNotContain("Move up");
        Browsers.inspect(phone, "approval");
        cast(phone, "approval-check");

        Page desktop = atBallot(Browsers.desktop(), 1);
        desktop.locator("#project-2 button").press("Enter");
        desktop.locator("#project-4 button").press("Space");
        assertThat(desktop.locator("#announcement").textContent())
                .isEqualTo("Project 4 is on your list. Your list: 2 of 2");
        cast(desktop, null);

        Page plain = atBallot(Browsers.withoutJavaScript(), 2);
        plain.locator("#project-1 button").click();
        cast(plain, null);

        assertThat(result("approval")).contains("worth the same to them").doesNotContain("first choice", "own ranking");
        assertThat(sql.all(
                        String.class,
                        "select ranking::text || copies from sealed_ballot where budget_id = ?",
                        budget().id()))
                .as("the order of tapping is not kept")
                .containsExactly("{1}1", "{2,4}2");
        assertThat(published()).contains("vote_type;approval", "max_length;2");
    }

    @Test
    void knapsackFromSetUpToResult() throws IOException {
        setUpInThePages(
                "Choose projects within the budget",
                page -> assertThat(page.getByLabel("chooses at most").isVisible())
                        .isFalse());

        Page phone = atBallot(Browsers.phone(), 0);
        Stream.of(5, 4, 2)
                .forEach(project ->
                        phone.locator("#project-" + project + " button").tap());
        assertThat(phone.locator(".list").innerText())
                .contains("Spent: €90,000 of €100,000", "costs more than you have left");
        assertThat(phone.locator("progress").evaluate("bar => bar.position")).isEqualTo(0.9);
        Browsers.inspect(phone, "knapsack");
        phone.locator("#project-1 button").press("Enter");
        assertThat(phone.locator("#announcement").textContent()).endsWith("Spent: €100,000 of €100,000");
        phone.navigate(Fixtures.ballotPath(election) + "?lang=ar");
        Browsers.inspect(phone, "knapsack-arabic");
        phone.navigate(Fixtures.ballotPath(election) + "?lang=en");
        cast(phone, "knapsack-check");

        Page plain = atBallot(Browsers.withoutJavaScript(), 1);
        IntStream.rangeClosed(1, 5)
                .forEach(project ->
                        plain.locator("#project-" + project + " button").click());
        assertThat(plain.locator(".list").innerText()).contains("Spent: €100,000", "costs more than you have left");
        cast(plain, null);

        assertThat(result("knapsack")).contains("worth the same to them");
        assertThat(published()).contains("vote_type;approval", "max_sum_cost;100000.00", "max_length;5");
    }

    @Test
    void pointsFromSetUpToResult() throws IOException {
        setUpInThePages(
                "Share out points",
                page -> field(page, "The most for one project (optional)").fill("6"));

        Page phone = atBallot(Browsers.phone(), 0);
        assertThat(phone.locator("main").innerText()).contains("uses only the order of your points", "at most 6");
        field(phone, "Points for Project 3").fill("6");
        phone.locator("#project-3 [value^=add]").tap();
        assertThat(phone.locator(".list .error").innerText()).contains("too many points");
        Stream.of("add", "add", "add", "less")
                .forEach(press ->
                        phone.locator("#project-1 [value^=" + press + "]").tap());
        assertThat(phone.locator("#announcement").textContent())
                .isEqualTo("Points for Project 1: 2. Points given: 8 of 10");
        field(phone, "Points for Project 1").press("Enter");
        phone.reload();
        phone.locator(".list summary").tap();
        Browsers.inspect(phone, "points");
        cast(phone, "points-check");

        Page plain = atBallot(Browsers.withoutJavaScript(), 1);
        field(plain, "Points for Project 2").fill("lots");
        field(plain, "Points for Project 3").fill("4");
        button(plain, "Check my list").click();
        assertThat(plain.locator(".list .error").innerText()).contains("whole number of points for Project 2");
        field(plain, "Points for Project 2").fill("3");
        plain.locator("#project-2 [value^=add]").click();
        cast(plain, null);

        assertThat(result("points"))
                .contains("10 points", "10 in all", "How many more points it got is not used")
                .doesNotContain("first choice.");
        assertThat(published())
                .contains("vote_type;cumulative", "max_sum_points;10", "max_points;6", ";2,3;4,4\n", ";3,1;6,2\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            approval | 2-1     | 1 1-2-3-4 1-1 1x2 1-9
            knapsack | 4-3-2-1 | 5-4-2 1x2 9
            points   | 1x6-2x4 | 1x7 1x6-2x5 1x4-1x3 1x0 1x-1 1x99999999 9x2
            """)
    void theServerChecksEveryBallotAlsoAtAKiosk(String kind, String valid, String invalid) {
        open(kind, "minRanks", 2, "maxPointsPerProject", 6);
        Client kiosk = fixtures.signedIn(fixtures.member(election, Role.CLERK));
        kiosk.post(election.staffPath() + "/desk/kiosk");
        kiosk.post(election.path() + "/vote", "code", codes.get(0));
        for (String marks : (invalid + " ").split(" ", -1)) {
            assertThat(kiosk.post(Fixtures.ballotPath(election) + "/cast", "ranking", marks)
                            .status())
                    .as(marks)
                    .isEqualTo(422);
        }
        assertThat(kiosk.post(Fixtures.ballotPath(election) + "/cast", "ranking", valid)
                        .text("#receipt"))
                .isNotEmpty();
        journeys.api(409, "PATCH", election, "/budgets/" + budget().id(), "{'ballot': 'ranking', 'reason': 'x'}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            approval | 3 1       | 1 2 3 4 | x,,X,,  | {1,3}
            knapsack | 3 1       | 5 4 3   | 1,0,1,, | {1,3}
            points   | 3=1 1 : 2 | 1=6 2=5 | 2,,1,,  | {1,1,3}
            """)
    void paperBallotsArePrintedTypedAndUploadedAlike(
            String kind, String typed, String tooMuch, String cells, String stored) {
        open(kind, "takesPaper", true);
        String paper = election.staffPath() + "/paper/" + budget().id();
        Page page = journeys.organiser();
        page.navigate(paper + "/preview");
        assertThat(page.locator(".tick").count()).isEqualTo(5);
        Browsers.inspect(page, kind + "-paper");
        Client clerk = fixtures.signedIn(fixtures.organiser());
        assertThat(clerk.post(paper + "/batches", "label", "A", "ballots", tooMuch)
                        .expect(422)
                        .error("ballots"))
                .contains("Line 1", "a ballot has");
        clerk.post(paper + "/batches", "label", "A", "ballots", typed).expect(200);

        page.navigate(paper + "/import");
        page.locator("[name=cells]")
                .evaluate(
                        "(cells, text) => { cells.value = text; cells.form.submit(); }",
                        clerk.get(paper + "/import/template?format=csv")
                                        .response()
                                        .asString()
                                        .replace("\uFEFF", "") + "1," + cells + "\n2,,,,,");
        field(page, "Name of the batch").fill("B");
        button(page, "Import 2 ballots").click();
        page.getByText("Ballots in it: 2").waitFor();
        page.context().close();

        fixtures.close(election);
        lifecycle.completePaper(fixtures.organiser(), election.id(), "Nobody was checked in.");
        fixtures.awaitState(election, State.PUBLISHED);
        assertThat(sql.all(
                        String.class,
                        "select ranking::text || copies from sealed_ballot where budget_id = ?",
                        budget().id()))
                .containsExactly("{}1", stored + "2");
    }

    @Test
    void greedyAddsThePointsOfTheProjectsThatStillStand() throws IOException {
        open("points", "funding", "whole", "rule", "greedy", "amount", 50_000);
        assertThat(Fixtures.voter(election, codes.get(0))
                        .get(Fixtures.ballotPath(election))
                        .text())
                .doesNotContain("only the order");
        Fixtures.vote(election, codes.get(0), "5x10");
        Fixtures.vote(election, codes.get(1), "4x3-1x7");
        Fixtures.vote(election, codes.get(2), "4x2-5-1x7");
        projects.withdraw(fixtures.organiser(), election.id(), 1, Fixtures.form("reason", "No site."));
        fixtures.awaitState(fixtures.close(election), State.PUBLISHED);

        assertThat(journeys.api(200, "GET", election, "/budgets/" + budget().id() + "/result", "")
                        .getList("projects.findAll { it.funded }.id"))
                .containsExactly("5");
        assertThat(published()).contains(";4;3\n", ";4,5;2,1\n", ";5;10\n");
        assertThat(new Client()
                        .get(election.path() + "/results/" + budget().id() + "/files/pabulib.pb")
                        .response()
                        .asString())
                .contains("vote_type;cumulative", "max_sum_points;10", ";4,5;2,1\n");
    }

    @Test
    void aScriptSetsTheBallotOfEachBudgetAndWhatCannotWorkIsRefused() {
        Election draft = fixtures.draft("amount", 45_000);
        String first = "/budgets/" + draft.budgets().get(0).id();
        assertThat(journeys.api(200, "GET", draft, "", "").getString("budgets[0].ballot"))
                .isEqualTo("ranking");
        assertThat(journeys.api(200, "PATCH", draft, first, "{'ballot': 'points', 'maxPoints': 100}")
                        .getMap(""))
                .containsEntry("ballot", "points")
                .containsEntry("maxPoints", 100)
                .containsEntry("maxPointsPerProject", 100);
        journeys.api(422, "PATCH", draft, first, "{'maxPointsPerProject': 101}");
        journeys.api(422, "PATCH", draft, first, "{'ballot': 'stars'}");
        journeys.api(200, "PATCH", draft, first, "{'ballot': 'knapsack'}");
        assertThat(journeys.api(409, "POST", draft, "/open", "").getString("detail"))
                .contains("“Project 5” costs more than its budget");
    }

    @ParameterizedTest
    @ValueSource(strings = {"approval", "knapsack", "points"})
    void aRehearsalHasTheSameBallotAndFillsItWithValidOnes(String kind) {
        Election draft = fixtures.draft("ballot", kind, "maxPointsPerProject", 4);
        election = elections.byId(rehearsals.start(fixtures.organiser(), draft.id()));
        assertThat(budget().ballot().id()).isEqualTo(kind);
        madeUp.cast(fixtures.organiser(), election.id(), 40, new Validation());
        assertThat(sql.all(
                        Ranking.class, "select ranking as numbers from live_ballot where budget_id = ?", budget().id()))
                .hasSize(40)
                .noneMatch(ballot -> ballot.tooShort(budget()) || ballot.tooLong(budget()));
    }

    @Test
    void choosingOneIsPublishedAsSuch() throws IOException {
        open("approval", "maxRanks", 1);
        Fixtures.vote(election, codes.get(0), "2");
        fixtures.awaitState(fixtures.close(election), State.PUBLISHED);
        assertThat(published()).contains("vote_type;choose-1");
    }

    private void open(String kind, Object... settings) {
        Election draft = fixtures.draft(
                Stream.concat(Stream.of("ballot", kind), Stream.of(settings)).toArray());
        codes = fixtures.codes(draft, 3);
        election = fixtures.open(draft);
    }

    private void setUpInThePages(String kind, Consumer<Page> details) {
        election = fixtures.draft();
        codes = fixtures.codes(election, 3);
        Page organiser = journeys.organiser();
        organiser.navigate(election.staffPath() + "/budgets/" + budget().id() + "/settings");
        organiser.getByText("Other ballots").click();
        organiser.getByLabel(kind).check();
        details.accept(organiser);
        Browsers.inspect(organiser, "ballot-kinds");
        button(organiser, "Save the budget").click();
        organiser.getByText("The budget is saved").waitFor();
        journeys.open(organiser, election);
        organiser.context().close();
    }

    private Page atBallot(Page page, int voter) {
        page.navigate(election.path() + "/vote");
        page.getByLabel("Your voting code").fill(codes.get(voter));
        button(page, "Continue").click();
        page.waitForURL("**/vote/*");
        page.waitForLoadState();
        return page;
    }

    private static void cast(Page page, String screenshot) {
        button(page, "Check my list").click();
        page.waitForURL("**/check");
        if (screenshot != null) {
            Browsers.inspect(page, screenshot);
        }
        button(page, "Cast my vote").click();
        page.waitForURL("**/receipt");
        page.context().close();
    }

    /** With what is folded away. */
    private String result(String kind) {
        Page page = Browsers.desktop();
        journeys.result(page, election);
        Browsers.inspect(page, kind + "-result");
        page.context().close();
        votes.awaitComparison(election);
        return Votes.everyWord(fixtures.reload(election));
    }

    /** The file of ballots, once it has been checked against the published result. */
    private String published() throws IOException {
        String files = election.path() + "/results/" + budget().id() + "/files/";
        String ballots =
                new Client().get(files + "ballots.pb").expect(200).response().asString();
        Contest contest = ElectionFiles.read(Files.writeString(folder.resolve("ballots.pb"), ballots))
                .contest();
        assertThat(Verifier.faults(
                        contest,
                        ResultJson.read(new Client()
                                .get(files + "result.json")
                                .response()
                                .asString())))
                .isEmpty();
        return ballots;
    }

    private Budget budget() {
        return election.budgets().get(0);
    }
}
