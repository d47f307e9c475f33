package org.fairsplit.platform;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.postgresql.PGConnection;

/**
 * Sets what Fairsplit relies on in PostgreSQL, whatever the defaults of the server, database or role. A direct
 * connection is set once. Behind a pooler, each transaction may get another server connection, so each is set anew.
 */
@Singleton
public class DatabaseSession implements AgroalPoolInterceptor {
    private static final List<String> SETTINGS = List.of(
            // A seal, a count or an import may take minutes, and would otherwise be cut off at every attempt.
            "statement_timeout = 0",
            "lock_timeout = 0",
            "idle_in_transaction_session_timeout = 0",
            "timezone = 'UTC'",
            "standard_conforming_strings = on");

    /** The server then frees the locks of a node whose machine has vanished in a minute, and not in two hours. */
    private static final String KEEP_ALIVE =
            "set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3";

    private static final int FIRST_WITH_TRANSACTION_TIMEOUT = 17;

    /** Empty unless the connections go through a pooler. */
    private volatile String eachTransaction = "";

    /** For a command's own connection, in a transaction that has not read anything yet. It takes no snapshot. */
    public static void setForTransaction(Connection connection) throws SQLException {
        execute(connection, statements(connection, "set local "));
    }

    /**
     * Whoever waits for an election's lock must then see what its holder wrote, and only read committed shows that.
     * Under repeatable read, a seal would miss the casts that it had waited for.
     */
    @Override
    public void onConnectionCreate(Connection connection) {
        try {
            PGConnection driver = connection.unwrap(PGConnection.class);
            // A pooler gives out a process number of its own.
            if (value(connection, "select pg_backend_pid()").equals(String.valueOf(driver.getBackendPID()))) {
                execute(
                        connection,
                        "set default_transaction_isolation = 'read committed'; " + statements(connection, "set ")
                                + KEEP_ALIVE);
            } else {
                // A prepared statement would stay behind on one server connection.
                driver.setPrepareThreshold(0);
                eachTransaction =
                        "set transaction isolation level read committed; " + statements(connection, "set local ");
            }
        } catch (SQLException e) {
            throw new Sql.Failure("Setting up a connection", e);
        }
    }

    @Override
    public void onConnectionAcquire(Connection connection) {
        try {
            if (behindPooler() && !connection.getAutoCommit()) {
                execute(connection, eachTransaction);
            }
        } catch (SQLException e) {
            throw new Sql.Failure(eachTransaction, e);
        }
    }

    /** Starts a transaction that the transaction manager does not know of. The caller ends it. */
    public void begin(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        onConnectionAcquire(connection);
    }

    boolean behindPooler() {
        return !eachTransaction.isEmpty();
    }

    private static String statements(Connection connection, String verb) throws SQLException {
        List<String> settings = new ArrayList<>(SETTINGS);
        // A receipt says that the ballot is on disk. Every value but off waits for that, so the operator's is kept.
        String commit = value(connection, "show synchronous_commit");
        settings.add("synchronous_commit = " + (commit.equals("off") ? "on" : commit));
        if (connection.getMetaData().getDatabaseMajorVersion() >= FIRST_WITH_TRANSACTION_TIMEOUT) {
            settings.add("transaction_timeout = 0");
        }
        return settings.stream().map(setting -> verb + setting + "; ").collect(Collectors.joining());
    }

    private static String value(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getString(1);
        }
    }

    private static void execute(Connection connection, String statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }
}
