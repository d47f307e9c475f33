package org.fairsplit.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fairsplit.testing.MovableClock;
import org.fairsplit.testing.ProviderMailServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Signing in to the mail server with OAuth. KeycloakIT does the same with a real issuer of tokens. */
class AccessTokensTest {
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final ProviderMailServer mailServer = new ProviderMailServer();
    private final MovableClock clock = new MovableClock();
    private HttpServer issuer;

    @BeforeEach
    void start() throws IOException {
        issuer = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        issuer.createContext("/token", exchange -> {
            String request = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            requests.add(request);
            boolean known = request.contains("client_secret=right");
            String answer = known
                    ? "{'access_token': 'token%d', 'token_type': 'Bearer', 'expires_in': 3600}"
                            .formatted(requests.size())
                    : "{'error': 'invalid_client', 'error_description': 'The secret has expired.'}";
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(known ? 200 : 401, 0);
            exchange.getResponseBody().write(answer.replace('\'', '"').getBytes(UTF_8));
            exchange.close();
        });
        issuer.start();
    }

    @AfterEach
    void stop() throws IOException {
        issuer.stop(0);
        mailServer.close();
    }

    @Test
    void aTokenIsKeptUntilTheMailServerRefusesIt() throws Exception {
        SmtpSettings settings = settings(Map.of("oauth.secret", "right", "oauth.scope", "mail"));

        connect(settings);
        connect(settings);
        mailServer.revokedToken = "token1";
        assertThatThrownBy(() -> connect(settings)).hasMessageContaining("535");
        connect(settings);

        assertThat(mailServer.signIns).containsExactly("town token1", "town token1", "town token1", "town token2");
        assertThat(requests.get(0)).contains("grant_type=client_credentials", "scope=mail", "client_id=voting");
    }

    @Test
    void aTokenIsReplacedShortlyBeforeItRunsOut() throws Exception {
        SmtpSettings settings = settings(Map.of("oauth.secret", "right"));
        connect(settings);
        clock.advance(Duration.ofMinutes(55));
        connect(settings);
        clock.advance(Duration.ofSeconds(270));
        connect(settings);

        assertThat(mailServer.signIns).containsExactly("town token1", "town token1", "town token2");
    }

    @Test
    void aRefreshTokenIsUsedIfOneIsGiven() throws Exception {
        connect(settings(Map.of("oauth.secret", "right", "oauth.refresh.token", "lasting")));

        assertThat(requests.get(0)).contains("grant_type=refresh_token", "refresh_token=lasting");
    }

    @Test
    void aRefusedClientPausesSendingWithTheIssuersReason() {
        assertThatThrownBy(() -> connect(settings(Map.of("oauth.secret", "wrong"))))
                .hasMessage("FAIRSPLIT_SMTP_OAUTH_URL gave no token: 401 invalid_client The secret has expired.")
                .isInstanceOfSatisfying(
                        Undelivered.class, failure -> assertThat(failure.why()).isEqualTo(Undelivered.Cause.SERVER));
    }

    private void connect(SmtpSettings settings) throws Undelivered {
        new SmtpConnection(settings, "localhost", clock).close();
    }

    private SmtpSettings settings(Map<String, String> given) {
        Map<String, String> usual = Map.of(
                "host", "127.0.0.1",
                "port", String.valueOf(mailServer.port()),
                "from", "vote@example.org",
                "user", "town",
                "oauth.url", "http://127.0.0.1:" + issuer.getAddress().getPort() + "/token",
                "oauth.client", "voting");
        return SmtpSettings.read(name -> given.getOrDefault(name, usual.getOrDefault(name, "")))
                .orElseThrow();
    }
}
