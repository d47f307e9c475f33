package org.fairsplit.platform;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.LocalTexts;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * Plain SQL with bound values, for work on sets of rows that entities would make slow. It joins the caller's
 * transaction, and commits by itself when there is none. A row is read as a record, by the names of its columns, or as
 * the value of its one column.
 */
@Singleton
public class Sql {
    private static final int FETCH_SIZE = 10_000;

    public interface Visitor<T> {
        void visit(T row) throws IOException;
    }

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    public interface RowVisitor {
        void visit(ResultSet row) throws SQLException, IOException;
    }

    /** The database refused or could not be reached. */
    public static class Failure extends RuntimeException {
        Failure(String statement, SQLException cause) {
            super(statement, cause);
        }
    }

    private interface Execution {
        int on(PreparedStatement statement) throws SQLException, IOException;
    }

    private final DataSource dataSource;
    private final DatabaseSession session;

    Sql(DataSource dataSource, DatabaseSession session) {
        this.session = session;
        this.dataSource = dataSource;
    }

    /** Whether trying again later can help: no connection, no resources, or a server that is stopping or read-only. */
    public static boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql
                    && (sql.getSQLState() == null || sql.getSQLState().matches("(08|53|57).*|25006"))) {
                return true;
            }
        }
        return false;
    }

    /** @deprecated Read rows as records. */
    @Deprecated
    public static Instant instant(ResultSet row, int column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    /** The database's clock, which decides every deadline. */
    public Instant now() {
        return one(Instant.class, "select clock_timestamp()").orElseThrow();
    }

    public long number(String query, @Nullable Object... values) {
        return one(Long.class, query, values).orElseThrow();
    }

    public boolean exists(String query, @Nullable Object... values) {
        return one(Boolean.class, "select exists (" + query + ")", values).orElseThrow();
    }

    /** The first row. */
    public <T> Optional<T> one(Class<T> type, String query, @Nullable Object... values) {
        return all(type, query, values).stream().findFirst();
    }

    public <T> List<T> all(Class<T> type, String query, @Nullable Object... values) {
        List<T> rows = new ArrayList<>();
        each(type, query, rows::add, values);
        return rows;
    }

    /** Inside a transaction the rows are streamed; outside one, the driver holds them all. */
    public <T> void each(Class<T> type, String query, Visitor<T> visitor, @Nullable Object... values) {
        query(query, values, rows -> {
            RowReader<T> reader = null;
            while (rows.next()) {
                reader = reader == null ? RowMapping.of(type, rows) : reader;
                visitor.visit(reader.read(rows));
            }
        });
    }

    /** @deprecated Use {@link #one}. */
    @Deprecated
    public <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... values) {
        return list(query, reader, values).stream().findFirst();
    }

    /** @deprecated Use {@link #all}. */
    @Deprecated
    public <T> List<T> list(String query, RowReader<T> reader, @Nullable Object... values) {
        List<T> rows = new ArrayList<>();
        forEach(query, row -> rows.add(reader.read(row)), values);
        return rows;
    }

    /** @deprecated Use {@link #each}. */
    @Deprecated
    public void forEach(String query, RowVisitor visitor, @Nullable Object... values) {
        query(query, values, rows -> {
            while (rows.next()) {
                visitor.visit(rows);
            }
        });
    }

    private void query(String query, @Nullable Object[] values, RowVisitor allRows) {
        run(query, values, statement -> {
            statement.setFetchSize(FETCH_SIZE);
            try (ResultSet rows = statement.executeQuery()) {
                allRows.visit(rows);
            }
            return 0;
        });
    }

    public int update(String command, @Nullable Object... values) {
        return run(command, values, PreparedStatement::executeUpdate);
    }

    private int run(String text, @Nullable Object[] values, Execution execution) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement statement = connection.prepareStatement(text)) {
            bind(statement, values);
            // Behind a pooler, settings hold only inside a transaction. VACUUM cannot run in one.
            if (!session.behindPooler() || !connection.getAutoCommit() || text.startsWith("vacuum")) {
                return execution.on(statement);
            }
            try {
                session.begin(connection);
                int rows = execution.on(statement);
                connection.commit();
                return rows;
            } finally {
                connection.rollback();
            }
        } catch (SQLException e) {
            throw new Failure(text, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value instanceof Instant instant) {
                value = instant.atOffset(ZoneOffset.UTC);
            } else if (value instanceof Enum<?> constant) {
                value = constant.name();
            } else if (value instanceof LocalText text) {
                value = LocalTexts.toJson(text);
            } else if (value instanceof Message message) {
                value = Words.toStored(message);
            }
            statement.setObject(i + 1, value);
        }
    }
}
