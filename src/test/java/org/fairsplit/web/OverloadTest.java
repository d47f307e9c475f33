package org.fairsplit.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fairsplit.testing.Browsers.button;
import static org.fairsplit.testing.Browsers.link;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.fairsplit.cli.storage.Queries;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a voter meets when the server is full or its database is away. */
@QuarkusTest
class OverloadTest {
    private static final int CAPACITY = 200;
    private static final String WAITING_CAST =
            " from pg_stat_activity where wait_event = 'advisory' and query like '%cast_ballot(%'";

    @Inject
    Fixtures fixtures;

    @Inject
    Overload overload;

    @Inject
    Sql sql;

    @Inject
    DataSource dataSource;

    private final List<Socket> slowVisitors = new ArrayList<>();
    private Election election;
    private String code;
    private String ballot;

    @BeforeEach
    void openElection() {
        Election draft = fixtures.draft();
        code = fixtures.codes(draft, 1).get(0);
        election = fixtures.open(draft);
        ballot = Fixtures.ballotPath(election);
    }

    @AfterEach
    void everyPlaceIsFreed() throws IOException {
        hangUp();
        awaitInFlight(0);
    }

    @Test
    void aCastThatIsTurnedAwayKeepsTheRankingAndHealthChecksStillAnswer() throws Exception {
        Client voter = voterAtCheckPage();
        fill();

        expectRankingKept(voter.post(ballot + "/cast", "ranking", "3-1"));
        expectRankingKept(voter.post(ballot, "ranking", "3-1", "do", "add:2"));
        assertThat(new Client()
                        .get("/api/v1/public/elections")
                        .expect(503)
                        .response()
                        .contentType())
                .contains("problem+json");
        new Client().get("/q/health/live").expect(200);
        new Client().get("/q/health/ready").expect(200);
        new Client().get("/static/site.css").expect(200);

        everyPlaceIsFreed();
        castFromCheckPage(voter);
    }

    @Test
    void aBrowserWithoutJavaScriptGetsFromTheBusyPageToAReceipt() throws Exception {
        Page page = Browsers.withoutJavaScript();
        page.navigate(election.path() + "/vote");
        page.locator("#code").fill(code);
        button(page, "Continue").click();
        page.locator("#project-3 button").click();
        page.locator("#project-1.card:not(.ranked) button").click();
        page.locator("#project-1.ranked").waitFor();
        page.locator("button[value=check]").first().click();
        page.waitForURL("**/check");
        fill();

        page.locator("button.large").click();
        assertThat(page.locator("main").innerText()).contains("The service is busy", "Your ranking is kept");
        everyPlaceIsFreed();
        link(page, "Try again").click();
        page.locator("button.large").click();
        page.locator("#receipt").waitFor();
        page.context().close();

        assertThat(fixtures.sealedRankings(fixtures.close(election))).containsExactly("3 1");
    }

    @Test
    void aDatabaseThatGoesAwayDuringACastKeepsTheRanking() throws Exception {
        Client voter = voterAtCheckPage();
        try (Connection lock = holdElection()) {
            var cast = CompletableFuture.supplyAsync(() -> voter.post(ballot + "/cast", "ranking", "3-1"));
            await().until(() -> sql.exists("select pid" + WAITING_CAST));
            sql.number("select count(pg_terminate_backend(pid))" + WAITING_CAST);
            expectRankingKept(cast.get(30, TimeUnit.SECONDS));
            lock.rollback();
        }
        castFromCheckPage(voter);
    }

    @Test
    void aVisitorWhoGivesUpKeepsTheirPlaceUntilTheirWorkIsDone() throws Exception {
        Client voter = voterAtCheckPage();
        String token = voter.cookie("csrf-token").orElseThrow();
        String form = "ranking=3-1&csrf-token=" + token;
        try (Connection lock = holdElection()) {
            post(
                    ballot + "/cast",
                    "csrf-token=" + token + "; voter=" + voter.cookie("voter").orElseThrow(),
                    form.length(),
                    form);
            await().until(() -> sql.exists("select pid" + WAITING_CAST));
            hangUp();
            await().during(500, TimeUnit.MILLISECONDS).until(() -> overload.inFlight() == 1);
            lock.rollback();
        }
    }

    @Test
    void noWayOfEndingARequestLeaksAPlace() throws Exception {
        var visitor = new Client();
        visitor.get("/no-such-page").expect(404);
        visitor.send(ballot, request -> request.formParam("no", "token").post(ballot))
                .expect(400);
        visitor.post(ballot, "ranking", "1".repeat(70_000)).expect(413);
        for (int i = 0; i < 100; i++) {
            post(ballot, "csrf-token=a", 3, i % 2 == 0 ? "a=b" : "a");
            hangUp();
        }
        visitor.get(election.path()).expect(200);
        awaitInFlight(0);
    }

    private Client voterAtCheckPage() {
        Client voter = Fixtures.voter(election, code);
        voter.post(ballot, "ranking", "3-1", "do", "check").expect(200);
        return voter;
    }

    private void expectRankingKept(Client.Answer answer) {
        assertThat(answer.expect(503).response().header("Retry-After")).isEqualTo("5");
        assertThat(answer.response().header("Cache-Control")).isEqualTo("no-store");
        assertThat(answer.text()).contains("Your ranking is kept", "not confirmed");
        assertThat(answer.html().select("main a.button").attr("href")).isIn(ballot, ballot + "/check");
    }

    private void castFromCheckPage(Client voter) {
        String kept = voter.get(ballot + "/check").expect(200).value("ranking");
        assertThat(voter.post(ballot + "/cast", "ranking", kept).text("#receipt"))
                .isNotEmpty();
        assertThat(fixtures.sealedRankings(fixtures.close(election))).containsExactly("3 1");
    }

    private Connection holdElection() throws SQLException {
        Connection connection = dataSource.getConnection();
        connection.setAutoCommit(false);
        Queries.column(connection, "select pg_advisory_xact_lock(" + election.id() + ")");
        return connection;
    }

    /** Takes every place with a form that has not finished arriving. */
    private void fill() throws IOException {
        awaitInFlight(0);
        for (int i = 0; i < CAPACITY; i++) {
            post(ballot, "csrf-token=a", 100, "ranking=");
        }
        awaitInFlight(CAPACITY);
    }

    private void post(String path, String cookies, int length, String body) throws IOException {
        var socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port);
        slowVisitors.add(socket);
        String head = "POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nCookie: " + cookies
                + "\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: " + length + "\r\n\r\n";
        socket.getOutputStream().write((head + body).getBytes(UTF_8));
    }

    private void hangUp() throws IOException {
        for (Socket socket : slowVisitors) {
            socket.close();
        }
        slowVisitors.clear();
    }

    private void awaitInFlight(int requests) {
        await().untilAsserted(() -> assertThat(overload.inFlight()).isEqualTo(requests));
    }
}
