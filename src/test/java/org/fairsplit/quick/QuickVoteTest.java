package org.fairsplit.quick;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.field;
import static org.fairsplit.testing.Browsers.link;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Project;
import org.fairsplit.language.Denomination;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.testing.QrScanner;
import org.fairsplit.web.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class QuickVoteTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    Elections elections;

    @Test
    void aClubsVoteTakesOneFormAndItsResultSaysWhatItDoesNotStop() throws Exception {
        Page organiser = journeys.organiser();
        link(organiser, "A vote in two minutes").click();
        field(organiser, "Title").fill("What shall the chess club buy?");
        field(organiser, "Amount to share out").fill("2,000");
        field(organiser, "Currency").selectOption("EUR");
        field(organiser, "Ideas").fill("New clocks, 600\n- A trip to the final, €1,500\nBooks\t250.50");
        field(organiser, "Voting closes").fill("2090-01-01T18:00");
        field(organiser, "The most people who can vote").fill("2");
        Browsers.inspect(organiser, "quick-form");
        button(organiser, "Open the vote").click();
        organiser.getByText("Share this link").waitFor();
        Browsers.inspect(organiser, "quick-share");
        Election election = elections.byId(Long.parseLong(organiser.url().replaceFirst(".*/", "")));
        assertThat(election.projects()).extracting(Project::cost).containsExactly(60_000L, 150_000L, 25_050L);
        assertThat(new Client().get("/").text()).doesNotContain("chess club");
        assertThat(new Client().get("/e/what-shall-the-chess-club-buy").status())
                .isEqualTo(404);
        assertThat(QrScanner.scan(organiser
                        .request()
                        .get(election.staffPath() + "/qr.png")
                        .body()))
                .isEqualTo(organiser.locator("#link").innerText());
        link(organiser, "Show turnout in the room").click();

        Page member = Browsers.phone();
        member.navigate(election.path() + "/vote");
        Browsers.inspect(member, "link-entry");

        Journeys.castFor(member, 2);
        organiser.getByText("person has voted").waitFor();
        Browsers.inspect(organiser, "quick-screen");

        member.navigate(election.path() + "/vote");
        link(member, "Vote again").click();
        member.locator("#project-1 button").click();
        button(member, "Check my list").click();
        member.getByLabel("The earlier ballot from this browser was mine").check();
        Browsers.inspect(member, "link-check");
        button(member, "Cast my vote").click();
        member.waitForURL("**/receipt");

        assertThat(journeys.result(member, election)).contains("does not stop someone from voting twice");
        assertThat(fixtures.sealedRankings(fixtures.reload(election))).containsExactly("1");
        member.context().close();
        organiser.context().close();
    }

    @Test
    void onlyBallotsTakePlacesAndARushTakesNoMoreThanThereAre() {
        Election draft = fixtures.draft("identification", "link");
        journeys.api(200, "PATCH", draft, "/ways-in", "{'mostVoters': 3}");
        Election election = fixtures.open(draft);
        List<Client> browsers = Stream.generate(Client::new).limit(10).toList();
        browsers.forEach(browser -> browser.get(election.path() + "/vote").expect(200));
        Function<Client, Integer> cast =
                browser -> browser.post(Fixtures.ballotPath(election) + "/cast", "ranking", "1")
                        .status();
        assertThat(browsers.stream()
                        .map(browser -> CompletableFuture.supplyAsync(
                                () -> cast.apply(browser), work -> new Thread(work).start()))
                        .toList()
                        .stream()
                        .map(CompletableFuture::join))
                .containsOnly(200, 409)
                .filteredOn(status -> status == 200)
                .hasSize(3);
        assertThat(new Client().get(election.path() + "/vote").expect(409).text())
                .contains("This vote is full");

        journeys.api(422, "PATCH", election, "/ways-in", "{'mostVoters': 2}");
        journeys.api(200, "PATCH", election, "/ways-in", "{'mostVoters': 4}");
        for (Client browser : browsers) {
            browser.forget("voter");
            browser.get(election.path() + "/vote");
            assertThat(cast.apply(browser)).isIn(200, 409);
        }
        assertThat(new Client().get(election.path() + "/log").text()).contains("raised to 4");
        assertThat(fixtures.sealedRankings(fixtures.close(election))).hasSize(4);
    }

    @Test
    void aLinkMixesWithNoOtherWayIn() {
        Election draft = fixtures.draft("takesPaper", true);
        String guessable = draft.slug();
        assertThat(journeys.api(200, "PATCH", draft, "", "{'identification': 'link'}")
                        .getString("slug"))
                .startsWith(guessable + "-");
        assertThat(journeys.api(409, "POST", draft, "/open", "").getString("detail"))
                .contains("cannot go with paper");
        journeys.api(409, "POST", draft, "/codes", "{'count': 1}");
        journeys.api(422, "PATCH", draft, "/ways-in", "{'secondFact': 'birth_date'}");
        fixtures.signedIn(fixtures.organiser())
                .post(draft.staffPath() + "/roll/new", "name", "Ann")
                .expect(409);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            New clocks, 600            | New clocks      | 60000
            Clocks,600                 | Clocks          | 60000
            Tables, chairs, 1,200      | Tables, chairs  | 120000
            Room 5, 600                | Room 5          | 60000
            2. Trip: 1 500,50 €        | Trip            | 150050
            Trip - €1.500              | Trip            | 150000
            Boards (300)               | Boards          | 30000
            Boards (wood) €300         | Boards (wood)   | 30000
            """)
    void ideasAreReadAsPeoplePasteThem(String line, String name, long cost) {
        assertThat(Ideas.read(Form.of("ideas", line), new Denomination("EUR", 2)))
                .containsExactly(new Ideas.Idea(name, cost));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Clocks", "Room 5,600", "Clocks 600", "Trip, 1, 200", "Clocks, lots", "Books, 20", "Hall, 9000"})
    void anUnclearIdeaOpensNothingAndIsKept(String line) {
        int before = elections.of(fixtures.organiser()).size();
        var answer = fixtures.signedIn(fixtures.organiser())
                .post(
                        "/staff/elections/quick",
                        "title",
                        "Club",
                        "organiser",
                        "Club",
                        "amount",
                        1000,
                        "currency",
                        "EUR",
                        "timeZone",
                        "UTC",
                        "closesAt",
                        "2090-01-01T18:00",
                        "ideas",
                        "Books, 10\n" + line)
                .expect(422);
        assertThat(answer.error("ideas")).contains(line.substring(0, 4));
        assertThat(answer.value("ideas")).contains(line);
        assertThat(elections.of(fixtures.organiser())).hasSize(before);
    }
}
