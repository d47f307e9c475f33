package org.fairsplit.waysin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.link;
import static org.fairsplit.testing.MailServer.awaitMail;
import static org.fairsplit.waysin.RegisteringTest.register;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.testing.MailServer;
import org.fairsplit.voters.CodeBatches;
import org.junit.jupiter.api.Test;

/** Names cannot show whether someone who registers is on the roll, so an organiser decides. */
@QuarkusTest
class RegisteringBesideARollTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    CodeBatches batches;

    @Test
    void someoneWhoVotedBySlipAndRegistersUnderAnotherFormOfTheirNameCountsOnce() {
        Election draft = fixtures.draft();
        fixtures.enrol(draft, Fixtures.person(1, "7", "Katarzyna Maria Mazur", "", ""));
        List<String> slips = new ArrayList<>();
        batches.forEach(
                draft.id(),
                batches.issueForRoll(fixtures.organiser(), draft.id()),
                0,
                1,
                slip -> slips.add(slip.code()));
        Page organiser = journeys.organiser();
        journeys.chooseWayIn(organiser, draft, "They register with their e-mail address");
        assertThat(journeys.api(200, "GET", draft, "/ways-in", "").getBoolean("approval"))
                .isTrue();
        organiser.navigate(draft.staffPath() + "/ways-in");
        assertThat(organiser.locator("#approval").innerText()).contains("vote a second time");
        Browsers.inspect(organiser, "ways-in-with-a-roll");
        Election election = fixtures.open(fixtures.reload(draft));
        Fixtures.vote(election, slips.get(0), "1");

        String address = "kasia" + election.id() + "@example.org";
        register(election, "Kasia Mazur", address);
        organiser.navigate(election.staffPath() + "/registrations");
        Browsers.inspect(organiser, "registrations-with-a-roll");
        link(organiser, "Look on the roll").click();
        Browsers.inspect(organiser, "same-person");
        button(organiser, "The same person").click();
        organiser.getByText("Nobody is waiting").waitFor();
        organiser.context().close();

        Fixtures.vote(election, awaitMail(address, 1).code(), "2");
        assertThat(fixtures.sealedRankings(fixtures.close(election))).containsExactly("2");
    }

    @Test
    void loadingTheFirstRollInThePagesTurnsApprovalOnOnce() {
        Election election = fixtures.draft("identification", "register");
        Page organiser = journeys.organiser();

        load(organiser, election, "1,Ann Lee");
        assertThat(journeys.api(200, "GET", election, "/ways-in", "").getBoolean("approval"))
                .isTrue();

        journeys.api(200, "PATCH", election, "/ways-in", "{'approval': false}");
        load(organiser, election, "3,Cy Poe");
        assertThat(journeys.api(200, "GET", election, "/ways-in", "").getBoolean("approval"))
                .isFalse();
        organiser.context().close();
    }

    @Test
    void aScriptKeepsItsDefaultIsWarnedAndCanTurnApprovalOnDuringTheVote() throws Exception {
        Election draft = fixtures.draft("identification", "register");
        String listed = "listed" + draft.id() + "@example.org";
        journeys.api(
                200,
                "POST",
                draft,
                "/voters",
                "{'voters': [{'reference': '7', 'name': 'Jan Maria Mazur', 'email': '" + listed + "'}]}");
        assertThat(journeys.api(200, "GET", draft, "/ways-in", "").getBoolean("approval"))
                .isFalse();
        assertThat(journeys.api(200, "GET", draft, "/checklist", "")
                        .getList("text")
                        .toString())
                .contains("vote a second time");
        Election election = fixtures.open(fixtures.reload(draft));
        awaitMail(listed, 1);
        journeys.api(200, "PATCH", election, "/ways-in", "{'approval': true}");

        String other = "other" + election.id() + "@example.org";
        register(election, "Jan Mazur", other);
        String same = "/registrations/"
                + journeys.api(200, "GET", election, "/registrations", "").getLong("[0].id") + "/same-person";
        long jan = journeys.api(200, "GET", election, "/voters", "").getLong("[0].id");
        journeys.api(404, "POST", election, same, "{'voterId': " + (jan + 1) + "}");
        journeys.api(204, "POST", election, same, "{'voterId': " + jan + "}");

        // Whoever registered may only have borrowed the name, so the roll's own address gets the code.
        awaitMail(listed, 2);
        assertThat(MailServer.inbox(other)).isEmpty();
        assertThat(journeys.api(200, "GET", election, "/voters", "").getList("email"))
                .containsExactly(listed);
    }

    @Test
    void anOrganisersAnswerOutlastsApprovalBeingTurnedOff() {
        Election draft = fixtures.draft("identification", "register");
        fixtures.enrol(draft, Fixtures.person(1, "7", "Katarzyna Mazur", "mazur" + draft.id() + "@example.org", ""));
        journeys.api(200, "PATCH", draft, "/ways-in", "{'approval': true}");
        Election election = fixtures.open(fixtures.reload(draft));
        String address = "kasia" + election.id() + "@example.org";
        register(election, "Kasia Mazur", address);
        long waiting = journeys.api(200, "GET", election, "/registrations", "").getLong("[0].id");
        long listed = journeys.api(200, "GET", election, "/voters", "").getLong("[0].id");
        journeys.api(
                204, "POST", election, "/registrations/" + waiting + "/same-person", "{'voterId': " + listed + "}");

        journeys.api(200, "PATCH", election, "/ways-in", "{'approval': false}");
        register(election, "Kasia Mazur", address);

        assertThat(journeys.api(200, "GET", election, "/voters", "").getList("name"))
                .containsExactly("Katarzyna Mazur");
    }

    @Test
    void someoneWhoWaitsIsComparedWithAListThatCameAfterThem() {
        Election election = fixtures.draft("identification", "register");
        journeys.api(200, "PATCH", election, "/ways-in", "{'approval': true}");
        journeys.api(200, "POST", election, "/schedule", "");
        register(election, "Dan Old", "dan" + election.id() + "@example.org");

        fixtures.enrol(election, Fixtures.person(1, "7", "Dan Old", "", ""));

        assertThat(journeys.api(200, "GET", election, "/registrations", "").getString("[0].resembles"))
                .contains("Dan Old");
    }

    @Test
    void anyRealNameCanRegisterAndNothingThatAMailWouldMakeALink() {
        Election election = fixtures.draft("identification", "register");
        journeys.api(200, "PATCH", election, "/ways-in", "{'approval': true}");
        journeys.api(200, "POST", election, "/schedule", "");
        List<String> names = List.of(
                "山田　太郎",
                "カルロス・ペレス",
                "Sean O´Test",
                "Muthu s/o Ramasamy",
                "John Doe 3rd",
                "約翰．史密斯",
                "Ann (Annie) Lee",
                "ǃXóõ Nǃxau",
                "𞤀𞤣𞤤𞤢𞤥");
        names.forEach(name -> register(election, name, "name" + names.indexOf(name) + "@example.org"));
        register(election, "Ma.Cristina Cruz", "cruz@example.org");

        assertThat(journeys.api(200, "GET", election, "/registrations", "").getList("name", String.class))
                .containsAll(names)
                .endsWith("Ma. Cristina Cruz");
        for (String name : List.of(
                "t.co/x",
                "go to spam．example",
                "spam.\u200bexample",
                "https://a",
                "a@b",
                "Call 555 0100",
                "Ann \u202eeeL",
                "<b>Ann</b>",
                "...",
                "")) {
            assertThat(new Client()
                            .post(election.path() + "/register", "name", name, "email", "x@example.org")
                            .status())
                    .as(name)
                    .isEqualTo(422);
        }
    }

    private static void load(Page organiser, Election election, String row) {
        organiser.navigate(election.staffPath() + "/voters/import");
        organiser
                .locator("[name=cells]")
                .evaluate("cells => { cells.value = 'Number,Name\\n" + row + "\\n2,Bo Roe'; cells.form.submit(); }");
        button(organiser, "Import 2 rows").click();
        organiser.getByText("The roll is loaded").waitFor();
    }
}
