package org.fairsplit.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.storage.Login;

/** Casts with the application's own statement, prepared as it is there, and a new key each time. */
record Pgbench(Login database, Vote vote, String revision, long firstVoter, int casts) {
    /** Casts a second. */
    double topRate() throws IOException, InterruptedException {
        return run();
    }

    /** As for the voters, each cast is timed from when it was due. They fall due at random, around that rate. */
    Clients.Latency latency(double rate) throws IOException, InterruptedException {
        Path folder = Files.createDirectory(Program.newPath("pgbench"));
        run(String.format(Locale.ROOT, "--rate=%.1f", rate), "--log", "--log-prefix=" + folder.resolve("log"));
        List<String> lines = new ArrayList<>();
        try (Stream<Path> logs = Files.list(folder)) {
            for (Path log : logs.toList()) {
                lines.addAll(Files.readAllLines(log));
            }
        }
        // A line starts with the client, the number of its cast, and the microseconds taken.
        return Clients.Latency.of(lines.stream()
                .map(line -> line.split(" ", -1))
                .filter(fields -> Long.parseLong(fields[1]) > Clients.LEAD_IN * casts / Clients.COUNT)
                .mapToLong(fields -> 1000 * Long.parseLong(fields[2])));
    }

    private double run(String... options) throws IOException, InterruptedException {
        Path script = Files.writeString(Program.newPath("cast.sql"), """
                \\set voter random(%d, %d)
                \\set key random(1, 4000000000000000000)
                select verdict, coalesce(kept_receipt, '') from cast_ballot(%d, %s, :voter, '', %d, sha256(int8send(:key)), '{%s}', '0123456789ABCDEF', '');
                """.formatted(
                        firstVoter,
                        firstVoter + casts - 1,
                        vote.id(),
                        revision,
                        vote.budgetId(),
                        Vote.ranking(0).replace('-', ',')));
        List<String> command = new ArrayList<>(List.of(
                "pgbench",
                "--no-vacuum",
                "--protocol=prepared",
                "--jobs=2",
                "--client=" + Clients.COUNT,
                "--transactions=" + casts / Clients.COUNT,
                "--file=" + script,
                "--username=" + database.user()));
        command.addAll(List.of(options));
        command.add(database.url().substring("jdbc:".length()));
        var pgbench = new ProcessBuilder(command);
        pgbench.environment().put("PGPASSWORD", database.password());
        return Yardsticks.figure(pgbench, "tps = ([\\d.]+)");
    }
}
