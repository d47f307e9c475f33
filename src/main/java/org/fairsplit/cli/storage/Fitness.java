package org.fairsplit.cli.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fairsplit.platform.StartRefused;

/** Checks what Fairsplit relies on in a database and cannot set for itself. */
public final class Fitness {
    private Fitness() {}

    /**
     * Refuses a database on which no vote can be held, and returns warnings about lesser faults.
     *
     * @param isNew whether it holds nothing yet, so that another can still be made at no cost
     */
    public static List<String> check(Connection connection, boolean isNew) throws SQLException {
        Map<String, String> settings = Queries.rows(connection, "select name, setting from pg_settings").stream()
                .collect(Collectors.toMap(row -> row.get(0), row -> Objects.requireNonNullElse(row.get(1), "")));
        if ("on".equals(settings.get("transaction_read_only"))) {
            throw new StartRefused(
                    "The database is read-only: it is a standby, or has default_transaction_read_only on."
                            + " Point FAIRSPLIT_DB_URL at a primary that takes writes.");
        }
        if ("replica".equals(settings.get("session_replication_role"))) {
            throw new StartRefused("The database has session_replication_role = replica, which turns off the triggers"
                    + " and foreign keys that guard a vote. Set it to origin.");
        }
        requireTransactions(connection);
        List<String> warnings = new ArrayList<>();
        String encoding = settings.get("server_encoding");
        if (!"UTF8".equals(encoding)) {
            String fault = "encoding is " + encoding + ", which cannot hold or match every name.";
            if (isNew) {
                throw new StartRefused(
                        "The database's " + fault + " Create it with: encoding 'UTF8' template template0.");
            }
            warnings.add("the database's " + fault + " Back it up, and restore it into one with UTF8.");
        }
        for (String setting : List.of("fsync", "full_page_writes")) {
            if ("off".equals(settings.get(setting))) {
                warnings.add("the database has " + setting + " off, so a crash can lose confirmed ballots.");
            }
        }
        boolean logsStatements =
                "all".equals(settings.get("log_statement")) || !"-1".equals(settings.get("log_min_duration_statement"));
        if (logsStatements && !"0".equals(settings.get("log_parameter_max_length"))) {
            warnings.add("the database logs statements with their values, so its log can hold ballots."
                    + " Set log_parameter_max_length = 0.");
        }
        return warnings;
    }

    private static void requireTransactions(Connection connection) {
        try (Statement sql = connection.createStatement()) {
            sql.execute("begin");
            sql.execute("rollback");
        } catch (SQLException refused) {
            throw new StartRefused("The database refuses transactions. If a pooler is in front of it, have that pool by"
                    + " transaction or by session. It said: " + refused.getMessage());
        }
    }
}
