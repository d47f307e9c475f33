package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fairsplit.testing.Fixtures.ballotPath;
import static org.fairsplit.testing.Fixtures.voter;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.fairsplit.access.Level;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Routes;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.VotingCodes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The first five promises to voters. The sixth, that anyone can recount, is tested with the results. */
@QuarkusTest
class PromisesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    SealedBox sealedBox;

    @Inject
    BallotBox box;

    @Inject
    VotingCodes votingCodes;

    @Inject
    Sql sql;

    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void stopThreads() {
        threads.shutdownNow();
    }

    @Test
    void twentyParallelCastsLeaveOneBallotAndOneReceipt() throws Exception {
        Election draft = fixtures.draft();
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        List<Callable<String>> casts = IntStream.range(0, 20)
                .mapToObj(tab -> voter(election, code))
                .<Callable<String>>map(tab -> () -> tab.post(ballotPath(election) + "/cast", "ranking", "2-3")
                        .expect(200)
                        .text("#receipt"))
                .toList();
        Set<String> receipts = new HashSet<>();
        for (Future<String> receipt : threads.invokeAll(casts)) {
            receipts.add(receipt.get());
        }
        assertThat(fixtures.sealedRankings(fixtures.close(election))).containsExactly("2 3");
        assertThat(receiptsOf(election)).hasSize(1).containsExactlyElementsOf(receipts);
    }

    @Test
    void aCastThatRacesTheCloseIsCountedOrRefused() throws Exception {
        Election draft = fixtures.draft();
        List<String> codes = fixtures.codes(draft, 3000);
        Election election = fixtures.open(draft);
        var waiting = new ConcurrentLinkedQueue<>(codes);
        var confirmed = new ConcurrentLinkedQueue<String>();
        var underWay = new CountDownLatch(100);
        List<Future<BallotBox.Verdict>> casters = IntStream.range(0, 8)
                .mapToObj(caster -> threads.submit(() -> {
                    while (true) {
                        Voter voter = votingCodes
                                .find(election, Objects.requireNonNullElse(waiting.poll(), codes.get(0)))
                                .orElseThrow();
                        BallotBox.Cast cast =
                                box.cast(election, election.budgets().get(0), voter, new Ranking(List.of(1)));
                        if (cast.verdict() != BallotBox.Verdict.ACCEPTED) {
                            return cast.verdict();
                        }
                        confirmed.add(TypedCode.grouped(cast.receipt()));
                        underWay.countDown();
                    }
                }))
                .toList();
        underWay.await();
        fixtures.close(election);
        for (Future<BallotBox.Verdict> caster : casters) {
            assertThat(caster.get()).isEqualTo(BallotBox.Verdict.CLOSED);
        }
        assertThat(new HashSet<>(receiptsOf(election)))
                .hasSizeGreaterThanOrEqualTo(100)
                .isEqualTo(new HashSet<>(confirmed));
    }

    @Test
    void theSealWaitsForACastThatEnteredInTime() throws Exception {
        Election draft = fixtures.draft();
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        Future<Election> closing = QuarkusTransaction.requiringNew().call(() -> {
            box.cast(
                    election,
                    election.budgets().get(0),
                    votingCodes.find(election, code).orElseThrow(),
                    new Ranking(List.of(4)));
            Future<Election> close = threads.submit(() -> fixtures.close(election));
            await().until(() -> sql.exists("select from pg_locks where locktype = 'advisory' and not granted"));
            return close;
        });
        assertThat(fixtures.sealedRankings(closing.get())).containsExactly("4");
    }

    /** The same people vote twice, differently. If no page changes, nothing shows a ranking or a total. */
    @Test
    void beforeTheCloseNoPageDependsOnHowPeopleVoted() {
        Election draft = fixtures.draft();
        List<String> codes = fixtures.codes(draft, 2);
        Election election = fixtures.open(draft);
        Client administrator = fixtures.signedIn(fixtures.staff(Level.ADMINISTRATOR));
        String token = fixtures.apiToken(fixtures.organiser());
        Function<String, Map<String, String>> pagesAfterVoting = ranking -> {
            codes.forEach(code -> Fixtures.vote(election, code, ranking));
            Map<String, String> pages = new TreeMap<>();
            Client voter = voter(election, codes.get(0));
            for (Routes.Route route : Routes.all()) {
                // Reading the audit log, or the administrator's, tells only of earlier reading.
                if (route.method().equals("GET")
                        && route.path().matches(".*\\{(slug|electionId).*")
                        && !route.path().contains("audit")) {
                    Client reader = route.path().startsWith("/staff")
                            ? administrator
                            : route.api() ? new Client().header("Authorization", "Bearer " + token) : voter;
                    var answer = reader.get(route.filledFor(election));
                    pages.put(
                            route.path(),
                            answer.status() + " "
                                    + (answer.response().contentType().matches(".*(html|json|csv|plain).*")
                                            ? answer.text()
                                            : ""));
                }
            }
            return pages;
        };
        assertThat(pagesAfterVoting.apply("1-2-3")).hasSizeGreaterThan(25).isEqualTo(pagesAfterVoting.apply("5-4"));
    }

    @Test
    void codesAndRankingsReachNoLog() {
        Election draft = fixtures.draft();
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        var logged = new StringBuilder();
        Handler handler = new java.util.logging.ConsoleHandler() {
            @Override
            public synchronized void publish(LogRecord entry) {
                logged.append(entry.getMessage()).append(Arrays.toString(entry.getParameters()));
                for (Throwable cause = entry.getThrown(); cause != null; cause = cause.getCause()) {
                    logged.append(cause);
                }
            }
        };
        Logger.getLogger("").addHandler(handler);
        sql.update("alter table live_ballot add constraint broken check (budget_id <> "
                + election.budgets().get(0).id() + ")");
        try {
            voter(election, code)
                    .post(ballotPath(election) + "/cast", "ranking", "5-3-4")
                    .expect(500);
        } finally {
            sql.update("alter table live_ballot drop constraint broken");
            Logger.getLogger("").removeHandler(handler);
        }
        assertThat(logged).contains("broken").doesNotContain(code, code.replace("-", ""), "5-3-4", "5,3,4", "5, 3, 4");
    }

    @Test
    void afterTheCloseTheDatabaseIsTheSameWhoeverCastWhatAndWhen() {
        List<String> rankings = List.of("3-1", "1", "5-4-2", "1", "2-3");
        assertThat(dumpAfter(rankings, List.of(0, 1, 2, 3, 5)))
                .isEqualTo(dumpAfter(List.of("1", "2-3", "1", "5-4-2", "3-1"), List.of(5, 2, 0, 3, 1)));
    }

    @Test
    void receiptsAreASortedListOfTheirOwnAndSayNothingOfTheBallot() {
        Election draft = fixtures.draft();
        List<String> codes = fixtures.codes(draft, 6);
        Election election = fixtures.open(draft);
        List<String> given =
                codes.stream().map(code -> Fixtures.vote(election, code, "1-2")).toList();
        assertThat(voter(election, codes.get(0))
                        .post(ballotPath(election) + "/cast", "ranking", "3-4")
                        .text())
                .contains(given.get(0))
                .doesNotContain("Project ");
        assertThat(fixtures.sealedRankings(fixtures.close(election))).hasSize(6);
        assertThat(receiptsOf(election)).isSorted().doesNotHaveDuplicates().containsExactlyInAnyOrderElementsOf(given);
    }

    /** What is left of a vote, row by row in the order of storage. */
    private List<String> dumpAfter(List<String> rankings, List<Integer> voters) {
        Election draft = fixtures.draft();
        List<String> codes = fixtures.codes(draft, 6);
        Election election = fixtures.open(draft);
        for (int turn = 0; turn < voters.size(); turn++) {
            Fixtures.vote(election, codes.get(voters.get(turn)), rankings.get(turn));
        }
        long budget = election.budgets().get(0).id();
        sql.update("vacuum full voter, sealed_ballot, sealed_receipt");
        assertThat(fixtures.close(election).salt()).isNull();
        assertThat(sql.exists("select from live_ballot where budget_id = ?", budget))
                .isFalse();
        assertThat(sql.all(
                        String.class, "select receipt from sealed_receipt where budget_id = ? order by ctid", budget))
                .hasSize(5)
                .isSorted();
        List<String> dump = new ArrayList<>();
        dump.addAll(sql.all(
                String.class,
                "select (to_jsonb(b) - 'budget_id')::text from sealed_ballot b where budget_id = ? order by ctid",
                budget));
        dump.addAll(sql.all(String.class, """
                select (id - min(id) over ()) || (to_jsonb(v) - array['id', 'election_id', 'batch_id', 'code_hash'])::text
                from voter v where election_id = ? order by ctid""", election.id()));
        assertThat(dump).filteredOn(row -> row.contains("\"voted\": true")).hasSize(5);
        return dump;
    }

    private List<String> receiptsOf(Election election) {
        List<String> receipts = new ArrayList<>();
        sealedBox.forEachReceipt(election.budgets().get(0).id(), receipts::add);
        return receipts;
    }
}
