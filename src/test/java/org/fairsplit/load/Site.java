package org.fairsplit.load;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.cli.Program;
import org.fairsplit.cli.RunningServer;
import org.fairsplit.cli.storage.Login;
import org.fairsplit.cli.storage.Queries;

/** The nodes under test and their database, which is either the one node's own or external to all of them. */
final class Site implements AutoCloseable {
    private static final String NODE = "node";

    private final RunningServer databaseHost;
    private final Login external;
    private final List<RunningServer> nodes = new ArrayList<>();
    private int gates;

    /** One node, with its embedded database. */
    Site(RunningServer node) {
        this.databaseHost = node;
        this.external = null;
        nodes.add(node);
    }

    /** Several nodes on a new database. Its host serves no voter: it only starts PostgreSQL again when that dies. */
    Site(RunningServer databaseHost, Program program, int size) throws IOException, SQLException {
        this.databaseHost = databaseHost;
        this.external = databaseHost.newDatabase("shared", "shared");
        for (int i = 0; i < size; i++) {
            var named =
                    new Login(external.url() + "?ApplicationName=" + NODE + i, external.user(), external.password());
            nodes.add(program.withDatabase(named)
                    .with("FAIRSPLIT_SECRET", "one made-up secret for all the nodes")
                    .start("serve", Program.newPath("data")));
        }
    }

    List<RunningServer> nodes() {
        return nodes;
    }

    List<Integer> ports() {
        return nodes.stream().map(RunningServer::port).toList();
    }

    Connection connect() throws IOException {
        return (external == null ? databaseHost.login() : external).connect();
    }

    List<String> query(String sql) throws IOException, SQLException {
        try (Connection connection = connect()) {
            return Queries.column(connection, sql);
        }
    }

    void execute(String statements) throws IOException, SQLException {
        try (Connection connection = connect();
                Statement sql = connection.createStatement()) {
            sql.execute(statements);
        }
    }

    /** Holds up whoever makes a certain write, such as {@code insert on result}, until the gate is opened. */
    Gate gate(String write) throws IOException, SQLException {
        return new Gate("gate" + gates++, write);
    }

    /** A trigger and not a lock, because an embedded database restarts with its node and would drop a lock. */
    final class Gate {
        private final String name;

        private Gate(String name, String write) throws IOException, SQLException {
            this.name = name;
            execute("""
                    create table %1$s as select true as shut;
                    create function %1$s() returns trigger language plpgsql as $$ begin
                        -- The lock holds nobody up. It shows who is here.
                        perform pg_advisory_xact_lock_shared(0, '%1$s'::regclass::integer);
                        while (select shut from %1$s) loop perform pg_sleep(0.05); end loop;
                        return new;
                    end $$;
                    create trigger %1$s before %2$s execute function %1$s()""".formatted(name, write));
        }

        /** Waits until a node is held up here, and says which. */
        RunningServer awaitNode() throws IOException, SQLException {
            String held = "select application_name from pg_stat_activity join pg_locks using (pid)"
                    + " where locktype = 'advisory' and objsubid = 2 and objid = '" + name + "'::regclass";
            try (Connection connection = connect()) {
                RunningServer.eventually(() -> !Queries.column(connection, held).isEmpty());
                String node = Queries.column(connection, held).get(0);
                return nodes.get(external == null ? 0 : Integer.parseInt(node.substring(NODE.length())));
            }
        }

        void open() throws IOException, SQLException {
            execute("update " + name + " set shut = false");
        }
    }

    /** Every process of PostgreSQL at once, so that none finishes what it was writing. */
    void killDatabase() throws IOException {
        ProcessHandle main = databaseHost.database().orElseThrow();
        List<ProcessHandle> others = main.descendants().toList();
        main.destroyForcibly();
        others.forEach(ProcessHandle::destroyForcibly);
        awaitNewDatabase(main);
    }

    /** A fast shutdown, as a service manager's restart makes. */
    void restartDatabase() throws IOException {
        ProcessHandle main = databaseHost.database().orElseThrow();
        new ProcessBuilder("sh", "-c", "kill -INT " + main.pid()).start();
        awaitNewDatabase(main);
    }

    @Override
    public void close() {
        nodes.stream().filter(node -> node != databaseHost).forEach(RunningServer::close);
    }

    private void awaitNewDatabase(ProcessHandle old) {
        RunningServer.eventually(() ->
                databaseHost.database().filter(now -> now.pid() != old.pid()).isPresent());
    }
}
