package org.fairsplit.keycloak;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sets elections up through the API, as a service account at Keycloak. */
record Script(String site, String token) {
    static final String ELECTIONS = "/api/v1/elections";

    /** The city-wide budget comes first, then each district's. */
    record Vote(long id, String path, List<Long> budgets) {
        String ballot(int index) {
            return path + "/vote/" + budgets.get(index);
        }
    }

    Response list() {
        return RestAssured.given().header("Authorization", "Bearer " + token).get(site + ELECTIONS);
    }

    /** An open election, by accounts unless the settings say otherwise, with one project in each budget. */
    Vote open(Map<String, Object> admission, List<String> districts, List<Map<String, String>> roll) {
        var settings = new HashMap<String, Object>();
        settings.putAll(Map.of(
                "title", "Vote by account",
                "organiser", "Test Town",
                "currency", "EUR",
                "timeZone", "UTC",
                "opensAt", Instant.now().plus(Duration.ofDays(1)).toString(),
                "closesAt", Instant.now().plus(Duration.ofDays(8)).toString(),
                "identification", "accounts",
                "amount", "1000",
                "funding", "capped"));
        settings.putAll(admission);
        JsonPath election = post("", settings);
        String path = "/" + election.getLong("id");
        var budgets = new ArrayList<>(List.of(election.getLong("budgets[0].id")));
        for (String district : districts) {
            budgets.add(post(path + "/budgets", Map.of("name", district, "district", district, "amount", "500"))
                    .getLong("id"));
        }
        for (long budget : budgets) {
            post(
                    path + "/budgets/" + budget + "/projects",
                    Map.of("projects", List.of(Map.of("name", "Park " + budget, "cost", "400"))));
        }
        if (!roll.isEmpty()) {
            post(path + "/voters", Map.of("voters", roll));
        }
        post(path + "/open", Map.of());
        return new Vote(election.getLong("id"), "/e/" + election.getString("slug"), budgets);
    }

    void close(Vote vote) {
        post("/" + vote.id() + "/close", Map.of("reason", "The test is done."));
    }

    private JsonPath post(String path, Object body) {
        Response response = RestAssured.given()
                .header("Authorization", "Bearer " + token)
                .contentType("application/json")
                .body(body)
                .post(site + ELECTIONS + path);
        assertThat(response.statusCode()).as(response::asString).isIn(200, 201);
        return response.jsonPath();
    }
}
