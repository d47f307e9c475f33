package org.fairsplit.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.awaitility.Awaitility;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a script can do to many projects, copies and rehearsals. */
@QuarkusTest
class TownApiTest {
    @Inject
    Fixtures fixtures;

    private Script script;

    @BeforeEach
    void signIn() {
        script = new Script(fixtures.apiToken(fixtures.organiser()));
    }

    @Test
    void projectsAreMovedAndRemovedAllOrNothing() {
        Election election = fixtures.draft();
        long north = fixtures.addDistrict(election, "North").id();
        String projects = "/elections/" + election.id() + "/projects";
        long foreign = fixtures.draft().budgets().get(0).id();
        assertThat(script.call(422, "POST", projects + "/move", "{'projects': [1], 'budgetId': " + foreign + "}")
                        .getList("errors.field"))
                .containsExactly("budgetId");
        assertThat(script.call(422, "POST", projects + "/remove", "{'projects': [1, 99]}")
                        .getString("errors[0].message"))
                .contains("99");
        assertThat(script.call(200, "POST", projects + "/move", "{'projects': [1, 2], 'budgetId': " + north + "}")
                        .getList("number"))
                .containsExactly(3, 4, 5, 1, 2, 6, 7, 8);
        assertThat(script.call(200, "POST", projects + "/remove", "{'projects': [3, 8]}")
                        .getList("number"))
                .containsExactly(4, 5, 1, 2, 6, 7);
        fixtures.open(election);
        script.call(409, "POST", projects + "/move", "{'projects': [4], 'budgetId': " + north + "}");
        script.call(409, "POST", projects + "/remove", "{'projects': [4]}");
    }

    @Test
    void aProjectsPictureAndCoordinatesAreSetCopiedAndRemoved() throws IOException {
        String election = "/elections/" + fixtures.draft().id();
        String project = election + "/projects/1";
        String base64 = Base64.getEncoder()
                .encodeToString(Files.readAllBytes(Path.of("src/test/resources/pictures/lossy.webp")));
        assertThat(script.call(422, "PUT", project + "/picture", "{'base64': 'AAAA', 'pictureAlt': 'A'}")
                        .getString("errors[0].message"))
                .contains("not a JPEG");
        assertThat(script.call(422, "PUT", project + "/picture", "{'base64': '" + base64 + "'}")
                        .getList("errors.field"))
                .containsExactly("pictureAlt");
        String picture = script.call(
                        200, "PUT", project + "/picture", "{'base64': '" + base64 + "', 'pictureAlt': 'Two colours'}")
                .getString("picture");
        assertThat(new Client().get(picture).expect(200).response().contentType())
                .isEqualTo("image/jpeg");
        script.call(422, "PATCH", project, "{'coordinates': {'latitude': 51.5}}");
        script.call(200, "PATCH", project, "{'coordinates': {'latitude': 51.5, 'longitude': -1}}");

        long copy = script.call(201, "POST", election + "/copy", "{'withProjects': true}")
                .getLong("id");
        JsonPath copied = script.get("/elections/" + copy + "/projects");
        assertThat(List.of(
                        copied.getString("[0].picture"),
                        copied.getString("[0].coordinates.latitude"),
                        copied.getString("[0].coordinates.longitude")))
                .containsExactly(picture, "51.5", "-1.0");
        assertThat(script.call(200, "PATCH", project, "{'coordinates': {}}").getString("coordinates"))
                .isNull();
        assertThat(script.call(200, "PUT", project + "/picture", "{'base64': ''}")
                        .getString("picture"))
                .isNull();
    }

    @Test
    void aRehearsalIsFilledClosedAndOffersItsFileForPabulib() {
        Election real = fixtures.draft("timeZone", "UTC");
        JsonPath rehearsal = script.call(201, "POST", "/elections/" + real.id() + "/rehearsal", null);
        String path = "/elections/" + rehearsal.getLong("id");
        script.call(422, "POST", path + "/made-up-ballots", "{'voters': 0}");
        assertThat(script.call(200, "POST", path + "/made-up-ballots", "{'voters': 30}")
                        .getInt("ballots"))
                .isEqualTo(30);
        script.call(200, "POST", path + "/close", "{}");
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> script.get(path).getString("state").equals("published"));

        String files = "/public/elections/" + rehearsal.getString("slug") + "/budgets/"
                + rehearsal.getLong("budgets[0].id") + "/files";
        String counted =
                script.send("GET", files + "/ballots.pb", null).response().asString();
        assertThat(script.get(files).getList("name")).as("UTC tells no country").doesNotContain("pabulib.pb");
        script.call(422, "PUT", path + "/country", "{'country': 'XX'}");
        for (String country : List.of("FR;France", "TR;TR")) {
            script.call(200, "PUT", path + "/country", "{'country': '" + country.substring(0, 2) + "'}");
            assertThat(script.send("GET", files + "/pabulib.pb", null)
                            .expect(200)
                            .response()
                            .asString())
                    .contains("\ncountry" + country.substring(2) + "\n", "num_votes;30");
        }
        assertThat(script.send("GET", files + "/ballots.pb", null).response().asString())
                .isEqualTo(counted);

        fixtures.open(real);
        script.call(409, "POST", "/elections/" + real.id() + "/made-up-ballots", "{}");
        script.call(422, "POST", "/elections/" + real.id() + "/close", "{}");
    }
}
