package org.fairsplit.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.storage.Login;

/** Runs pgbench and wrk, each with as many connections as the voters have. */
final class Yardsticks {
    private Yardsticks() {}

    /** Casts a second with the application's own statement, prepared as it is there, and a new key each time. */
    static double pgbench(Login database, Vote vote, String revision, long firstVoter, int casts)
            throws IOException, InterruptedException {
        Path script = Files.writeString(Program.newPath("cast.sql"), """
                \\set voter random(%d, %d)
                \\set key random(1, 4000000000000000000)
                select verdict, coalesce(kept_receipt, '') from cast_ballot(%d, %s, :voter, '', %d, sha256(int8send(:key)), '{%s}', '0123456789ABCDEF');
                """.formatted(
                        firstVoter,
                        firstVoter + casts - 1,
                        vote.id(),
                        revision,
                        vote.budgetId(),
                        Vote.ranking(0).replace('-', ',')));
        var pgbench = new ProcessBuilder(
                "pgbench",
                "--no-vacuum",
                "--protocol=prepared",
                "--jobs=2",
                "--client=" + Clients.COUNT,
                "--transactions=" + casts / Clients.COUNT,
                "--file=" + script,
                "--username=" + database.user(),
                database.url().substring("jdbc:".length()));
        pgbench.environment().put("PGPASSWORD", database.password());
        return figure(pgbench, "tps = ([\\d.]+)");
    }

    /** Answers a second. */
    static double wrk(String url, int seconds, String... headers) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("wrk", "-t1", "-c" + Clients.COUNT, "-d" + seconds + "s"));
        for (String header : headers) {
            command.addAll(List.of("-H", header));
        }
        command.add(url);
        return figure(new ProcessBuilder(command), "Requests/sec: +([\\d.]+)");
    }

    private static double figure(ProcessBuilder command, String pattern) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).doesNotContain("Non-2xx", "Socket errors");
        Matcher figure = Pattern.compile(pattern).matcher(output);
        assertThat(figure.find()).as(output).isTrue();
        return Double.parseDouble(figure.group(1));
    }
}
