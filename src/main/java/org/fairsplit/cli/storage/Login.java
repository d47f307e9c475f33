package org.fairsplit.cli.storage;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.fairsplit.platform.StartRefused;
import org.postgresql.Driver;

/** What it takes to connect to a database. An empty user or password leaves that to the URL. */
public record Login(String url, String user, String password) {
    private static final String TIMEOUT_SECONDS = "10";

    /** The external database that the environment names. */
    static Optional<Login> external() {
        return Environment.get("FAIRSPLIT_DB_URL")
                .map(url -> parse(
                        url.strip(),
                        Environment.get("FAIRSPLIT_DB_USER").orElse(""),
                        Environment.get("FAIRSPLIT_DB_PASSWORD").orElse("")));
    }

    /** Takes a JDBC URL, or the postgres://user:password@host/name that hosting services hand out. */
    static Login parse(String url, String user, String password) {
        Login login = url.matches("postgres(ql)?://.*") ? fromUri(url, user, password) : new Login(url, user, password);
        if (login.url.matches("[^?]*@.*") || Driver.parseURL(login.url, null) == null) {
            throw malformed();
        }
        return login;
    }

    public Connection connect() {
        var settings = new Properties();
        if (!user.isEmpty()) {
            settings.setProperty("user", user);
        }
        if (!password.isEmpty()) {
            settings.setProperty("password", password);
        }
        settings.setProperty("loginTimeout", TIMEOUT_SECONDS);
        // A pooler that shares connections by transaction cannot keep prepared statements.
        settings.setProperty("prepareThreshold", "0");
        try {
            return Objects.requireNonNull(new Driver().connect(url, settings));
        } catch (SQLException e) {
            Throwable reason = e.getCause() instanceof IOException network ? network : e;
            String explained = reason instanceof UnknownHostException ? "no such host" : reason.getMessage();
            throw new StartRefused("Cannot connect to the database at " + this + ": " + explained);
        }
    }

    /** Host, port and name, without the parameters, which may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("^jdbc:postgresql:(//)?", "").replaceFirst("\\?.*", "");
    }

    private static Login fromUri(String url, String user, String password) {
        try {
            String authority = Objects.requireNonNullElse(new URI(url).getAuthority(), "");
            String[] given = authority
                    .substring(0, Math.max(0, authority.lastIndexOf('@')))
                    .split(":", 2);
            return new Login(
                    url.replaceFirst("^\\w+://([^/?]*@)?", "jdbc:postgresql://"),
                    user.isEmpty() ? given[0] : user,
                    password.isEmpty() && given.length == 2 ? given[1] : password);
        } catch (URISyntaxException e) {
            throw malformed();
        }
    }

    private static StartRefused malformed() {
        return new StartRefused("FAIRSPLIT_DB_URL must look like jdbc:postgresql://HOST:PORT/DATABASE.");
    }
}
