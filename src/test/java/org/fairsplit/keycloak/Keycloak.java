package org.fairsplit.keycloak;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real Keycloak on loopback, as docker-compose.yml starts it. Test users come through its admin API. */
final class Keycloak implements AutoCloseable {
    static final String SECRET = "the-client-secret-of-this-test";
    static final String PASSWORD = "lantern river oyster";

    private final Compose compose;
    private final int port;
    private final String url;
    private String adminToken;
    private Instant adminTokenUntil = Instant.MIN;

    Keycloak(Compose compose) {
        this.compose = compose;
        this.port = compose.port("keycloak");
        this.url = compose.url("keycloak");
    }

    String issuer() {
        return url + "/realms/fairsplit";
    }

    int port() {
        return port;
    }

    /** Lets a second site sign people in, at the same paths as the one in the realm file. */
    void addSite(String publicUrl) {
        var client = read("/clients?clientId=fairsplit").jsonPath();
        List<String> addresses = client.<String>getList("[0].redirectUris").stream()
                .flatMap(address -> Stream.of(address, address.replace(compose.url("fairsplit"), publicUrl)))
                .toList();
        send("PUT", "/clients/" + client.getString("[0].id"), Map.of("redirectUris", addresses));
    }

    /** With the verified address NAME@example.org, unless the overrides say otherwise. Returns the user's path. */
    String addUser(String name, Map<String, Object> overrides, String... roles) {
        var user = new HashMap<String, Object>(Map.of(
                "username",
                name,
                "firstName",
                name,
                "lastName",
                "Tester",
                "email",
                name + "@example.org",
                "emailVerified",
                true,
                "enabled",
                true,
                "credentials",
                List.of(Map.of("type", "password", "value", PASSWORD))));
        user.putAll(overrides);
        String path = create("/users", user);
        for (String role : roles) {
            changeRole("POST", path, role);
        }
        return path;
    }

    /** POST gives it, and DELETE takes it. */
    void changeRole(String method, String user, String role) {
        send(
                method,
                user + "/role-mappings/realm",
                List.of(read("/roles/" + role).as(Map.class)));
    }

    void changeUser(String user, Map<String, Object> changes) {
        var changed = new HashMap<>(read(user).jsonPath().getMap(""));
        changed.putAll(changes);
        send("PUT", user, changed);
    }

    int sessionsOf(String user) {
        return read(user + "/sessions").jsonPath().getList("").size();
    }

    /** A script's client, as docs/keycloak.md describes it. */
    void addScript(String clientId, String audience, String... roles) {
        var mapper = Map.of(
                "name", "audience",
                "protocol", "openid-connect",
                "protocolMapper", "oidc-audience-mapper",
                "config", Map.of("included.custom.audience", audience, "access.token.claim", "true"));
        String client = create(
                "/clients",
                Map.of(
                        "clientId",
                        clientId,
                        "secret",
                        SECRET,
                        "serviceAccountsEnabled",
                        true,
                        "directAccessGrantsEnabled",
                        true,
                        "protocolMappers",
                        List.of(mapper)));
        String user = "/users/" + read(client + "/service-account-user").path("id");
        for (String role : roles) {
            changeRole("POST", user, role);
        }
    }

    /** Sets an attribute of a client, given by its client ID. */
    void setAttribute(String clientId, String name, String value) {
        String id = read("/clients?clientId=" + clientId).path("[0].id");
        send("PUT", "/clients/" + id, Map.of("attributes", Map.of(name, value)));
    }

    /**
     * Brokers a second realm, as a town brokers its own directory. Browsers reach that one as localhost, so it is
     * another site. Each name becomes a user there, whose id is the name.
     */
    void brokerCity(String... names) {
        var client =
                Map.of("clientId", "broker", "secret", SECRET, "redirectUris", List.of(issuer() + "/broker/city/*"));
        var users = Stream.of(names)
                .map(name -> Map.of(
                        "id",
                        name,
                        "username",
                        name,
                        "firstName",
                        name,
                        "lastName",
                        "Tester",
                        "email",
                        name + "@example.org",
                        "enabled",
                        true,
                        "credentials",
                        List.of(Map.of("type", "password", "value", PASSWORD))))
                .toList();
        admin().basePath("/admin/realms")
                .contentType("application/json")
                .body(Map.of(
                        "realm",
                        "city",
                        "enabled",
                        true,
                        "clients",
                        List.of(client),
                        "users",
                        users,
                        "attributes",
                        Map.of("frontendUrl", "http://localhost:" + port)))
                .post()
                .then()
                .statusCode(201);
        String endpoints = "http://localhost:" + port + "/realms/city/protocol/openid-connect/";
        var settings = Map.of(
                "clientId",
                "broker",
                "clientSecret",
                SECRET,
                "clientAuthMethod",
                "client_secret_post",
                "authorizationUrl",
                endpoints + "auth",
                "tokenUrl",
                endpoints + "token",
                "logoutUrl",
                endpoints + "logout",
                "passMaxAge",
                "true",
                "disableUserInfo",
                "true");
        send("POST", "/identity-provider/instances", Map.of("alias", "city", "providerId", "oidc", "config", settings));
    }

    /** Returns the address that it had before. */
    String setCitySignOut(String address) {
        String path = "/identity-provider/instances/city";
        var saved = read(path).jsonPath();
        var settings = new HashMap<>(saved.<String, String>getMap("config"));
        String before = settings.put("logoutUrl", address);
        var provider = new HashMap<>(saved.<String, Object>getMap(""));
        provider.put("config", settings);
        send("PUT", path, provider);
        return before;
    }

    /** A user of Fairsplit's realm who signs in at the city. */
    String addCityUser(String name, String... roles) {
        var link = Map.of("identityProvider", "city", "userId", name, "userName", name);
        return addUser(name, Map.of("federatedIdentities", List.of(link), "credentials", List.of()), roles);
    }

    int sessionsAtTheCity(String name) {
        return admin().basePath("/admin/realms/city")
                .get("/users/" + name + "/sessions")
                .jsonPath()
                .getList("")
                .size();
    }

    String serviceToken(String clientId) {
        return token(clientId, Map.of("grant_type", "client_credentials")).path("access_token");
    }

    Response token(String clientId, Map<String, String> grant) {
        return RestAssured.given()
                .formParams("client_id", clientId, "client_secret", SECRET)
                .formParams(grant)
                .post(issuer() + "/protocol/openid-connect/token");
    }

    String create(String collection, Object body) {
        return collection + send("POST", collection, body).header("Location").replaceFirst(".*/", "/");
    }

    Response read(String path) {
        return admin().get(path).then().statusCode(200).extract().response();
    }

    Response send(String method, String path, Object body) {
        Response response = admin().contentType("application/json").body(body).request(method, path);
        if (response.statusCode() >= 300) {
            throw new AssertionError(method + " " + path + ": " + response.asString());
        }
        return response;
    }

    @Override
    public void close() {
        compose.kill("keycloak");
    }

    private RequestSpecification admin() {
        if (Instant.now().isAfter(adminTokenUntil)) {
            adminToken = RestAssured.given()
                    .formParams("grant_type", "password", "client_id", "admin-cli")
                    .formParams(Map.of("username", "admin", "password", compose.setting("KEYCLOAK_ADMIN_PASSWORD")))
                    .post(url + "/realms/master/protocol/openid-connect/token")
                    .path("access_token");
            adminTokenUntil = adminToken == null ? Instant.MIN : Instant.now().plusSeconds(30);
        }
        return RestAssured.given()
                .header("Authorization", "Bearer " + adminToken)
                .baseUri(url)
                .port(port)
                .basePath("/admin/realms/fairsplit");
    }
}
