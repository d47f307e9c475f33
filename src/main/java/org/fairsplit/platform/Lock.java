package org.fairsplit.platform;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.stream.IntStream;

/**
 * Every advisory lock. Each ends with its transaction. Nodes of two releases may share a database, and the migrations'
 * {@code enter_box} takes {@link #ELECTION}, so the keys never change. Whoever waits for both takes {@link #ROLL} first.
 */
public enum Lock {
    /** By its id. A cast shares it, and a change holds it alone. */
    ELECTION("?::bigint"),
    /** By the election's id: one node counts it. */
    COUNT("-(?::bigint)"),
    /** By the election's id: staff change its roll one at a time. */
    ROLL("1, ?::integer"),
    /** By the identity provider's subject. */
    STAFF_ACCOUNT("2, hashtext(?)"),
    /** By the identity provider's subject. */
    VOTER_ACCOUNT("3, hashtext(?)"),
    /** By the election's id: the places of a vote by link. */
    PLACES("4, ?::integer"),
    /** By the mailbox that registers. */
    MAILBOX("5, hashtext(?)");

    private static final double POLL_SECONDS = 0.1;

    private final String key;

    Lock(String key) {
        this.key = key;
    }

    public void hold(Sql sql, Object subject) {
        sql.one(String.class, "select pg_advisory_xact_lock(" + key + ")::text", subject);
    }

    public void share(Sql sql, Object subject) {
        sql.one(String.class, "select pg_advisory_xact_lock_shared(" + key + ")::text", subject);
    }

    /** Asks ten times a second and never queues, so it cannot deadlock. False if it did not get the lock. */
    public boolean tryToShare(Sql sql, Object subject, int mostTries) {
        String query = "select from pg_sleep(?) where pg_try_advisory_xact_lock_shared(" + key + ")";
        return IntStream.range(0, mostTries)
                .anyMatch(tries -> sql.exists(query, tries == 0 ? 0.0 : POLL_SECONDS, subject));
    }

    /** In a transaction that was opened by hand. False at once if another has the lock. */
    public boolean tryToHold(Connection connection, Object subject) throws SQLException {
        try (PreparedStatement lock =
                connection.prepareStatement("select where pg_try_advisory_xact_lock(" + key + ")")) {
            lock.setObject(1, subject);
            try (ResultSet taken = lock.executeQuery()) {
                return taken.next();
            }
        }
    }
}
