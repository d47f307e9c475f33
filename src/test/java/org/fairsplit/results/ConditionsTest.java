package org.fairsplit.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.fairsplit.testing.Fixtures.form;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairsplit.cli.Main;
import org.fairsplit.election.Budget;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionCopies;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.election.conditions.BudgetConditions;
import org.fairsplit.election.conditions.ProjectConditions;
import org.fairsplit.formats.result.ResultJson;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Reason;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Minimums, conditions and draws in elections, from set-up to the downloads. */
@QuarkusTest
class ConditionsTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    Results results;

    @Inject
    Elections elections;

    @Inject
    ElectionCopies copies;

    @Inject
    ElectionSetup setup;

    @Inject
    Checklist checklist;

    @Inject
    Sql sql;

    @TempDir
    Path folder;

    private Client organiser() {
        return fixtures.signedIn(fixtures.organiser());
    }

    private static String settings(Election election) {
        return election.staffPath() + "/budgets/" + election.budgets().get(0).id() + "/settings";
    }

    private BudgetTerms terms(Election election) {
        return fixtures.reload(election).budgets().get(0).terms();
    }

    private Outcome outcome(Election election) {
        return results.published(election, election.budgets().get(0)).outcome();
    }

    private Path download(Election election, String name) throws IOException {
        return Files.write(
                folder.resolve(name),
                new Client()
                        .get(Votes.page(election) + "/files/" + name)
                        .expect(200)
                        .response()
                        .asByteArray());
    }

    private static String run(Object... words) {
        String[] args = Stream.of(words).map(Object::toString).toArray(String[]::new);
        var out = new StringWriter();
        assertThat(Main.commandLine(args).setOut(new PrintWriter(out)).execute(args))
                .as(out.toString())
                .isZero();
        return out.toString();
    }

    @Test
    void setUpProposesHalfTheCostTheRecommendedRuleAndWholeUnits() {
        Election election = fixtures.draft("funding", "whole");
        assertThat(terms(election).rule()).as("a script's default").isEqualTo("strongest-claim");
        assertThat(organiser().get("/staff/elections/new").value("minimumPercent"))
                .isEqualTo("50");
        Page page = Browsers.phone();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(settings(election));
        assertThat(page.locator("#minimumPercent").isVisible()).isFalse();
        page.locator("input[name=rule][value='']").check();
        Browsers.button(page, "Save the budget").click();
        assertThat(terms(election).rule()).isEqualTo("pf");
        assertThat(terms(election).conditions().minimumPercent()).isZero();
        page.navigate(settings(election));
        page.locator("input[name=funding][value=capped]").check();
        page.getByText("Threshold and round amounts").click();
        Browsers.inspect(page, "budget-conditions");
        Browsers.button(page, "Save the budget").click();
        assertThat(terms(election).conditions()).isEqualTo(new BudgetConditions(50, 0, 100, ""));
        page.context().close();
        Election club = fixtures.draft("amount", "500", "roundTo", "");
        assertThat(terms(club).conditions().roundTo()).isZero();
    }

    @Test
    void contradictionsAreRefusedWithTheReason() {
        Election election = fixtures.draft();
        Client staff = organiser();
        assertThat(staff.post(settings(election), "rule", "harmonic", "minimumPercent", 50)
                        .expect(422)
                        .error("minimumPercent"))
                .contains("Only proportional fairness");
        assertThat(staff.post(settings(election), "minimumPercent", "half")
                        .expect(422)
                        .error("minimumPercent"))
                .contains("100");
        assertThat(staff.post(settings(election), "roundTo", 101).expect(422).error("roundTo"))
                .contains("at most 100.00");
        assertThat(staff.post(settings(election), "funding", "draw").expect(422).error("drawSource"))
                .contains("dice");
        String project = election.staffPath() + "/projects/1";
        assertThat(staff.post(project, "minimum", 10_001).expect(422).error("minimum"))
                .contains("more than the cost");
        staff.post(project, "minimum", 9000, "exclusiveGroup", "Depot").expect(200);
        staff.post(settings(election), "rule", "harmonic").expect(200);
        assertThat(checklist.of(fixtures.reload(election)).toString())
                .contains("cannot keep to a smallest useful amount", "alone in a group");
        assertThatThrownBy(() -> fixtures.open(election)).hasMessageContaining("alone in a group");
    }

    @Test
    void conditionsAreShownFrozenCopiedAndEnoughToRecount() throws IOException {
        Election draft = fixtures.draft(
                "amount", 50_000, "minimumPercent", 50, "threshold", 2, "roundTo", 50, "takesPaper", true);
        Client staff = organiser();
        staff.post(draft.staffPath() + "/projects/3", "exclusiveGroup", "Depot").expect(200);
        staff.post(draft.staffPath() + "/projects/4", "exclusiveGroup", "depot", "minimum", "75%")
                .expect(200);
        Budget budget = fixtures.reload(draft).budgets().get(0);
        for (long id : List.of(
                copies.rehearse(fixtures.organiser(), draft.id()),
                copies.copy(fixtures.organiser(), draft.id(), form("title", "Next", "withProjects", true)))) {
            Budget copy = elections.byId(id).budgets().get(0);
            assertThat(copy.terms()).isEqualTo(budget.terms());
            assertThat(copy.project(4).orElseThrow().conditions())
                    .isEqualTo(new ProjectConditions(3_000_000L, "depot", null));
        }
        setup.update(fixtures.organiser(), draft.id(), form("takesPaper", true, "currency", "JPY"));
        assertThat(fixtures.reload(draft).project(4).conditions().minimum()).isEqualTo(30_000);
        setup.update(fixtures.organiser(), draft.id(), form("takesPaper", true, "currency", "EUR"));
        String[] said = {"Project 3 · Project 4", "at least 2 voters", "multiples of €50", "up to its cost, or nothing"
        };
        assertThat(staff.get(draft.staffPath() + "/paper/" + budget.id() + "/preview")
                        .expect(200)
                        .text())
                .contains(said)
                .contains("needs at least €30,000");
        setup.update(fixtures.organiser(), draft.id(), form("takesPaper", false));

        String code = fixtures.codes(draft, 1).get(0);
        Election election = votes.cast(draft, "4-1", "4-2", "4-3", "3-2", "3-1", "2-1", "2-4", "5")
                .election();
        assertThat(new Client().get(election.path()).text()).contains(said);
        assertThat(Fixtures.voter(election, code)
                        .get(Fixtures.ballotPath(election))
                        .text())
                .contains(said)
                .contains("needs at least €5,000", "Cannot win together with: Project 4");
        for (String field : List.of("minimumPercent", "threshold", "roundTo")) {
            staff.post(settings(election), field, 10, "reason", "Why not").expect(409);
        }
        for (String field : List.of("minimum", "exclusiveGroup")) {
            staff.post(election.staffPath() + "/projects/4", field, 10, "reason", "Why not")
                    .expect(409);
        }
        staff.post(settings(election), "name", "All of us", "reason", "Clearer").expect(200);
        Page page = Browsers.phone();
        page.navigate(election.path() + "/projects");
        Browsers.inspect(page, "projects-conditions");
        page.navigate(election.path());
        Browsers.inspect(page, "overview-conditions");

        election = votes.publish(election);
        Outcome outcome = outcome(election);
        assertThat(outcome.project("5").orElseThrow().reason()).isEqualTo(Reason.BELOW_THRESHOLD);
        assertThat(outcome.project("3").orElseThrow().reason()).isEqualTo(Reason.EXCLUDED);
        assertThat(outcome.projects())
                .allMatch(project -> project.amount() % 5000 == 0
                        && (project.amount() == 0 || project.amount() >= project.minimum()));
        Path ballots = download(election, "ballots.pb");
        assertThat(run("verify", ballots, download(election, "result.json"))).contains("The result holds");
        assertThat(ResultJson.read(run("tally", "--json", "--rule", "pf", "--funding", "capped", ballots)))
                .isEqualTo(outcome);
        Election recount = fixtures.awaitState(elections.byId(votes.upload(staff, ballots)), State.PUBLISHED);
        assertThat(outcome(recount).projects()).isEqualTo(outcome.projects());
        votes.awaitComparison(election);
        assertThat(Votes.everyWord(election)).contains(said).contains("alternative to “Project 4”", "needed 2 voters");
        page.navigate(Votes.page(election) + "/details?lang=en");
        Browsers.inspect(page, "result-conditions");
        page.context().close();
    }

    @Test
    void aRecountAsHeldKeepsThePointsAndTheThreshold() throws IOException {
        Path file = Files.writeString(folder.resolve("town.pb"), """
                META
                key;value
                budget;1000
                vote_type;cumulative
                rule;greedy-threshold
                min_project_score_threshold;2
                PROJECTS
                project_id;cost
                a;700
                b;600
                c;290
                d;10
                VOTES
                voter_id;vote;points
                1;a;10
                2;b,c;2,1
                3;b,c;2,1
                4;b,d;2,1
                """);
        Client staff = organiser();
        Election held = fixtures.awaitState(
                elections.byId(votes.upload(staff, file, "rule", "as-held", "minimumPercent", 50)), State.PUBLISHED);
        assertThat(outcome(held).projects()).extracting(Allocation::funded).containsExactly(true, false, true, false);
        assertThat(Votes.everyWord(held)).contains("a score of at least 2", "points that voters gave are added up");
        assertThat(run("verify", download(held, "ballots.pb"), download(held, "result.json")))
                .contains("needs 2 points");
        Election fair = fixtures.awaitState(
                elections.byId(votes.upload(staff, file, "rule", "", "funding", "whole", "exclusive", "b, c")),
                State.PUBLISHED);
        assertThat(outcome(fair).rule()).isEqualTo("pf");
        assertThat(outcome(fair).conditions().exclusive()).containsExactly(List.of("b", "c"));
        assertThat(staff.post("/staff/recounts", "file", file, "exclusive", "b, z")
                        .expect(422)
                        .error("exclusive"))
                .contains("no project has that id");
    }

    @Test
    void aDrawShowsTheChancesThenTakesItsSeedOnce() throws IOException {
        Election draft =
                fixtures.draftWith(3, "funding", "draw", "drawSource", "Six dice at the June meeting", "amount", "");
        Client staff = organiser();
        assertThat(staff.get(settings(draft)).value("drawSource")).contains("Six dice");
        Election election = votes.cast(draft, "1-2", "1-3", "2-1", "3").election();
        String seedPage =
                election.staffPath() + "/results/" + election.budgets().get(0).id() + "/draw";
        assertThat(new Client().get(election.path()).text()).contains("one winner", "Six dice at the June meeting");
        staff.post(settings(election), "drawSource", "My own coin", "reason", "Why not")
                .expect(409);
        staff.post(seedPage, "seed", "1", "seedAgain", "1").expect(409);
        election = votes.publish(election);
        String result = Votes.page(election);
        assertThat(new Client().get(result).text())
                .contains("has not been held yet", "Running total")
                .doesNotContain("get money");
        assertThat(staff.post(seedPage, "seed", "4 1 6", "seedAgain", "4 1 5")
                        .expect(422)
                        .error("seedAgain"))
                .contains("differ");

        Page page = Browsers.phone();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(election.staffPath() + "/results");
        assertThat(staff.get(election.staffPath()).text("#next")).contains("Hold the draw");
        assertThat(Votes.everyWord(election)).contains("in the draw").doesNotContain("money ran out");
        assertThat(staff.get(election.staffPath() + "/results/report/preview").text())
                .contains("Chance: ", "has not been held yet");
        Browsers.link(page, "Enter the seed").click();
        page.locator("#seed").fill("4 1 6 6 2 3");
        page.locator("#seedAgain").fill("4 1 6 6 2 3");
        Browsers.inspect(page, "draw-seed");
        Browsers.button(page, "Draw the winner").click();
        await().until(() -> new Client().get(result).text().contains("was won by"));
        page.navigate(result);
        String winner = page.locator("#winner").innerText();
        Browsers.inspect(page, "result-draw");
        page.navigate(result + "?lang=ar");
        Browsers.inspect(page, "result-draw-arabic");
        page.context().close();
        assertThat(run(
                        "verify",
                        download(election, "ballots.soi"),
                        download(election, "result.json"),
                        "--seed=4 1 6 6 2 3"))
                .contains(winner + ", whose chance");
        assertThat(Files.readString(download(election, "draw.json")))
                .contains("\"winner\":\"" + winner.substring(winner.length() - 1), "Six dice");
        assertThat(Files.readString(download(election, "result.csv"))).contains("in the draw");
        assertThat(new Client().get(election.path() + "/log").text()).contains("4 1 6 6 2 3");
        staff.post(seedPage, "seed", "1", "seedAgain", "1").expect(409);
        assertThatThrownBy(() -> sql.update("update draw set seed = 'other'")).hasStackTraceContaining("draw");
    }
}
