package org.fairsplit.organising.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairsplit.access.Role;
import org.fairsplit.access.Staff;
import org.fairsplit.access.Teams;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.results.Results;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RehearsingTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Elections elections;

    @Inject
    Teams teams;

    @Inject
    Results results;

    @Test
    void aRehearsalIsFilledAtAPressAndClosesWithoutAReason() {
        Election election = fixtures.draft();
        fixtures.addDistrict(election, "North");
        fixtures.addDistrict(election, "South");
        Page page = Browsers.desktop();
        Browsers.signIn(page, fixtures.organiser());
        page.navigate(election.staffPath());
        Browsers.button(page, "Rehearse with test ballots").click();
        Browsers.button(page, "Add made-up ballots").click();
        assertThat(page.locator(".notice.success").innerText()).startsWith("400 made-up ballots");
        assertThat(page.locator(".codes li").count()).isEqualTo(10);
        Browsers.inspect(page, "rehearsal-filled");
        Browsers.link(page, "Close voting now").click();
        Browsers.button(page, "Close voting now").click();

        Election rehearsal =
                fixtures.awaitState(elections.rehearsalOf(election.id()).orElseThrow(), State.PUBLISHED);
        assertThat(rehearsal.budgets())
                .extracting(
                        budget -> results.published(rehearsal, budget).outcome().ballots())
                .containsExactly(200L, 100L, 100L);
        assertThat(new Client().get(rehearsal.path() + "/log").expect(200).text())
                .doesNotContain("NOT_FOUND");
        String file = Results.path(rehearsal, rehearsal.budgets().get(1)) + "/files/pabulib.pb";
        assertThat(new Client().get(file).expect(200).response().asString())
                .as("the time zone's country")
                .contains("country;Poland");
        page.navigate(rehearsal.staffPath() + "/results");
        page.getByText("Giving the ballots to researchers").click();
        Browsers.inspect(page, "result-country");
        Browsers.field(page, "Country").selectOption("CZ");
        Browsers.button(page, "Save the country").click();
        page.locator(".notice.success").first().waitFor();
        assertThat(new Client().get(file).response().asString()).contains("country;Czechia");
        page.context().close();
    }

    @Test
    void aCopyProposesALaterTitleAndKeepsTheTeamIfAsked() {
        Client organiser = fixtures.signedIn(fixtures.organiser());
        Map.of(
                        "Budget 2090",
                        "Budget 2091",
                        "Fund 2089/90 for 2000 trees",
                        "Fund 2090/91 for 2000 trees",
                        "Our money",
                        "Our money 2091")
                .forEach((title, proposed) -> {
                    Election old = fixtures.draftWith(
                            0, "title", title, "opensAt", "2090-05-01T10:00", "closesAt", "2090-05-08T10:00");
                    assertThat(organiser.get(old.staffPath() + "/copy").value("title"))
                            .isEqualTo(proposed);
                });
        Election election = fixtures.draft();
        Staff clerk = fixtures.member(election, Role.CLERK);
        for (boolean withTeam : List.of(false, true)) {
            String path = organiser
                    .post(election.staffPath() + "/copy", "title", "Next", "withTeam", withTeam)
                    .expect(200)
                    .path();
            assertThat(teams.roleOf(clerk, Long.parseLong(path.replaceAll("\\D", ""))))
                    .isEqualTo(withTeam ? Optional.of(Role.CLERK) : Optional.empty());
        }
    }
}
