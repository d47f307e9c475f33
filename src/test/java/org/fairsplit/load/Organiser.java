package org.fairsplit.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.cli.RunningServer;
import org.fairsplit.testing.Client;

/** Sets made-up elections up and moves them on, through one node's API. */
final class Organiser {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> WORDS = List.of("""
            the a of and for with near new old safe green quiet local young children residents neighbours school park
            street square library bridge river garden trees benches lights crossing path cycle playground pitch hall
            market shelter fountain mural workshop concert repair build plant widen open replace restore add bring keep
            every summer evening weekend will would can between behind along where who walk meet play learn rest share
            """.strip().split("\\s+"));

    private final int port;
    private final String token;

    /** Becomes the first administrator of a new server. */
    Organiser(RunningServer node) throws IOException {
        String link = node.output()
                .lines()
                .filter(line -> line.contains("/staff/welcome/"))
                .findFirst()
                .orElseThrow();
        var browser = new Client(node.url());
        browser.post(
                        link.substring(link.indexOf("/staff/")),
                        "email",
                        "load@example.org",
                        "name",
                        "Load test",
                        "password",
                        "made-up words for a load test")
                .expect(200);
        this.token = browser.post("/staff/profile/tokens", "label", "Load test").text("#new-token");
        this.port = node.port();
    }

    /** @param identification codes or email */
    Vote draft(String identification) throws IOException {
        Instant now = Instant.now();
        JsonNode made = JSON.readTree(call(
                "",
                Map.of(
                        "title", "Made-up vote",
                        "organiser", "Made-up town",
                        "currency", "EUR",
                        "timeZone", "UTC",
                        "opensAt", now.plus(Duration.ofDays(1)).toString(),
                        "closesAt", now.plus(Duration.ofDays(2)).toString(),
                        "identification", identification,
                        "amount", "5000000",
                        "funding", "capped",
                        "maxRanks", Vote.RANKS)));
        var vote = new Vote(
                made.get("id").asLong(),
                made.get("slug").asText(),
                made.at("/budgets/0/id").asLong());
        var random = new Random(1);
        List<Map<String, String>> projects = IntStream.rangeClosed(1, Vote.PROJECTS)
                .mapToObj(number -> Map.of(
                        "name", "Project " + number + ": " + words(random, 5),
                        "cost", String.valueOf(1000 * (20 + random.nextInt(600))),
                        "category", WORDS.get(18 + random.nextInt(8)),
                        "place", words(random, 2),
                        "description", words(random, 80)))
                .toList();
        call("/" + vote.id() + "/budgets/" + vote.budgetId() + "/projects", Map.of("projects", projects));
        return vote;
    }

    /** In the order of their voters' ids. */
    List<String> codes(Vote vote, int count) throws IOException {
        List<String> codes = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(call("/" + vote.id() + "/codes", Map.of("count", count)))) {
            while (parser.nextToken() != null) {
                if ("code".equals(parser.currentName())) {
                    codes.add(parser.nextTextValue());
                }
            }
        }
        assertThat(codes.size()).isEqualTo(count);
        return codes;
    }

    void enrol(Vote vote, List<String> addresses) throws IOException {
        call(
                "/" + vote.id() + "/voters",
                Map.of(
                        "voters",
                        addresses.stream()
                                .map(address -> Map.of("email", address))
                                .toList()));
    }

    void open(Vote vote) throws IOException {
        call("/" + vote.id() + "/open", Map.of());
    }

    void withdraw(Vote vote, int project) throws IOException {
        call("/" + vote.id() + "/projects/" + project + "/withdraw", Map.of("reason", "A test"));
    }

    void close(Vote vote) throws IOException {
        call("/" + vote.id() + "/close", Map.of("reason", "A test"));
    }

    private byte[] call(String path, Map<String, ?> body) throws IOException {
        try (var wire = new Wire()) {
            Wire.Reply reply = wire.send(
                    port,
                    "/api/v1/elections" + path,
                    JSON.writeValueAsString(body),
                    "Authorization",
                    "Bearer " + token,
                    "Content-Type",
                    "application/json");
            assertThat(reply.status()).as(() -> path + ": " + reply.text()).isBetween(200, 201);
            return reply.body();
        }
    }

    private static String words(Random random, int count) {
        return random.ints(count, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
    }
}
