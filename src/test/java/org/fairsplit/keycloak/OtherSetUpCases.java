package org.fairsplit.keycloak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.cli.RunningServer.eventually;
import static org.fairsplit.keycloak.KeycloakIT.KEYCLOAK;
import static org.fairsplit.keycloak.KeycloakIT.MAIL;
import static org.fairsplit.keycloak.KeycloakIT.browser;
import static org.fairsplit.keycloak.KeycloakIT.node;
import static org.fairsplit.keycloak.KeycloakIT.otherNode;
import static org.fairsplit.keycloak.KeycloakIT.script;
import static org.fairsplit.keycloak.KeycloakIT.signIn;
import static org.fairsplit.keycloak.KeycloakIT.staff;
import static org.fairsplit.keycloak.KeycloakIT.text;

import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.cli.RunningServer;
import org.fairsplit.keycloak.Script.Vote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Realms and proxies that are set up in other ways. These run within {@link KeycloakIT}, which starts Keycloak once. */
abstract class OtherSetUpCases {
    private static final String LIGHTWEIGHT = "client.use.lightweight.access.token.enabled";

    @Test
    void requestsAtOnceOnTwoNodesSpendASingleUseRefreshTokenOnce() throws Exception {
        KEYCLOAK.addUser("tabs", Map.of(), "fairsplit-staff");
        KEYCLOAK.send("PUT", "", Map.of("revokeRefreshToken", true));
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            String cookie = staff("tabs").context().cookies(node.url() + "/staff").stream()
                    .map(each -> each.name + "=" + each.value)
                    .collect(Collectors.joining("; "));
            List<Callable<Integer>> requests = IntStream.range(0, 8)
                    .<Callable<Integer>>mapToObj(i -> () -> (i % 2 == 0 ? node : otherNode)
                            .get("/staff", "Cookie", cookie)
                            .statusCode())
                    .toList();
            for (int round = 0; round < 3; round++) {
                node.query("update provider_session set check_at = now() returning level");
                for (Future<Integer> status : threads.invokeAll(requests)) {
                    assertThat(status.get()).isEqualTo(200);
                }
            }
        } finally {
            threads.shutdown();
            KEYCLOAK.send("PUT", "", Map.of("revokeRefreshToken", false));
        }
    }

    @Test
    void aNodeWithAListOfClientsTakesNoOthersTokens() {
        KEYCLOAK.addScript("library", "fairsplit", "fairsplit-administrator");
        String token = KEYCLOAK.serviceToken("library");

        assertThat(new Script(node.url(), token).list().statusCode()).isEqualTo(200);
        assertThat(new Script(otherNode.url(), token).list().statusCode()).isEqualTo(401);
    }

    @Test
    void staffAndVotersSignInWithLightweightTokensOrTheLogNamesWhatTheRealmLacks() throws Exception {
        Vote vote = script().open(Map.of("requiredRole", "fairsplit-organiser"), List.of(), List.of());
        KEYCLOAK.addUser("lily", Map.of(), "fairsplit-organiser");
        KEYCLOAK.setAttribute("fairsplit", LIGHTWEIGHT, "true");
        try {
            assertThat(text(staff("lily"))).contains("Create");
            assertThat(signIn(browser(node.url() + vote.path() + "/vote/account"), "lily")
                            .url())
                    .endsWith(vote.ballot(0));

            String client =
                    "/clients/" + KEYCLOAK.read("/clients?clientId=fairsplit").path("[0].id");
            String mapper = KEYCLOAK.read(client).path("protocolMappers.find { it.name == 'audience' }.id");
            KEYCLOAK.send("DELETE", client + "/protocol-mappers/models/" + mapper, Map.of());
            assertThat(text(staff("lily"))).contains("not answering");
            assertThat(node.errors()).containsPattern("lightweight access tokens.*Audience mapper");
        } finally {
            KEYCLOAK.setAttribute("fairsplit", LIGHTWEIGHT, "false");
        }
    }

    @Test
    void aScriptsLightweightTokenWorksIfItIsMeantForFairsplit() throws Exception {
        KEYCLOAK.addScript("light", "fairsplit", "fairsplit-staff");
        KEYCLOAK.addScript("light-elsewhere", "another-service", "fairsplit-staff");
        KEYCLOAK.setAttribute("light", LIGHTWEIGHT, "true");
        KEYCLOAK.setAttribute("light-elsewhere", LIGHTWEIGHT, "true");

        assertThat(new Script(node.url(), KEYCLOAK.serviceToken("light-elsewhere"))
                        .list()
                        .statusCode())
                .isEqualTo(401);
        assertThat(new Script(node.url(), KEYCLOAK.serviceToken("light")).list().statusCode())
                .as(node.errors())
                .isEqualTo(200);
        assertThat(node.query("select email from account")).contains("light@service-account.invalid");
    }

    @Test
    void mailIsSentWithATokenFromARealIssuer() throws Exception {
        script().open(Map.of("identification", "email"), List.of(), List.of(Map.of("email", "mia@example.org")));

        eventually(() -> MAIL.delivered.contains("mia@example.org"));
        String[] signIn = MAIL.signIns.get(0).split(" ");
        assertThat(signIn[0]).isEqualTo("vote${x}@example.org");
        assertThat(SignedJWT.parse(signIn[1]).getJWTClaimsSet().getIssuer()).isEqualTo(KEYCLOAK.issuer());
    }

    @Test
    void theShippedProxyOpensTheRealmToAllAndTheAdminConsoleToOneAddress(@TempDir Path folder) throws Exception {
        int port = RunningServer.freePort();
        String site = Files.readString(Path.of("docker/keycloak-nginx.conf"))
                .replace("443 ssl", "127.0.0.1:" + port)
                .replaceAll("ssl_certificate.*", "")
                .replace(":8081", ":" + KEYCLOAK.port())
                .replace("192.0.2.10", "127.0.0.2");
        String scratch = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid pid; events {} http {" + scratch + "\n" + site + "}");
        Process nginx =
                new ProcessBuilder("/usr/sbin/nginx", "-p", folder + "/", "-c", "nginx.conf", "-e", "errors").start();
        try {
            eventually(() -> !nginx.isAlive() || Files.exists(folder.resolve("pid")));
            assertThat(status("127.0.0.1", port, "/realms/fairsplit/.well-known/openid-configuration"))
                    .isEqualTo("200");
            assertThat(status("127.0.0.2", port, "/admin/master/console/")).isEqualTo("200");
            for (String path : List.of(
                    "/",
                    "/admin/",
                    "/admin/master/console/",
                    "/admin/realms",
                    "/realms/master/",
                    "/realms/fairsplit/../master/",
                    "/resources/%2e%2e/admin/")) {
                assertThat(status("127.0.0.1", port, path)).as(path).isEqualTo("403");
            }
            assertThat(status("127.0.0.1", port, "/realms/fairsplit/..;/master/"))
                    .startsWith("4");
        } finally {
            nginx.destroy();
            nginx.waitFor();
        }
    }

    private static String status(String from, int port, String path) throws IOException {
        Process curl = new ProcessBuilder(
                        "curl",
                        "-s",
                        "--noproxy",
                        "*",
                        "--path-as-is",
                        "--interface",
                        from,
                        "-o",
                        "/dev/null",
                        "-w",
                        "%{http_code}",
                        "http://127.0.0.1:" + port + path)
                .start();
        return new String(curl.getInputStream().readAllBytes(), UTF_8);
    }
}
