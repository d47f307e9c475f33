package org.fairsplit.api;

import io.restassured.path.json.JsonPath;
import org.fairsplit.testing.Client;

/** Calls the API with one person's token. Bodies are written with ' for ". */
final class Script {
    private final Client client = new Client();

    Script(String token) {
        if (token != null) {
            client.header("Authorization", "Bearer " + token);
        }
    }

    Client.Answer send(String method, String path, String body) {
        return client.send(
                "/api/v1" + path,
                request -> (body == null
                                ? request
                                : request.contentType("application/json").body(body.replace('\'', '"')))
                        .request(method, "/api/v1" + path));
    }

    JsonPath call(int status, String method, String path, String body) {
        Client.Answer answer = send(method, path, body).expect(status);
        org.assertj.core.api.Assertions.assertThat(answer.response().contentType())
                .startsWith(status < 400 ? "application/json" : "application/problem+json");
        return answer.response().jsonPath();
    }

    JsonPath get(String path) {
        return call(200, "GET", path, null);
    }
}
