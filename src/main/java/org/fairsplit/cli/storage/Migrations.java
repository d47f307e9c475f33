package org.fairsplit.cli.storage;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.fairsplit.platform.StartRefused;
import org.jspecify.annotations.Nullable;

/** Compares the migrations that a database has had with those that this program ships. */
public final class Migrations {
    private Migrations() {}

    /** The scripts that have run, oldest first; none in a new database. Refuses a database from a newer version. */
    public static List<String> applied(Connection connection) throws SQLException {
        if (Queries.column(connection, "select 1 where to_regclass('flyway_schema_history') is not null")
                .isEmpty()) {
            return List.of();
        }
        // Flyway under Quarkus records the folder too.
        String query = "select regexp_replace(script, '^db/migration/', '') from flyway_schema_history"
                + " where type = 'SQL' order by installed_rank";
        List<String> scripts = Queries.column(connection, query);
        requireKnown(scripts, "database");
        return scripts;
    }

    public static void requireKnown(List<String> scripts, String holder) {
        for (String script : scripts) {
            if (find(script) == null) {
                throw new StartRefused("This " + holder + " comes from a newer version of Fairsplit (it has " + script
                        + "). Nothing was changed. Use that version or a later one.");
            }
        }
    }

    public static String text(String script) throws IOException {
        try (InputStream file = Objects.requireNonNull(find(script)).openStream()) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static @Nullable URL find(String script) {
        return Migrations.class.getResource("/db/migration/" + script);
    }
}
