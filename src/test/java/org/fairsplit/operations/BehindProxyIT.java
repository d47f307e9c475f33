package org.fairsplit.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.cli.RunningServer.eventually;

import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpHeaders;
import java.util.List;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.RunningServer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged server with production settings. Requests from 127.0.0.2 play the proxy. */
class BehindProxyIT {
    private static final String SITE = "https://vote.example.org";
    private static final String TOKEN = "a-token-for-prometheus";
    private static final String PROXY = "127.0.0.2";
    private static RunningServer server;

    @BeforeAll
    static void start() throws Exception {
        server = Program.packaged()
                .with("FAIRSPLIT_TRUSTED_PROXIES", PROXY)
                .with("FAIRSPLIT_METRICS_TOKEN", TOKEN)
                .with("FAIRSPLIT_OIDC_URL", "https://localhost:8443/realms/fairsplit")
                .with("FAIRSPLIT_OIDC_SECRET", "never used")
                .with("QUARKUS_HTTP_ACCESS_LOG_ENABLED", "true")
                .with("QUARKUS_HTTP_ACCESS_LOG_PATTERN", "seen %q from %h over %{SCHEME}")
                .with("QUARKUS_HTTP_ACCESS_LOG_CATEGORY", "org.fairsplit.requests")
                .start("serve", Program.newPath("data"), "--public-url", SITE + "/");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void linksAndCookiesFollowThePublicUrl() throws Exception {
        assertThat(server.output()).endsWith("Fairsplit is ready at " + SITE + "\n");
        var home = server.get("/?lang=pl");
        assertThat(home.body()).contains("content=\"" + SITE + "/\"");
        assertThat(home.headers().allValues("Set-Cookie"))
                .hasSize(3)
                .allSatisfy(cookie -> assertThat(cookie).containsIgnoringCase("secure"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/no-such-page", "/staff", "/static/missing.css", "/q/health/live", "/q/metrics"})
    void everyResponseCarriesThePolicy(String path) throws Exception {
        HttpHeaders headers = server.get(path).headers();
        assertThat(headers.allValues("Content-Security-Policy"))
                .singleElement()
                .asString()
                .contains("default-src 'none'", "form-action 'self' https://localhost:8443;", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(headers.allValues("X-Content-Type-Options")).containsExactly("nosniff");
        assertThat(headers.allValues("Referrer-Policy")).containsExactly("same-origin");
        assertThat(headers.firstValue("Strict-Transport-Security")).isPresent();
        assertThat(headers.firstValue("Cache-Control").orElse("")).doesNotContain("immutable");
    }

    @Test
    void onlyAnEmbeddedPageMayBeFramed() throws Exception {
        HttpHeaders embedded = server.get("/e/parks/results/embed").headers();
        assertThat(embedded.firstValue("Content-Security-Policy").orElseThrow()).doesNotContain("frame-ancestors");
        assertThat(embedded.firstValue("X-Frame-Options")).isEmpty();
        assertThat(server.get("/?next=/embed").headers().allValues("X-Frame-Options"))
                .containsExactly("DENY");
    }

    @Test
    void staticFilesAreCompressedAndKept() throws Exception {
        String style = Jsoup.parse(server.get("/").body())
                .select("link[href^=/static/][rel=stylesheet]")
                .attr("href");
        HttpHeaders headers = server.get(style, "Accept-Encoding", "gzip").headers();
        assertThat(headers.firstValue("Cache-Control").orElseThrow()).contains("max-age=31536000");
        assertThat(headers.allValues("Content-Encoding")).containsExactly("gzip");
    }

    @Test
    void healthIsPublicAndMetricsAreNot() throws Exception {
        assertThat(server.get("/q/health/ready").body()).contains("database", "UP");
        for (String path : List.of("/q/metrics", "/q/metrics/prometheus", "/q/./metrics", "/q/%6detrics")) {
            assertThat(server.get(path).statusCode()).as(path).isEqualTo(401);
        }
        assertThat(server.get("/q/metrics", "Authorization", "Bearer " + TOKEN + "x")
                        .statusCode())
                .isEqualTo(401);
        assertThat(server.get("/q/metrics", "Authorization", "Bearer " + TOKEN).body())
                .contains("jvm_memory_used_bytes", "agroal_active_count");
    }

    @Test
    void forwardedHeadersCountOnlyFromTheProxy() throws Exception {
        assertThat(seenAs("proxy", PROXY, "192.0.2.7")).endsWith("from 192.0.2.7 over https");
        assertThat(seenAs("stranger", "127.0.0.1", "192.0.2.7")).endsWith("from 127.0.0.1 over http");
    }

    @Test
    void aClientCannotChooseItsAddressThroughAProxyThatAppends() throws Exception {
        assertThat(seenAs("chain", PROXY, "192.0.2.99, 192.0.2.7")).endsWith("from 192.0.2.7 over https");
    }

    /** The last line that the server logs about a request, which is the one that the application handled. */
    private static String seenAs(String label, String from, String forwardedFor) throws Exception {
        try (var socket =
                new Socket(InetAddress.getLoopbackAddress(), server.port(), InetAddress.getAllByName(from)[0], 0)) {
            String request = "GET /?" + label + " HTTP/1.1\r\nHost: vote.example.org\r\nConnection: close\r\n"
                    + "X-Forwarded-Proto: https\r\nX-Forwarded-For: " + forwardedFor + "\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 200");
        }
        server.get("/q/health/live?after-" + label);
        eventually(() -> server.errors().contains("?after-" + label));
        return server.errors()
                .lines()
                .filter(line -> line.contains("seen ?" + label))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
