package org.fairsplit.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Fixtures.PASSWORD;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AccountsTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Sql sql;

    @Test
    void anInvitationSetsAPasswordOnce() {
        Client administrator = fixtures.signedIn(fixtures.staff(Level.ADMINISTRATOR));
        String link = linkIn(administrator.post("/staff/accounts", "email", "New.Clerk@example.org", "level", "STAFF"));
        var invited = new Client();
        invited.get(link).expect(200);
        assertThat(invited.post(link, "name", "Clerk", "password", "short")
                        .expect(422)
                        .error("password"))
                .contains("12");
        assertThat(invited.post(link, "name", "Clerk", "password", "Password123456!")
                        .expect(422)
                        .error("password"))
                .contains("easy to guess");
        assertThat(invited.post(link, "name", "Clerk", "password", PASSWORD).path())
                .isEqualTo("/staff");
        new Client()
                .post(link, "name", "Someone else", "password", PASSWORD + " two")
                .expect(404);
        assertThat(signIn("new.clerk@example.org", PASSWORD).path()).isEqualTo("/staff");
        administrator
                .post("/staff/accounts", "email", "new.clerk@example.org", "level", "STAFF")
                .expect(422);
    }

    @Test
    void disablingAndResettingEndSessionsAndPasswords() {
        Staff self = fixtures.staff(Level.ADMINISTRATOR);
        Client administrator = fixtures.signedIn(self);
        Staff person = fixtures.staff(Level.STAFF);
        String account = "/staff/accounts/" + person.id();

        Client session = fixtures.signedIn(person);
        administrator.post(account + "/disabled", "disabled", true).expect(200);
        assertThat(session.get("/staff").path()).isEqualTo("/staff/sign-in");
        signIn(person.email(), PASSWORD).expect(422);

        administrator.post(account + "/disabled", "disabled", false).expect(200);
        session = fixtures.signedIn(person);
        String link = linkIn(administrator.post(account + "/reset"));
        assertThat(session.get("/staff").path()).isEqualTo("/staff/sign-in");
        signIn(person.email(), PASSWORD).expect(422);
        assertThat(new Client()
                        .post(link, "name", "Back", "password", "quite another phrase")
                        .path())
                .isEqualTo("/staff");

        administrator
                .post("/staff/accounts/" + self.id() + "/disabled", "disabled", true)
                .expect(409);
    }

    @Test
    void aSessionEndsAtSignOutAndWhenIdle() {
        Staff person = fixtures.staff(Level.STAFF);
        Client session = fixtures.signedIn(person);
        Client copy =
                new Client().header("Cookie", "staff=" + session.cookie("staff").orElseThrow());
        assertThat(copy.send("/staff", request -> request.get("/staff")).status())
                .isEqualTo(200);
        session.post("/staff/sign-out");
        assertThat(copy.get("/staff").path()).isEqualTo("/staff/sign-in");

        session = fixtures.signedIn(person);
        sql.update(
                "update staff_token set last_used_at = now() - interval '61 minutes' where account_id = ?",
                person.id());
        assertThat(session.get("/staff/profile").path()).startsWith("/staff/sign-in?next=");
    }

    @Test
    void changingThePasswordNeedsTheOldOneAndSignsOtherBrowsersOut() {
        Staff person = fixtures.staff(Level.STAFF);
        Client here = fixtures.signedIn(person);
        Client elsewhere = fixtures.signedIn(person);
        here.post("/staff/profile/password", "currentPassword", "wrong", "password", "quite another phrase")
                .expect(422);
        assertThat(here.post("/staff/profile/password", "currentPassword", PASSWORD, "password", "quite another phrase")
                        .path())
                .isEqualTo("/staff/profile");
        assertThat(elsewhere.get("/staff").path()).isEqualTo("/staff/sign-in");
    }

    @Test
    void guessingOnePasswordIsStoppedWithoutLockingTheAddressOut() {
        Staff target = fixtures.staff(Level.STAFF);
        assertThat(IntStream.range(0, 11)
                        .map(guess -> signIn(target.email(), "guess " + guess).status())
                        .toArray())
                .startsWith(422)
                .endsWith(429);
        signIn(target.email(), PASSWORD).expect(429);
        assertThat(signIn(fixtures.organiser().email(), PASSWORD).path()).isEqualTo("/staff");
    }

    @Test
    void signingInLeadsOnlyToStaffPagesOfThisSite() {
        for (String next : List.of("//example.org", "https://example.org/staff", "/staff/../e", "/staff\r\nX: y")) {
            var answer = new Client()
                    .postOnce(
                            "/staff/sign-in",
                            "email",
                            fixtures.organiser().email(),
                            "password",
                            PASSWORD,
                            "next",
                            next);
            assertThat(answer.response().header("Location")).isEqualTo("/staff");
            assertThat(answer.response().headers().getValues("Set-Cookie"))
                    .anySatisfy(cookie -> assertThat(cookie)
                            .startsWith("staff=")
                            .containsIgnoringCase("HttpOnly")
                            .contains("SameSite=Lax"));
        }
    }

    @Test
    void anOrganiserAddsExistingAccountsToTheTeamAndCannotCreateOne() {
        Election election = fixtures.draft();
        Staff person = fixtures.staff(Level.STAFF);
        Client organiser = fixtures.signedIn(fixtures.organiser());
        Client member = fixtures.signedIn(person);
        String team = election.staffPath() + "/team";

        assertThat(organiser
                        .post(team, "email", "nobody@example.org", "role", "CLERK")
                        .expect(422)
                        .error("email"))
                .contains("administrator");
        assertThat(member.get("/staff").text()).doesNotContain(election.title().main());
        organiser.post(team, "email", person.email(), "role", "OBSERVER").expect(200);
        assertThat(member.get("/staff").text()).contains(election.title().main());
        organiser.post(team + "/" + person.id() + "/remove").expect(200);
        member.get(election.staffPath()).expect(404);
    }

    private static Client.Answer signIn(String email, String password) {
        return new Client().post("/staff/sign-in", "email", email, "password", password);
    }

    private static String linkIn(Client.Answer answer) {
        return URI.create(answer.expect(200).text(".notice code")).getPath();
    }
}
