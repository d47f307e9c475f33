package org.fairsplit.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Furnished;
import org.fairsplit.testing.Routes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A role is held in one election, so what belongs to another must be out of reach under its address. */
@QuarkusTest
class OtherElectionsIdsTest {
    private static final Pattern OWNED = Pattern.compile("\\{(budget|voter|batch|account|upload|registration)Id\\b");
    private static final Object[] FIELDS = {
        "name",
        "Changed",
        "label",
        "Changed",
        "ballots",
        "1",
        "reason",
        "Changed",
        "ranking",
        "1",
        "seed",
        "1",
        "approved",
        true,
        "revoked",
        true,
        "import",
        true
    };

    @Inject
    Fixtures fixtures;

    @Inject
    Furnished furnished;

    @Inject
    Sql sql;

    @ParameterizedTest
    @EnumSource(
            value = State.class,
            names = {"DRAFT", "OPEN", "PUBLISHED"})
    void noRouteReachesWhatBelongsToAnotherElection(State state) {
        Furnished.Site own = site(state);
        Furnished.Site other = site(state);
        Staff administrator = fixtures.staff(Level.ADMINISTRATOR);
        Client browser = fixtures.signedIn(administrator);
        Client script = new Client().header("Authorization", "Bearer " + fixtures.apiToken(administrator));
        String before = contents(other.election());
        int reachedWithOwnIds = 0;
        List<String> reached = new ArrayList<>();

        for (Routes.Route route : Routes.all()) {
            // The search of a preview is over the whole election, and never reads the budget in its address.
            if (route.path().endsWith("/preview/matching")
                    || !OWNED.matcher(route.path()).find()
                    || !route.path().matches(".*\\{(electionId|slug).*")) {
                continue;
            }
            Client client = route.api() ? script : browser;
            List<String> parameters = new ArrayList<>(other.ids().keySet());
            for (String foreign : parameters) {
                Map<String, String> ids = new HashMap<>(own.ids());
                ids.put(foreign, other.ids().get(foreign));
                String path = own.address(route, new Furnished.Site(other.election(), ids));
                if (!path.equals(own.address(route))) {
                    Client.Answer answer = call(client, route, path);
                    boolean sentToSignIn =
                            String.valueOf(answer.response().header("Location")).matches("/e/[^/]+/vote(\\?.*)?");
                    if (!sentToSignIn && !Set.of(404, 409, 422).contains(answer.status())) {
                        reached.add(route + " with another's " + foreign + ": " + answer.status());
                    }
                }
            }
            if (route.method().equals("GET")
                    && call(client, route, own.address(route)).status() == 200) {
                reachedWithOwnIds++;
            }
        }

        assertThat(reached).isEmpty();
        assertThat(contents(other.election())).isEqualTo(before);
        assertThat(reachedWithOwnIds)
                .as("routes that answer to the election's own ids")
                .isGreaterThan(8);
    }

    private Furnished.Site site(State state) {
        return state == State.DRAFT
                ? furnished.draft()
                : state == State.OPEN ? furnished.open() : furnished.counted(state);
    }

    private String contents(Election election) {
        return Stream.of("voter", "budget", "project", "code_batch", "registration", "election_role", "audit_entry")
                        .map(table -> sql.all(
                                        String.class,
                                        "select t::text from " + table + " t where election_id = ? order by 1",
                                        election.id())
                                .toString())
                        .collect(Collectors.joining("\n"))
                + sql.all(
                        String.class,
                        "select p::text from paper_batch p join budget b on b.id = budget_id where election_id = ?",
                        election.id());
    }

    private static Client.Answer call(Client client, Routes.Route route, String path) {
        if (route.method().equals("GET")) {
            return client.send(path, request -> request.get(path));
        }
        return route.api()
                ? client.send(
                        path,
                        request -> request.contentType("application/json")
                                .body("{}")
                                .request(route.method(), path))
                : client.postOnce(path, FIELDS);
    }
}
