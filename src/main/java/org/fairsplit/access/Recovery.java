package org.fairsplit.access;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import org.fairsplit.platform.StartRefused;
import org.fairsplit.platform.Tokens;
import org.fairsplit.web.Form;

/** The way back in for a locked-out administrator, run from the command line without the application. */
public final class Recovery {
    private Recovery() {}

    /** Makes the account an enabled administrator, creating it if need be, and removes its authenticator. Returns the path of a one-time link. */
    public static String adminLink(Connection connection, String email) throws SQLException {
        String address = email.strip().toLowerCase(Locale.ROOT);
        if (!Form.isEmail(address)) {
            throw new StartRefused("“" + email + "” is not an e-mail address.");
        }
        String token = Tokens.random();
        try (PreparedStatement recover = connection.prepareStatement("""
                with administrator as (
                    insert into account (email, name, level, disabled) values (?, ?, 'ADMINISTRATOR', false)
                    on conflict (email) do update set level = 'ADMINISTRATOR', disabled = false
                    returning id, email
                ), link as (
                    insert into staff_token (hash, kind, account_id, expires_at)
                    select ?, 'LINK', id, now() + interval '1 hour' from administrator
                )
                insert into audit_entry (actor, action, detail, reason, announced)
                select 'Command line', 'administrator-recovered', email, '', false from administrator""")) {
            recover.setString(1, address);
            recover.setString(2, address);
            recover.setBytes(3, Tokens.sha256(token));
            recover.executeUpdate();
        }
        removeAuthenticator(connection, address);
        return Accounts.LINK_PATH + token;
    }

    /** The password and the sessions go too, or they would work without a code until the link is used. */
    private static void removeAuthenticator(Connection connection, String address) throws SQLException {
        // The server may not have migrated this database yet.
        try (Statement check = connection.createStatement();
                ResultSet table = check.executeQuery("select where to_regclass('authenticator') is not null")) {
            if (!table.next()) {
                return;
            }
        }
        try (PreparedStatement remove = connection.prepareStatement("""
                with removed as (
                    delete from authenticator using account a where a.id = account_id and email = ? returning id, email
                ), password as (
                    update account set password_hash = null where id in (select id from removed)
                ), sessions as (
                    delete from staff_token where kind = 'SESSION' and account_id in (select id from removed)
                )
                insert into audit_entry (actor, action, detail, reason, announced)
                select 'Command line', 'authenticator-removed', email, '', false from removed""")) {
            remove.setString(1, address);
            remove.executeUpdate();
        }
    }
}
