package org.fairsplit.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.RunningServer;

/** The last evening of a city-wide vote, for bench/load. The method is in docs/performance.md. */
final class LoadBenchmark {
    private static final String SECRET = "a made-up secret for the load benchmark";
    private static final int ROUNDS = 5;

    private final RunningServer server;
    private final Site site;
    private final Organiser organiser;
    private final Vote vote;
    private final LiveBox box;
    private final Report report = new Report();
    private final int roll;
    /** How many voters cast over HTTP in a round, and how many of them make whole journeys. */
    private final int casts;

    private final int journeys;
    private final List<Voter> atCheckPage;
    private final long firstVoter;

    private record Rates(double pgbench, double casts, double journeys) {}

    private LoadBenchmark(RunningServer server, int roll, int casts) throws Exception {
        this.server = server;
        this.roll = roll;
        this.casts = casts;
        this.journeys = casts / 8;
        this.site = new Site(server);
        this.organiser = new Organiser(server);
        this.vote = organiser.draft("codes");
        this.box = new LiveBox(site, vote);
        this.atCheckPage = organiser.codes(vote, roll).stream()
                .limit(casts)
                .map(this::voter)
                .toList();
        this.firstVoter = Long.parseLong(site.query("select min(id) from voter").get(0));
    }

    /** Takes the size of the roll and the casts of one round. Exits with 1 if a target is missed. */
    public static void main(String[] arguments) throws Exception {
        int roll = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 650_000;
        int casts = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 16_000;
        if (casts < 8 * Clients.COUNT || casts >= roll) {
            System.err.println("Usage: bench/load/run [ROLL [CASTS]], with 256 <= CASTS < ROLL");
            System.exit(2);
        }
        Path collections = Program.newPath("gc.log");
        String options =
                "-Xmx512m -Xlog:gc:file=" + collections + " " + System.getenv().getOrDefault("JAVA_OPTS", "");
        boolean met;
        try (RunningServer server = Program.packaged()
                .with("FAIRSPLIT_SECRET", SECRET)
                .with("JAVA_OPTS", options)
                .start("serve", Program.newPath("data"))) {
            met = new LoadBenchmark(server, roll, casts - casts % Clients.COUNT).run(collections);
        }
        System.exit(met ? 0 : 1);
    }

    private boolean run(Path collections) throws Exception {
        assertThat(site.query("select setting from pg_settings where name in ('fsync', 'synchronous_commit')"))
                .containsExactly("on", "on");
        report.line("Election", "%d projects, a roll of %,d, %d clients".formatted(Vote.PROJECTS, roll, Clients.COUNT));
        organiser.open(vote);
        box.settle(server.login());
        Clients.topRate(
                casts,
                (wire, i) -> assertThat(atCheckPage.get(i).reachCheck(wire, Vote.ranking(i)))
                        .isTrue());
        rates("Warming up", 3);

        Rates empty = rates("Empty box", ROUNDS);
        report.target(
                "Casts alone / pgbench",
                empty.casts() / empty.pgbench(),
                "at least 0.33",
                3 * empty.casts() >= empty.pgbench());
        latencyOfJourneys(empty);

        box.fill(SECRET, firstVoter + casts, roll - casts);
        box.settle(server.login());
        Rates full = rates("Full box", ROUNDS);
        report.target(
                "Casts alone, full box / empty box",
                full.casts() / empty.casts(),
                "at least 0.8",
                full.casts() >= 0.8 * empty.casts());
        report.target(
                "Whole journeys, full box / empty box",
                full.journeys() / empty.journeys(),
                "at least 0.8",
                full.journeys() >= 0.8 * empty.journeys());

        Clients.topRate(casts, this::cast);
        closeAndCount();
        report.line("Largest heap after a collection", largestHeap(collections) + " MB");
        PublishedPage.measure(server, vote, report);
        return report.finish();
    }

    /** The three take turns, so that a slow spell of the machine falls on all of them. */
    private Rates rates(String when, int rounds) throws Exception {
        var rates = new double[3][rounds];
        for (int round = 0; round < rounds; round++) {
            rates[0][round] = pgbench().topRate();
            box.takeOut(casts);
            rates[1][round] = Clients.topRate(casts, this::cast);
            box.takeOut(casts);
            rates[2][round] = Clients.topRate(journeys, this::journey);
            box.takeOut(journeys);
        }
        return new Rates(
                report.rate(when + ": pgbench", rates[0]),
                report.rate(when + ": casts alone", rates[1]),
                report.rate(when + ": whole journeys", rates[2]));
    }

    private void latencyOfJourneys(Rates top) throws Exception {
        List<Clients.Latency> rounds = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            rounds.add(Clients.latency(journeys, top.journeys() / 2, this::journey));
            box.takeOut(journeys);
        }
        double ratio = report.latency("Whole journeys at half the top rate", rounds);
        report.target("Whole journeys, 99th percentile / median", ratio, "under 5", ratio < 5);
    }

    private Pgbench pgbench() throws Exception {
        return new Pgbench(
                server.login(),
                vote,
                site.query("select revision from election").get(0),
                firstVoter,
                casts);
    }

    private void cast(Wire wire, int number) {
        assertThat(atCheckPage.get(number).cast(wire).receipt()).isPresent();
    }

    private void journey(Wire wire, int number) {
        Voter voter = voter(atCheckPage.get(number).code());
        assertThat(voter.reachCheck(wire, Vote.ranking(number))).isTrue();
        voter.readReceipt(wire, voter.cast(wire).receipt().orElseThrow());
    }

    private Voter voter(String code) {
        return new Voter(vote, code, site.ports());
    }

    private void closeAndCount() throws Exception {
        organiser.close(vote);
        time("Sealing", "select 1 from election where state <> 'OPEN'");
        time("Counting and publishing", "select 1 from election where state = 'PUBLISHED'");
        time("Comparing the other rules", "select 1 from result_comparison");
        assertThat(site.query("select ballots from result union all select count(*) from voter where voted"))
                .containsOnly(String.valueOf(roll));
    }

    private void time(String step, String done) {
        long start = System.nanoTime();
        await().atMost(Duration.ofMinutes(15))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> {
                    assertThat(site.query("select failure from count_attempt where failure is not null"))
                            .isEmpty();
                    assertThat(server.errors()).doesNotContain("OutOfMemoryError");
                    assertThat(server.output()).doesNotContain("OutOfMemoryError");
                    return !site.query(done).isEmpty();
                });
        report.line(step, "%.0f s".formatted((System.nanoTime() - start) / 1e9));
    }

    private static int largestHeap(Path collections) throws Exception {
        return Pattern.compile("->(\\d+)M")
                .matcher(Files.readString(collections))
                .results()
                .mapToInt(after -> Integer.parseInt(after.group(1)))
                .max()
                .orElseThrow();
    }
}
