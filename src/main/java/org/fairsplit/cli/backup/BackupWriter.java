package org.fairsplit.cli.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fairsplit.cli.storage.Migrations;
import org.fairsplit.cli.storage.PrivateFiles;
import org.fairsplit.platform.DatabaseSession;
import org.fairsplit.platform.StartRefused;
import org.fairsplit.platform.Version;
import org.postgresql.PGConnection;

/** Writes every table as it was at one moment, while others go on writing. */
public final class BackupWriter {
    private final Connection connection;
    private final Catalogue catalogue;

    public BackupWriter(Connection connection) {
        this.connection = connection;
        this.catalogue = new Catalogue(connection);
    }

    public void write(Path file, String secret) throws IOException, SQLException {
        if (Migrations.applied(connection).isEmpty()) {
            throw new StartRefused("The database is empty, so there is nothing to back up.");
        }
        takeSnapshot();
        PrivateFiles.<SQLException>create(file, draft -> {
            try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                // The processor is wanted for voters.
                zip.setLevel(Deflater.BEST_SPEED);
                writeEntries(zip, secret);
            }
        });
        connection.rollback();
    }

    /** Locks first: a table that was truncated or altered after the snapshot would look empty in it. */
    private void takeSnapshot() throws SQLException {
        List<String> tables = catalogue.tables();
        connection.setAutoCommit(false);
        try (Statement sql = connection.createStatement()) {
            sql.execute("set transaction isolation level repeatable read, read only");
            DatabaseSession.setForTransaction(connection);
            sql.execute("lock " + Catalogue.quoted(tables) + " in access share mode");
        }
    }

    private void writeEntries(ZipOutputStream zip, String secret) throws IOException, SQLException {
        String takenAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        List<String> migrations = Migrations.applied(connection);
        List<Manifest.Table> tables = new ArrayList<>();
        for (String table : catalogue.tables()) {
            tables.add(writeTable(zip, table));
        }
        zip.putNextEntry(new ZipEntry(Manifest.SECRET_ENTRY));
        zip.write(secret.getBytes(StandardCharsets.UTF_8));
        // Sequences ignore snapshots. Read last, they are at least as far on as any row.
        var manifest =
                new Manifest(Manifest.FORMAT, Version.current(), takenAt, migrations, tables, catalogue.sequences());
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
    }

    private Manifest.Table writeTable(ZipOutputStream zip, String table) throws IOException, SQLException {
        List<String> columns = catalogue.storedColumns(table);
        zip.putNextEntry(new ZipEntry(Manifest.Table.entry(table)));
        var rowBuffer = new BufferedOutputStream(zip);
        long rows = connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut(
                        "copy " + Catalogue.quoted(table) + " (" + Catalogue.quoted(columns) + ") to stdout",
                        rowBuffer);
        rowBuffer.flush();
        return new Manifest.Table(table, columns, rows);
    }
}
