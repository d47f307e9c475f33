package org.fairsplit.roll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.field;
import static org.fairsplit.testing.Browsers.link;
import static org.fairsplit.testing.MailServer.awaitMail;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.voters.RollLoader.Entry;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RollPagesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Test
    void mailSlipsAndTheDeskInOneElectionFromSetUpToResult() {
        Election election = fixtures.draft();
        String address = "ann" + election.id() + "@example.org";
        Page organiser = journeys.organiser();
        journeys.chooseWayIn(organiser, election, "With a code sent by e-mail");
        fixtures.enrol(
                election, Fixtures.person(1, "1", "Ann Lee", address, ""), Fixtures.person(2, "2", "Bo Roe", "", ""));
        organiser.navigate(election.staffPath() + "/voters");
        Browsers.inspect(organiser, "voters-mixed");
        button(organiser, "Make codes for the roll").click();
        link(organiser, "Slips with QR codes").click();
        assertThat(organiser.locator(".slips").innerText()).contains("Bo Roe").doesNotContain("Ann");
        String slip = organiser.locator(".slips .code").innerText();
        journeys.open(organiser, election);

        Page phone = Browsers.phone();
        int project = 0;
        for (String code : List.of(awaitMail(address, 1).code(), slip)) {
            phone.navigate(election.path() + "/vote#" + code);
            button(phone, "Continue").click();
            Journeys.castFor(phone, ++project);
        }

        organiser.navigate(election.staffPath() + "/desk");
        link(organiser, "Add a newcomer").click();
        field(organiser, "Name").fill("bo roe");
        button(organiser, "Add this person").click();
        organiser.getByText("Bo Roe (2) is on the roll already").first().waitFor();
        Browsers.inspect(organiser, "roll-newcomer");
        field(organiser, "Name").fill("Cy Park");
        button(organiser, "Add this person").click();
        organiser.getByText("This person is on the roll now").waitFor();
        Browsers.inspect(organiser, "desk-person");
        String desk = organiser.url();
        organiser.navigate(election.staffPath() + "/roll");
        Browsers.inspect(organiser, "roll");
        organiser.navigate(desk);
        button(organiser, "Let them vote on this device").click();
        organiser.getByText("Signed in as Cy Park").waitFor();
        link(organiser, "Rank the projects").click();
        Journeys.castFor(organiser, 3);
        organiser.navigate(desk);
        assertThat(organiser.url()).contains("/staff/sign-in");

        assertThat(journeys.result(phone, election)).contains("Project 3");
        assertThat(fixtures.sealedRankings(fixtures.reload(election))).containsExactlyInAnyOrder("1", "2", "3");
        phone.context().close();
        organiser.context().close();
    }

    @Test
    void aDistrictCanBeCorrectedUntilItsVoterHasVotedAndAnOldSessionGetsNoSecondDistrict() {
        Election draft = fixtures.draft();
        Budget north = fixtures.addDistrict(draft, "North");
        Budget south = fixtures.addDistrict(draft, "South");
        fixtures.enrol(draft, Fixtures.person(1, "1", "Ann", "", "North"));
        String code =
                journeys.api(201, "POST", draft, "/codes", "{'forRoll': true}").getString("codes[0].code");
        Election election = fixtures.open(draft);
        String person =
                "/voters/" + journeys.api(200, "GET", election, "/voters", "").getLong("[0].id");
        Client before = Fixtures.voter(election, code);

        assertThat(journeys.api(200, "PATCH", election, person, "{'district': 'south'}")
                        .getString("district"))
                .isEqualTo("South");
        assertThat(before.post(election.path() + "/vote/" + north.id() + "/cast", "ranking", "6")
                        .expect(409)
                        .text())
                .contains("district was corrected");
        Fixtures.voter(election, code)
                .post(election.path() + "/vote/" + south.id() + "/cast", "ranking", "9")
                .expect(200);
        assertThat(journeys.api(422, "PATCH", election, person, "{'district': 'North'}")
                        .getString("detail"))
                .contains("has voted");
        assertThat(journeys.api(200, "PATCH", election, person, "{'name': 'Ann Lee'}")
                        .getString("district"))
                .isEqualTo("South");
    }

    @Test
    void theRollIsListedSearchedAndExportedForOrganisersAndSaysWhoVotedOnlyAfterTheClose() {
        Election draft = fixtures.draft();
        fixtures.enrol(
                draft,
                IntStream.rangeClosed(1, 60)
                        .mapToObj(n -> Fixtures.person(n, "0" + n, n == 1 ? "=Zoë" : "Person " + n, "", ""))
                        .toArray(Entry[]::new));
        String code =
                journeys.api(201, "POST", draft, "/codes", "{'forRoll': true}").getString("codes[0].code");
        Election election = fixtures.open(draft);
        Fixtures.vote(election, code, "1");
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String path = election.staffPath() + "/roll";

        var page = organiser.get(path).html();
        assertThat(page.select("#people li")).hasSize(50);
        assertThat(organiser
                        .get(page.select("a:contains(The next)").attr("href"))
                        .html()
                        .select("#people li"))
                .hasSize(10);
        assertThat(organiser
                        .post(path, "search", "zoe")
                        .html()
                        .select("#people strong")
                        .eachText())
                .containsExactly("=Zoë");
        assertThat(organiser
                        .post(path + "/new", "name", "Other", "reference", "01")
                        .expect(422)
                        .error("reference"))
                .contains("Someone else");
        assertThat(organiser
                        .get(path + "/export?format=csv")
                        .response()
                        .asString()
                        .lines())
                .hasSize(61)
                .contains("01,'=Zoë,,,staff,yes");
        fixtures.close(election);
        assertThat(organiser
                        .get(path + "/export?format=csv")
                        .response()
                        .asString()
                        .lines())
                .contains("01,'=Zoë,,,staff,yes,yes", "02,Person 2,,,staff,yes,no");
    }
}
