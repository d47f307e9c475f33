package org.fairsplit.cli.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairsplit.cli.storage.Queries;

/** Asks PostgreSQL what the application's schema holds, so that a backup needs no list of its own. */
record Catalogue(Connection connection) {
    private static final String OUR_SCHEMA = "(select oid from pg_namespace where nspname = current_schema())";

    List<String> tables() throws SQLException {
        return Queries.column(
                connection,
                "select relname from pg_class where relkind = 'r' and relnamespace = " + OUR_SCHEMA + " order by 1");
    }

    List<String> storedColumns(String table) throws SQLException {
        String query = """
                select attname from pg_attribute
                where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
                order by attnum""";
        return Queries.rows(connection, query, quoted(table)).stream()
                .map(row -> row.get(0))
                .toList();
    }

    Map<String, Long> sequences() throws SQLException {
        String query = """
                select sequencename, last_value from pg_sequences
                where schemaname = current_schema() and last_value is not null""";
        Map<String, Long> values = new TreeMap<>();
        Queries.rows(connection, query).forEach(row -> values.put(row.get(0), Long.valueOf(row.get(1))));
        return values;
    }

    /** Every foreign key and trigger. A restore turns them off, so that rows load unchanged and in any order. */
    List<Guard> guards() throws SQLException {
        String query = """
                select format('alter table %s drop constraint %I', conrelid::regclass, conname),
                       format('alter table %s add constraint %I %s', conrelid::regclass, conname,
                              pg_get_constraintdef(oid))
                from pg_constraint where contype = 'f' and conparentid = 0 and connamespace = OUR_SCHEMA
                union all
                select format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
                       format('alter table %s enable %s trigger %I', tgrelid::regclass,
                              case tgenabled when 'A' then 'always' when 'R' then 'replica' end, tgname)
                from pg_trigger join pg_class on pg_class.oid = tgrelid
                where not tgisinternal and tgenabled <> 'D' and relnamespace = OUR_SCHEMA""";
        return Queries.rows(connection, query.replace("OUR_SCHEMA", OUR_SCHEMA)).stream()
                .map(row -> new Guard(row.get(0), row.get(1)))
                .toList();
    }

    /** The statements that switch a guard off and on. */
    record Guard(String off, String on) {}

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static String quoted(List<String> names) {
        return names.stream().map(Catalogue::quoted).collect(Collectors.joining(", "));
    }
}
