package org.fairsplit.organising;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.paper.Desk;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.testing.Routes;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.voters.Roll;
import org.junit.jupiter.api.Test;

/** The pages advise, ask and offer only what the facts call for. */
@QuarkusTest
class AdviceTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    CodeBatches batches;

    @Inject
    Rehearsals rehearsals;

    @Inject
    Elections elections;

    @Inject
    Desk desk;

    @Inject
    Roll roll;

    @Test
    void slipsAreAskedForOnlyUntilTheyAreMade() {
        Election election = fixtures.draft("identification", "email");
        fixtures.enrol(election, Fixtures.person(1, "1", "Ann Lee", "", ""));
        assertThat(overview(election).text()).contains("print slips");

        batches.issueForRoll(fixtures.organiser(), election.id());
        assertThat(overview(election).text()).doesNotContain("print slips");
    }

    @Test
    void allIsNotReadyWhileNobodyHasTheSecondFactOrSomeoneHasNoWayIn() {
        Election election = fixtures.draft();
        fixtures.enrol(election, Fixtures.person(1, "1", "Ann Lee", "", ""));
        batches.issueForRoll(fixtures.organiser(), election.id());
        fixtures.enrol(election, Fixtures.person(1, "2", "Bo Roe", "", ""));
        assertThat(overview(election).text()).contains("no way to vote yet: 1");

        batches.issueForRoll(fixtures.organiser(), election.id());
        journeys.api(200, "PATCH", election, "/ways-in", "{'secondFact': 'birth_date'}");
        assertThat(overview(election).text("#next")).doesNotContain("All is ready");
        assertThat(overview(election).text()).contains("Load the roll again");
    }

    @Test
    void aRollWithoutDistrictsIsPointedOutBesideRegistering() {
        Election election = fixtures.draft("identification", "register");
        fixtures.enrol(election, Fixtures.person(1, "1", "Ann Lee", "", ""));
        assertThat(overview(election).text()).doesNotContain("without a district");

        fixtures.addDistrict(election, "North");
        assertThat(overview(election).text()).contains("without a district, who get no district’s budget: 1");
    }

    @Test
    void aRehearsalWaitsForPaperOnlyIfSomeoneWasCheckedIn() {
        Election election = fixtures.draft("takesPaper", true);
        Election idle = elections.byId(rehearsals.start(fixtures.organiser(), election.id()));
        assertThat(fixtures.close(idle).awaitsPaper()).isFalse();
        fixtures.awaitState(idle, State.PUBLISHED);

        Election used = elections.byId(rehearsals.start(fixtures.organiser(), election.id()));
        desk.checkIn(
                fixtures.organiser(),
                used.id(),
                roll.search(used, rehearsals.codes(used).get(0).code())
                        .get(0)
                        .voter()
                        .id(),
                used.budgets().get(0).id());
        assertThat(fixtures.close(used).awaitsPaper()).isTrue();
    }

    @Test
    void afterPublicationNoPageOffersWhatWouldBeRefused() {
        Election draft = fixtures.draft();
        fixtures.enrol(draft, Fixtures.person(1, "1", "Ann Lee", "", ""));
        Election election = fixtures.awaitState(fixtures.close(fixtures.open(draft)), State.PUBLISHED);
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String person =
                String.valueOf(roll.list(election.id(), 0, 1).get(0).voter().id());
        Stream<String> routes = Routes.all().stream()
                .filter(route ->
                        route.method().equals("GET") && route.path().startsWith("/staff/elections/{electionId"))
                .map(route ->
                        new Routes.Route("GET", route.path().replace("{voterId}", person), null).filledFor(election));
        Stream<String> steps = Arrays.stream(Step.values())
                .map(step -> election.staffPath() + "/steps/" + step.name().toLowerCase(Locale.ROOT));

        Set<String> offered = new TreeSet<>();
        Stream.concat(routes, steps).forEach(path -> {
            Client.Answer page = organiser.get(path);
            if (page.status() == 200 && page.response().contentType().startsWith("text/html")) {
                page.html().select("main form[method=post]").stream()
                        .filter(form -> !form.select("button").isEmpty())
                        .map(form -> form.hasAttr("action") ? form.attr("action") : page.path())
                        .forEach(action -> offered.add(
                                action.replace(election.staffPath(), "").replaceAll("\\d+", "N")));
            }
        });

        assertThat(offered)
                .containsExactlyInAnyOrder(
                        "/country",
                        "/desk",
                        "/mail/words",
                        "/copy",
                        "/retention",
                        "/steps/erase",
                        "/team",
                        "/roll",
                        "/budgets/N/preview");
        Page browser = journeys.organiser();
        browser.navigate(election.staffPath() + "/projects/1");
        assertThat(browser.locator("#name").evaluate("field => getComputedStyle(field).borderTopColor"))
                .isEqualTo("rgba(0, 0, 0, 0)");
        Browsers.inspect(browser, "project-after-publication");
        browser.context().close();
    }

    @Test
    void closingAVoteByLinkAsksForNoReason() {
        Election election = fixtures.open(fixtures.draft("identification", "link"));
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String close = election.staffPath() + "/steps/close";

        assertThat(organiser.get(close).text()).doesNotContainIgnoringCase("reason");
        organiser.post(close).expect(200);
        assertThat(new Client().get(election.path()).text())
                .contains("closed voting early")
                .doesNotContain("Reason:");
    }

    @Test
    void aDrawNeedsNoCurrencyUntilThereIsMoney() {
        Page organiser = journeys.organiser();
        organiser.navigate("/staff/elections/new");
        organiser.getByLabel("There is one winner").check();
        assertThat(organiser.getByLabel("Currency").isVisible()).isFalse();
        assertThat(organiser.getByLabel("Amount to share out").isVisible()).isFalse();
        Browsers.inspect(organiser, "new-draw");
        Map.of(
                        "#title",
                        "Mural",
                        "#organiser",
                        "Test Town",
                        "#opensAt",
                        "2040-05-01T10:00",
                        "#closesAt",
                        "2040-05-09T10:00",
                        "#drawSource",
                        "Dice")
                .forEach((field, typed) -> organiser.locator(field).fill(typed));
        organiser.locator("#timeZone").selectOption("Europe/Warsaw");
        button(organiser, "Create the election").click();
        organiser.getByText("The election is created").waitFor();
        Election election = elections.byId(Long.parseLong(organiser.url().replaceAll(".*/", "")));
        journeys.chooseWayIn(organiser, election, "They need only the link");
        organiser.context().close();

        Client client = fixtures.signedIn(fixtures.organiser());
        String add = election.staffPath() + "/projects/new/"
                + election.budgets().get(0).id();
        client.post(add, "name", "Birds").expect(200);
        assertThat(overview(election).text()).doesNotContain("currency");
        client.post(add, "name", "Fish", "cost", "500").expect(200);
        assertThat(overview(election).text("#next")).contains("Choose a currency");
    }

    @Test
    void aLinkVotesAddressHasAPreviewWithItsTitle() {
        Election election = fixtures.open(fixtures.draft("identification", "link", "title", "Club <fund>"));

        for (String page : List.of("", "/vote")) {
            var head = new Client().get(election.path() + page).html();
            assertThat(head.select("[property=og:title]").attr("content")).isEqualTo("Club <fund>");
            assertThat(head.select("[property=og:description]").attr("content")).isNotEmpty();
        }
        assertThat(overview(election).text(".share")).contains("own browser counts as another voter");
    }

    private Client.Answer overview(Election election) {
        return fixtures.signedIn(fixtures.organiser()).get(election.staffPath());
    }
}
