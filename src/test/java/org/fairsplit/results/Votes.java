package org.fairsplit.results;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;

/** Elections with ballots in them, for the tests of results. */
@ApplicationScoped
public class Votes {
    public record Cast(Election election, List<String> receipts) {}

    @Inject
    Fixtures fixtures;

    @Inject
    Results results;

    /** Opens the draft and casts these rankings, such as 3-1-2. Voting stays open. */
    public Cast cast(Election draft, String... rankings) {
        String district =
                fixtures.reload(draft).districts().stream().findFirst().orElse("");
        List<String> codes = fixtures.codes(draft, rankings.length + 1, district);
        Election election = fixtures.open(draft);
        return new Cast(
                election,
                IntStream.range(0, rankings.length)
                        .mapToObj(voter -> Fixtures.vote(election, codes.get(voter), rankings[voter]))
                        .toList());
    }

    public Election publish(Election open) {
        return fixtures.awaitState(fixtures.close(open), State.PUBLISHED);
    }

    /** Uploads a file as the organiser. Fields come as name, value. The recount may not be counted yet. */
    public long upload(Client organiser, Path file, Object... fields) {
        String page = organiser
                .post(
                        "/staff/recounts",
                        Stream.concat(Stream.of("file", file), Stream.of(fields))
                                .toArray())
                .expect(200)
                .path();
        return Long.parseLong(page.replaceAll("\\D", ""));
    }

    public void awaitComparison(Election election) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .until(() -> results.comparisonStatus(election.budgets().get(0)).done());
    }

    public static String page(Election election) {
        return Results.path(election, election.budgets().get(0));
    }

    /** The text of the first budget's result at all three depths. */
    public static String everyWord(Election election) {
        Stream<String> stories =
                election.budgets().get(0).projects().stream().map(project -> "/projects/" + project.number());
        return Stream.concat(Stream.of("", "/details"), stories)
                .map(path -> new Client().get(page(election) + path).expect(200).text("main"))
                .collect(Collectors.joining(" "));
    }
}
