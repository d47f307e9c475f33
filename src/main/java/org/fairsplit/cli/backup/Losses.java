package org.fairsplit.cli.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.fairsplit.audit.Audit;
import org.fairsplit.cli.storage.Queries;

/** Owns up to the ballots that a restore may have lost. Its SQL has to fit the schema of every release. */
final class Losses {
    private static final String ANNOUNCE = """
            with announced as (
                insert into audit_entry (election_id, actor, action, detail, reason, announced)
                select id, ?, case state when 'CLOSED' then 'restored-paper' else 'restored' end, ?, '', true
                from election
                where state = 'OPEN' or state = 'SCHEDULED' and opens_at <= now()
                    or state = 'CLOSED' and takes_paper and not paper_complete
                order by id returning election_id
            )
            select slug, case when state = 'CLOSED' then 'paper' when closes_at <= now() then 'over' else 'open' end
            from announced join election on id = election_id order by id""";

    private Losses() {}

    /** Writes into the log of each election that was taking ballots, and returns a line on each for the operator. */
    static List<String> announce(Connection connection, String takenAt) throws SQLException {
        if (!new Catalogue(connection).tables().contains("election")) {
            return List.of();
        }
        return Queries.rows(connection, ANNOUNCE, Audit.SYSTEM, takenAt).stream()
                .map(row -> "/e/" + row.get(0) + " lacks any later ballots, and its public log says so. "
                        + advice(row.get(1)))
                .toList();
    }

    private static String advice(String stage) {
        return switch (stage) {
            case "paper" -> "Tell its organiser to enter the later paper ballots again.";
            case "over" -> "Its deadline has passed, so it closes when the server starts. Tell its organiser first.";
            default -> "Tell its organiser to ask those voters to vote again.";
        };
    }
}
