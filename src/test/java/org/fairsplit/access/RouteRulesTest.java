package org.fairsplit.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.LetIn;
import org.fairsplit.testing.Routes;
import org.junit.jupiter.api.Test;

/** Walks every route as every kind of visitor. */
@QuarkusTest
class RouteRulesTest {
    /** Who each audience lets in, written out apart from the code that decides it. */
    private static final Map<Audience, Set<String>> ADMITTED = Map.of(
            Audience.STAFF, Set.of("administrator", "organiser", "clerk", "observer", "outsider"),
            Audience.CREATORS, Set.of("administrator", "organiser", "outsider"),
            Audience.ADMINISTRATORS, Set.of("administrator"),
            Audience.TEAM, Set.of("administrator", "organiser", "clerk", "observer"),
            Audience.READERS, Set.of("administrator", "organiser", "observer"),
            Audience.DESK, Set.of("administrator", "organiser", "clerk"),
            Audience.ORGANISERS, Set.of("administrator", "organiser"));

    private static final String GUARD_REFUSAL = "Your role does not allow this";

    @Inject
    Fixtures fixtures;

    @Test
    void everyRouteStatesARuleThatFitsItsPlace() {
        assertThat(Routes.all()).hasSizeGreaterThan(60).allSatisfy(route -> {
            assertThat(route.audience()).as("the rule of " + route).isNotNull();
            boolean aboutOneElection = route.path().contains("{electionId");
            assertThat(route.audience().needsElection())
                    .as(route + " checks the role in its election")
                    .isEqualTo(aboutOneElection);
            if (aboutOneElection
                    && !route.method().equals("GET")
                    && !route.path().endsWith("/preview")) {
                assertThat(route.audience())
                        .as(route + " is closed to observers")
                        .isIn(Audience.DESK, Audience.ORGANISERS);
            }
            if (route.path().startsWith("/staff") && route.audience() == Audience.ANYONE) {
                assertThat(route.path()).matches("/staff/(sign-in|welcome|signed-out).*");
            }
        });
    }

    @Test
    void everyRouteHoldsEveryRoleToItsRule() {
        Election election = fixtures.open(fixtures.draft());
        Map<String, Staff> people = Map.of(
                "administrator", fixtures.staff(Level.ADMINISTRATOR),
                "organiser", fixtures.organiser(),
                "clerk", fixtures.member(election, Role.CLERK),
                "observer", fixtures.member(election, Role.OBSERVER),
                "outsider", fixtures.staff(Level.ORGANISER));
        people.forEach((who, person) -> {
            Client browser = fixtures.signedIn(person);
            Client script = new Client().header("Authorization", "Bearer " + fixtures.apiToken(person));
            for (Routes.Route route : guarded()) {
                var answer = call(route.api() ? script : browser, route, election);
                String what = who + " at " + route;
                // A 400 or a 404 could come from before the guard, or from no route at all.
                assertThat(answer.response().header(LetIn.HEADER))
                        .as(what)
                        .isEqualTo(ADMITTED.get(route.audience()).contains(who) ? route.handler() : null);
                if (ADMITTED.get(route.audience()).contains(who)) {
                    assertThat(answer.status())
                            .as(what + ": " + answer.text())
                            .isNotIn(401, 405)
                            .isLessThan(500);
                    assertThat(answer.text()).as(what).doesNotContain(GUARD_REFUSAL);
                    assertThat(String.valueOf(answer.response().header("Location")))
                            .as(what)
                            .doesNotContain("sign-in");
                } else if (who.equals("outsider") && route.audience().needsElection()) {
                    assertThat(answer.status()).as(what).isEqualTo(404);
                } else {
                    assertThat(answer.expect(403).text()).as(what).contains(GUARD_REFUSAL);
                }
                if (browser.cookie("staff").isEmpty()) {
                    browser = fixtures.signedIn(person);
                }
            }
        });
    }

    @Test
    void withNoRoleEveryGuardedRouteAsksForASignIn() {
        Election election = fixtures.open(fixtures.draft());
        var nobody = new Client();
        for (Routes.Route route : guarded()) {
            var answer = call(nobody, route, election).expect(route.api() ? 401 : 303);
            if (!route.api()) {
                assertThat(answer.response().header("Location"))
                        .as(route.toString())
                        .startsWith("/staff/sign-in");
            }
        }
    }

    @Test
    void everyFormIsRefusedWithoutItsCsrfToken() {
        Election election = fixtures.open(fixtures.draft());
        Client administrator = fixtures.signedIn(fixtures.staff(Level.ADMINISTRATOR));
        for (Routes.Route route : Routes.all()) {
            if (!route.method().equals("GET") && !route.api()) {
                String path = route.filledFor(election);
                assertThat(administrator
                                .postOnce(path, "csrf-token", "forged")
                                .expect(400)
                                .text())
                        .contains("load the page again");
                for (String type : List.of("text/plain", "application/json")) {
                    assertThat(administrator
                                    .send(
                                            path,
                                            request -> request.contentType(type)
                                                    .body("{}")
                                                    .post(path))
                                    .status())
                            .as(type + " to " + route)
                            .isIn(400, 415);
                }
            }
        }
    }

    private static List<Routes.Route> guarded() {
        return Routes.all().stream()
                .filter(route -> route.audience() != Audience.ANYONE)
                .toList();
    }

    private static Client.Answer call(Client client, Routes.Route route, Election election) {
        String path = route.filledFor(election);
        if (route.method().equals("GET")) {
            return client.send(path, request -> request.get(path));
        }
        return route.api()
                ? client.send(
                        path,
                        request -> request.contentType("application/json")
                                .body("{}")
                                .request(route.method(), path))
                : client.postOnce(path);
    }
}
