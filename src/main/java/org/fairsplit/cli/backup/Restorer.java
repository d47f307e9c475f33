package org.fairsplit.cli.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.fairsplit.cli.storage.Migrations;
import org.fairsplit.cli.storage.Queries;
import org.fairsplit.platform.DatabaseSession;
import org.fairsplit.platform.StartRefused;
import org.postgresql.PGConnection;

/**
 * Fills an empty database from a backup. It replays the migrations that the backup had, and no later ones, so the rows
 * always fit; the next start migrates them like any old database. It needs no more rights than the application has.
 */
public final class Restorer {
    /** Flyway's own table, whose rows come from the backup like any others. */
    private static final String HISTORY_TABLE = """
            create table flyway_schema_history (
                installed_rank integer constraint flyway_schema_history_pk primary key,
                version varchar(50),
                description varchar(200) not null,
                type varchar(20) not null,
                script varchar(1000) not null,
                checksum integer,
                installed_by varchar(100) not null,
                installed_on timestamp not null default now(),
                execution_time integer not null,
                success boolean not null);
            create index flyway_schema_history_s_idx on flyway_schema_history (success)""";

    private final Connection connection;
    private final Catalogue catalogue;

    public Restorer(Connection connection) {
        this.connection = connection;
        this.catalogue = new Catalogue(connection);
    }

    /** Leaves one open transaction for the caller to commit, so a failure restores nothing. */
    public void load(BackupFile backup) throws IOException, SQLException {
        if (!catalogue.tables().isEmpty()) {
            throw new StartRefused("The database already holds data, and restore never overwrites any."
                    + " Restore into a new data folder or an empty database.");
        }
        connection.setAutoCommit(false);
        DatabaseSession.setForTransaction(connection);
        createSchema(backup.manifest().migrations());
        List<Catalogue.Guard> guards = catalogue.guards();
        for (Catalogue.Guard guard : guards) {
            execute(guard.off());
        }
        // Rows that the migrations inserted are in the backup too.
        execute("truncate " + Catalogue.quoted(catalogue.tables()));
        for (Manifest.Table table : backup.manifest().tables()) {
            loadTable(backup, table);
        }
        for (Map.Entry<String, Long> sequence : backup.manifest().sequences().entrySet()) {
            Queries.rows(
                    connection,
                    "select setval(?::regclass, ?::bigint)",
                    Catalogue.quoted(sequence.getKey()),
                    sequence.getValue().toString());
        }
        for (Catalogue.Guard guard : guards) {
            execute(guard.on());
        }
        execute("analyze " + Catalogue.quoted(catalogue.tables()));
    }

    /** After {@link #load}, in its transaction. Returns what the operator has to know. */
    public List<String> announceLosses(BackupFile backup) throws SQLException {
        return Losses.announce(connection, backup.takenAt());
    }

    private void createSchema(List<String> migrations) throws IOException, SQLException {
        // A table cannot be altered while it has checks waiting for the commit.
        execute("set constraints all immediate");
        execute(HISTORY_TABLE);
        for (String script : migrations) {
            execute(Migrations.text(script));
        }
    }

    private void loadTable(BackupFile backup, Manifest.Table table) throws IOException, SQLException {
        String copy =
                "copy " + Catalogue.quoted(table.name()) + " (" + Catalogue.quoted(table.columns()) + ") from stdin";
        try (InputStream rows = backup.read(Manifest.Table.entry(table.name()))) {
            long loaded = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(copy, rows);
            if (loaded != table.rows()) {
                throw new StartRefused("The backup is damaged: " + table.name() + " has " + loaded + " rows instead of "
                        + table.rows() + ". Nothing was restored.");
            }
        }
    }

    private void execute(String statements) throws SQLException {
        try (Statement sql = connection.createStatement()) {
            sql.setEscapeProcessing(false);
            sql.execute(statements);
        }
    }
}
