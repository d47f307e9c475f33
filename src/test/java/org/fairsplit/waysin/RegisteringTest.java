package org.fairsplit.waysin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.field;
import static org.fairsplit.testing.Browsers.link;
import static org.fairsplit.testing.MailServer.awaitMail;
import static org.fairsplit.testing.MailServer.inbox;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RegisteringTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    Sql sql;

    @Test
    void fromSetUpToResultWithApproval() {
        Election election = fixtures.draft();
        fixtures.addDistrict(election, "North");
        String address = "ann" + election.id() + "@pupils.school.example";
        Page organiser = journeys.organiser();
        journeys.chooseWayIn(organiser, election, "They register with their e-mail address");
        organiser.navigate(election.staffPath() + "/voters");
        link(organiser, "Ways in").click();
        organiser.getByLabel("Only addresses at these domains").fill("@School.example");
        field(organiser, "What people declare (optional)").fill("I am a pupil here.");
        field(organiser, "Yes").check();
        Browsers.inspect(organiser, "ways-in");
        button(organiser, "Save").click();
        organiser.getByText("The ways in are saved").waitFor();
        journeys.open(organiser, election);

        Page pupil = Browsers.phone();
        pupil.navigate(election.path() + "/vote");
        Browsers.inspect(pupil, "register-entry");
        link(pupil, "Register to vote").click();
        field(pupil, "Your full name").fill("Ann O’Lee");
        field(pupil, "Your e-mail address").fill("ann@notschool.example");
        button(pupil, "Register").click();
        assertThat(pupil.locator(".notice.problem").innerText())
                .contains("Use your address at school.example", "Choose your district", "only if this is true");
        Browsers.inspect(pupil, "register");
        field(pupil, "Your e-mail address").fill(address);
        pupil.getByLabel("North").check();
        pupil.getByLabel("I am a pupil here.").check();
        button(pupil, "Register").click();
        pupil.getByText("The organiser checks each registration").waitFor();
        Browsers.inspect(pupil, "registered");

        organiser.navigate(election.staffPath());
        link(organiser, "See them").click();
        Browsers.inspect(organiser, "registrations");
        button(organiser, "Approve").click();
        pupil.navigate(awaitMail(address, 1).link().replace("http://fairsplit.test", ""));
        button(pupil, "Continue").click();
        pupil.getByText("Signed in as Ann O’Lee").waitFor();
        assertThat(pupil.locator(".panel").count()).isEqualTo(2);
        link(pupil, "Rank the projects").first().click();
        Journeys.castFor(pupil, 3);
        assertThat(journeys.result(pupil, election)).contains("Project 3");
        assertThat(fixtures.sealedRankings(fixtures.reload(election))).containsExactly("3");
        pupil.context().close();
        organiser.context().close();
    }

    @Test
    void theFormTellsNobodyWhoRegisteredAndFloodsNoMailbox() throws Exception {
        Election election = fixtures.open(fixtures.draft("identification", "register"));
        String mailbox = "jo" + election.id();
        Set<String> answers = new HashSet<>();
        for (String local : List.of(mailbox, mailbox + "+a", "j.o" + election.id(), mailbox, mailbox, mailbox + "+b")) {
            answers.add(register(election, "Jo Doe", local + "@example.org").text());
            awaitMail(mailbox + "@example.org", 1);
        }
        assertThat(answers).hasSize(1);
        assertThat(sql.exists("select from queued_mail where election_id = ?", election.id()))
                .isFalse();
        assertThat(inbox(mailbox + "+a@example.org")).isEmpty();
        assertThat(fixtures.signedIn(fixtures.organiser())
                        .get(election.staffPath() + "/registrations")
                        .text())
                .contains(
                        "may vote: 1",
                        "This may be Jo Doe (" + mailbox + "@example.org)",
                        "Variants of one address " + mailbox + "@example.org");
        new Client()
                .post(election.path() + "/register", "name", "Visit spam.example", "email", "victim@example.org")
                .expect(422);

        long waiting = journeys.api(200, "GET", election, "/registrations", "").getLong("[0].id");
        journeys.api(204, "POST", election, "/registrations/" + waiting + "/decline", "");
        journeys.api(404, "POST", election, "/registrations/" + waiting + "/approve", "");
        fixtures.close(election);
        assertThat(sql.exists("select from registration where election_id = ?", election.id()))
                .isFalse();
    }

    @Test
    void someoneWhoRegistersBeforeTheOpeningGetsTheirCodeThen() throws Exception {
        Election election = fixtures.draft("identification", "register");
        journeys.api(200, "POST", election, "/schedule", "");
        String address = "early" + election.id() + "@example.org";
        assertThat(register(election, "Eve Early", address).text()).contains("when voting opens");
        assertThat(inbox(address)).isEmpty();
        assertThat(Fixtures.vote(fixtures.open(election), awaitMail(address, 1).code(), "1"))
                .isNotEmpty();
    }

    @Test
    void someoneWhoMayBeOnTheRollWaitsAndANewMemberOfAHouseholdGetsTheirOwnCode() throws Exception {
        Election draft = fixtures.draft("identification", "register");
        String home = "home" + draft.id() + "@example.org";
        fixtures.enrol(draft, Fixtures.person(1, "1", "Dan Old", "", ""), Fixtures.person(2, "2", "Ann Lee", home, ""));
        Election election = fixtures.open(draft);
        awaitMail(home, 1);
        List<String> names = List.of("Dan M. Old", "Daniel Old", "Old, Daniel", "Eve Old");
        names.forEach(name ->
                register(election, name, "person" + names.indexOf(name) + "x" + election.id() + "@example.org"));
        register(election, "Kid Lee", home);
        awaitMail(home, 2);

        JsonPath waiting = journeys.api(200, "GET", election, "/registrations", "");
        assertThat(waiting.getList("name")).containsExactly("Dan M. Old", "Daniel Old", "Old, Daniel", "Kid Lee");
        journeys.api(204, "POST", election, "/registrations/" + waiting.getLong("[3].id") + "/approve", "");
        assertThat(awaitMail(home, 3).text()).startsWith("Hello Kid Lee,");
    }

    static Client.Answer register(Election election, String name, String address) {
        return new Client()
                .post(election.path() + "/register", "name", name, "email", address)
                .expect(200);
    }
}
