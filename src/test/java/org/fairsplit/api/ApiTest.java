package org.fairsplit.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Routes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiTest {
    private static final String NEW = """
            {'title': 'API vote', 'organiser': 'Test Town', 'currency': '%s', 'timeZone': 'Europe/Warsaw', 'funding': 'capped',
             'opensAt': '2090-05-01T08:00', 'closesAt': '2090-05-31T18:00:00Z', 'amount': %s, 'translations': {'es': {'title': 'Votación'}}}""";

    @Inject
    Fixtures fixtures;

    private Script script;
    private final Script anyone = new Script(null);

    @BeforeEach
    void signIn() {
        script = new Script(fixtures.apiToken(fixtures.organiser()));
    }

    @Test
    void aScriptRunsAVoteWithDistricts() {
        JsonPath created = script.call(201, "POST", "/elections", NEW.formatted("EUR", "'100000'"));
        String path = "/elections/" + created.getLong("id");
        String open = "/public/elections/" + created.getString("slug");
        assertThat(created.getString("opensAt")).isEqualTo("2090-05-01T06:00:00Z");
        assertThat(created.getString("translations.es.title")).isEqualTo("Votación");
        anyone.call(404, "GET", open, null);
        assertThat(anyone.get("/public/elections").getList("slug")).doesNotContain(created.getString("slug"));
        assertThat(script.get("/elections").getList("slug")).contains(created.getString("slug"));
        assertThat(script.call(409, "POST", path + "/open", null).getString("detail"))
                .contains("no projects");
        assertThat(script.get(path + "/checklist").getList("status")).contains("missing");

        long north = script.call(
                        201, "POST", path + "/budgets", "{'name': 'North', 'district': 'North', 'amount': 500}")
                .getLong("id");
        String load = path + "/budgets/" + created.getLong("budgets[0].id") + "/projects";
        String projects =
                "{'projects': [{'name': 'Park', 'cost': '10.50'}, {'reference': 'B', 'name': 'Pool', 'cost': 20}]}";
        assertThat(script.call(200, "POST", load, projects).getInt("added")).isEqualTo(2);
        assertThat(script.call(200, "POST", load, projects).getInt("unchanged")).isEqualTo(2);
        script.call(
                200, "POST", path + "/budgets/" + north + "/projects", "{'projects': [{'name': 'Bench', 'cost': 5}]}");
        assertThat(script.call(200, "PATCH", path, "{'contact': 'Town hall', 'version': 0}")
                        .getString("title"))
                .isEqualTo("API vote");
        script.call(422, "PATCH", path, "{'contact': 'Library', 'version': 0}");

        String voters =
                "{'voters': [{'reference': '1', 'name': 'Ann', 'district': 'north'}, {'email': 'B@example.org'}]}";
        assertThat(script.call(200, "POST", path + "/voters", voters).getInt("added"))
                .isEqualTo(2);
        JsonPath codes = script.call(201, "POST", path + "/codes", "{'forRoll': true}");
        assertThat(codes.getList("codes.district")).containsExactly("North", "");
        assertThat(script.call(200, "POST", path + "/schedule", null).getString("state"))
                .isEqualTo("scheduled");
        assertThat(script.call(200, "POST", path + "/open", null).getString("state"))
                .isEqualTo("open");

        Client voter = new Client();
        voter.post("/e/" + created.getString("slug") + "/vote", "code", codes.getString("codes[0].code"))
                .expect(200);
        voter.post("/e/" + created.getString("slug") + "/vote/" + north + "/cast", "ranking", "3")
                .expect(200);
        JsonPath turnout = script.get(path + "/turnout");
        assertThat(turnout.getMap(""))
                .containsOnlyKeys("voters", "onRoll", "byDistrict", "byHour")
                .containsEntry("voters", 1)
                .containsEntry("byDistrict", Map.of("North", 1));

        script.call(409, "PATCH", path + "/budgets/" + north, "{'amount': 501, 'reason': 'More'}");
        script.call(
                200,
                "PATCH",
                path + "/budgets/" + north,
                "{'amount': 500, 'name': 'North ward', 'reason': 'Its name'}");
        script.call(200, "POST", path + "/projects/2/withdraw", "{'reason': 'No site'}");
        script.call(200, "POST", path + "/extend", "{'closesAt': '2090-06-01T18:00:00Z', 'reason': 'Storm'}");
        JsonPath shown = anyone.get(open + "/projects");
        assertThat(shown.getList("cost")).containsExactly("10.50", "20.00", "5.00");
        assertThat(shown.getList("withdrawnReason")).containsExactly(null, "No site", null);
        assertThat(script.call(200, "POST", path + "/close", "{'reason': 'Done'}")
                        .getString("state"))
                .isIn("closed", "published");
    }

    @Test
    void amountsAreExactAndNeverAmbiguous() {
        Map.of(
                        "KWD '1.234'",
                        "1.234",
                        "KWD 1.250",
                        "1.250",
                        "EUR 9999999999999.99",
                        "9999999999999.99",
                        "JPY 5.8E9",
                        "5800000000",
                        "EUR '1.500'",
                        "1.50")
                .forEach((sent, saved) -> assertThat(
                                script.call(201, "POST", "/elections", NEW.formatted((Object[]) sent.split(" ")))
                                        .getString("budgets[0].amount"))
                        .isEqualTo(saved));
        for (String amount : List.of(
                "'1,234'", "'1.234'", "-5", "0", "1e999999999", "true", "[1]", "'€5'", "99999999999999999999")) {
            assertThat(script.call(422, "POST", "/elections", NEW.formatted("EUR", amount))
                            .getList("errors.field"))
                    .as(amount)
                    .containsExactly("amount");
        }
    }

    @Test
    void badBodiesAreNamedAndChangeNothing() {
        Election election = fixtures.draft();
        String path = "/elections/" + election.id();
        for (String malformed :
                List.of("{'title': ", "[]", "null", "{} {}", "{'title': 'a', 'title': 'b'}", "{title: 1}", "")) {
            assertThat(script.call(400, "PATCH", path, malformed).getString("detail"))
                    .as(malformed)
                    .contains("JSON")
                    .doesNotContain("jackson", "`");
        }
        Map.of(
                        "{'titel': 'a'}",
                        "titel",
                        "{'title': 5}",
                        "title",
                        "{'takesPaper': 'yes'}",
                        "takesPaper",
                        "{'version': 1.5}",
                        "version",
                        "{'version': 99999999999}",
                        "version",
                        "{'translations': {'xx': {}}}",
                        "translations.xx",
                        "{'translations': {'es': {'name': 'a'}}}",
                        "translations.es.name",
                        "{'closesAt': 'Friday'}",
                        "closesAt")
                .forEach((body, field) -> assertThat(
                                script.call(422, "PATCH", path, body).getList("errors.field"))
                        .as(body)
                        .containsExactly(field));
        script.call(413, "PATCH", path, "{'title': '" + "a".repeat(200_000) + "'}");
        assertThat(script.call(
                                422,
                                "POST",
                                path + "/budgets/" + election.budgets().get(0).id() + "/projects",
                                "{'projects': [{'name': 'Fine', 'cost': 1}, {'cost': 1}, {'name': 'fine', 'cost': 2}, {'name': 'Free'}]}")
                        .getList("errors.field"))
                .containsExactly("projects[1].name", "projects[2].name", "projects[3].cost");
        assertThat(script.call(
                                422,
                                "POST",
                                path + "/voters",
                                "{'voters': [{'reference': '1'}, {'email': 'nobody'}, {'reference': '1'}]}")
                        .getList("errors.field"))
                .containsExactly("voters[1]", "voters[2]");
        assertThat(script.call(422, "POST", path + "/voters", "{'voters': [{'reference': '1'}, {'reference': 2}]}")
                        .getList("errors.field"))
                .containsExactly("voters[1].reference");
        script.call(400, "POST", path + "/voters", "{'voters': [{'reference': '1'}");
        assertThat(script.get(path + "/turnout").getInt("onRoll")).isZero();
        assertThat(fixtures.reload(election).revision()).isEqualTo(election.revision());
    }

    @Test
    void onlyABearerTokenSignsInAndOnlyJsonIsTaken() {
        String session = fixtures.signedIn(fixtures.organiser()).cookie("staff").orElseThrow();
        RestAssured.given()
                .cookie("staff", session)
                .get("/api/v1/elections")
                .then()
                .statusCode(401);
        new Script(session).call(401, "GET", "/elections", null);
        var form = RestAssured.given()
                .auth()
                .preemptive()
                .oauth2(fixtures.apiToken(fixtures.organiser()))
                .formParam("title", "a")
                .post("/api/v1/elections");
        assertThat(form.statusCode()).isEqualTo(415);
        assertThat(form.jsonPath().getString("detail")).contains("Content-Type: application/json");
    }

    @Test
    void onlyPublicReadsAreOpenToOtherSites() {
        var open = anyone.send("GET", "/public/elections", null).expect(200).response();
        assertThat(open.header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(open.header("Set-Cookie")).isNull();
        assertThat(anyone.send("GET", "/public/elections/none", null)
                        .expect(404)
                        .response()
                        .header("Access-Control-Allow-Origin"))
                .isEqualTo("*");
        assertThat(script.send("GET", "/elections", null).response().header("Access-Control-Allow-Origin"))
                .isNull();
    }

    @Test
    void aLargeBatchOfCodesComesWholeAndCanBeRevoked() {
        String path = "/elections/" + fixtures.draft().id() + "/codes";
        JsonPath made = script.call(201, "POST", path, "{'count': 12000}");
        assertThat(new HashSet<>(made.getList("codes.code"))).hasSize(12_000);
        script.call(200, "POST", path + "/" + made.getLong("batchId") + "/revoke", null);
        assertThat(script.get(path).getList("revoked")).containsExactly(true);
    }

    @Test
    void openApiDescribesExactlyTheApi() throws Exception {
        String text = RestAssured.get("/api/v1/openapi.json")
                .then()
                .statusCode(200)
                .extract()
                .asString();
        Files.writeString(Path.of("target/openapi.json"), text);
        JsonNode api = new ObjectMapper().readTree(text);
        List<String> described = new ArrayList<>();
        api.get("paths")
                .properties()
                .forEach(path -> path.getValue().properties().forEach(operation -> {
                    described.add(operation.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey());
                    assertThat(operation.getValue().path("summary").asText()).isNotEmpty();
                    assertThat(operation.getValue().has("security"))
                            .isEqualTo(!path.getKey().contains("/public/"));
                }));
        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(Routes.all().stream()
                        .filter(Routes.Route::api)
                        .map(Object::toString)
                        .toList());
        assertThat(api.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(ref -> api.at(ref.substring(1)).isObject());
        assertThat(api.at("/components/schemas/NewElection/properties/amount/type")
                        .asText())
                .isEqualTo("string");
    }
}
