package org.fairsplit.keycloak;

import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairsplit.cli.RunningServer;

/** A real Keycloak on loopback, with the realm file that is shipped. Test users come through its admin API. */
final class Keycloak implements AutoCloseable {
    static final String SECRET = "the-client-secret-of-this-test";
    static final String PASSWORD = "lantern river oyster";

    private final int port = RunningServer.freePort();
    private final String url = "http://127.0.0.1:" + port;
    private Process process;
    private Path log;
    private String adminToken;
    private Instant adminTokenUntil = Instant.MIN;

    String issuer() {
        return url + "/realms/fairsplit";
    }

    int port() {
        return port;
    }

    /** Returns at once. */
    void launch(String publicUrl) throws IOException {
        Path home = Path.of(Objects.requireNonNull(System.getProperty("keycloak"), "Run *IT tests with mvn verify."));
        Files.copy(
                Path.of("keycloak", "fairsplit-realm.json"),
                Files.createDirectories(home.resolve("data/import")).resolve("fairsplit-realm.json"),
                StandardCopyOption.REPLACE_EXISTING);
        log = home.resolve("test.log");
        var builder = new ProcessBuilder(
                        home.resolve("bin/kc.sh").toString(),
                        "start-dev",
                        "--import-realm",
                        "--db=dev-mem",
                        "--cache=local",
                        "--http-host=127.0.0.1",
                        "--http-port=" + port)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_OPTS", "-Xms256m -Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8",
                        "KC_BOOTSTRAP_ADMIN_USERNAME", "admin",
                        "KC_BOOTSTRAP_ADMIN_PASSWORD", PASSWORD,
                        "FAIRSPLIT_PUBLIC_URL", publicUrl,
                        "FAIRSPLIT_OIDC_SECRET", SECRET));
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    void awaitReady() {
        await("Keycloak, whose output is in " + log)
                .atMost(Duration.ofMinutes(6))
                .pollInterval(Duration.ofSeconds(1))
                .failFast(() -> !process.isAlive())
                .ignoreExceptions()
                .until(() -> admin().get("").statusCode() == 200);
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
                .body(Map.of("realm", "city", "enabled", true, "clients", List.of(client), "users", users))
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
        if (process != null) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    private RequestSpecification admin() {
        if (Instant.now().isAfter(adminTokenUntil)) {
            adminToken = RestAssured.given()
                    .formParams("grant_type", "password", "client_id", "admin-cli")
                    .formParams(Map.of("username", "admin", "password", PASSWORD))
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
