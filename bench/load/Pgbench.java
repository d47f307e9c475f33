package org.fairsplit.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.storage.Login;

/** Casts with the application's own statement, prepared as it is there, and a new key each time. */
record Pgbench(Login database, Vote vote, String revision, long firstVoter, int casts) {
    /** Casts a second. */
    double topRate() throws IOException, InterruptedException {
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
        command.add(database.url().substring("jdbc:".length()));
        var pgbench = new ProcessBuilder(command);
        pgbench.environment().put("PGPASSWORD", database.password());
        return Yardsticks.figure(pgbench, "tps = ([\\d.]+)");
    }
}
