package org.fairsplit.access;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.jspecify.annotations.Nullable;

/** Sessions, API tokens and one-time links. They are in the database, so any node honours them and any can end them. */
@ApplicationScoped
public class StaffTokens {
    /**
     * An SQL condition: the token t needs an authenticator code and was issued without one. It is checked at every use,
     * however the session began. API tokens need a code only when an administrator requires two-step sign-in.
     */
    private static final String LACKS_SECOND_FACTOR = """
            (not t.second_factor and t.kind in ('SESSION', 'API') and (exists (select from second_factor_requirement)
                or t.kind = 'SESSION' and exists (select from authenticator where account_id = t.account_id)))""";

    public enum Kind {
        SESSION(12, 1),
        API(365 * 24, 365 * 24),
        LINK(72, 72),
        FIRST_ADMINISTRATOR(72, 72);

        private final int hours;
        private final int idleHours;

        Kind(int hours, int idleHours) {
            this.hours = hours;
            this.idleHours = idleHours;
        }
    }

    public record ApiToken(long id, String label, Instant createdAt, Instant expiresAt) {}

    private final Sql sql;

    StaffTokens(Sql sql) {
        this.sql = sql;
    }

    public String issue(Kind kind, @Nullable Long accountId, String label) {
        return issue(kind, accountId, label, /* secondFactor= */ false);
    }

    /** For someone who is fully signed in, and so has shown a code if their account has an authenticator. */
    String issueToSignedIn(Kind kind, long accountId, String label) {
        return issue(kind, accountId, label, hasAuthenticator(accountId));
    }

    boolean hasAuthenticator(long accountId) {
        return sql.exists("select from authenticator where account_id = ?", accountId);
    }

    private String issue(Kind kind, @Nullable Long accountId, String label, boolean secondFactor) {
        String token = Tokens.random();
        sql.update("delete from staff_token where expires_at < now()");
        sql.update("""
                insert into staff_token (hash, kind, account_id, label, second_factor, expires_at)
                values (?, ?, ?, ?, ?, now() + make_interval(hours => ?))""", Tokens.sha256(token), kind, accountId, label, secondFactor, kind.hours);
        return token;
    }

    /** Whose token it is, if it still holds and the account is not disabled. Looking does not spend it. */
    Optional<Staff> holder(Kind kind, String token) {
        return sql.one(Staff.class, """
                update staff_token t set last_used_at = now() from account a
                where t.hash = ? and t.kind = ? and a.id = t.account_id and not a.disabled
                  and t.expires_at > now() and t.last_used_at > now() - make_interval(hours => ?) and not %s
                returning a.id, a.email, a.name, a.level""".formatted(LACKS_SECOND_FACTOR), Tokens.sha256(token), kind, kind.idleHours);
    }

    /** Whose session it is, if they gave their password a moment ago and have yet to show a code. */
    Optional<Staff> awaitingCode(String token) {
        return sql.one(Staff.class, """
                select a.id, a.email, a.name, a.level from staff_token t join account a on a.id = t.account_id
                where t.hash = ? and t.kind = 'SESSION' and not a.disabled
                  and t.created_at > now() - interval '15 minutes' and %s""".formatted(LACKS_SECOND_FACTOR), Tokens.sha256(token));
    }

    /** The API tokens that do not work while a second factor is required. */
    List<Long> suspendedApiTokens(long accountId) {
        return sql.all(
                Long.class,
                "select id from staff_token t where account_id = ? and kind = 'API' and " + LACKS_SECOND_FACTOR,
                accountId);
    }

    boolean holds(Kind kind, String token) {
        return sql.exists(
                "select from staff_token where hash = ? and kind = ? and expires_at > now()",
                Tokens.sha256(token),
                kind);
    }

    /** Deletes the token. Of several calls at once, only one returns true. */
    boolean spend(String token) {
        return sql.update("delete from staff_token where hash = ?", Tokens.sha256(token)) == 1;
    }

    void endAll(long accountId) {
        sql.update("delete from staff_token where account_id = ?", accountId);
    }

    public void endSessions(long accountId) {
        sql.update("delete from staff_token where account_id = ? and kind = 'SESSION'", accountId);
    }

    List<ApiToken> apiTokens(long accountId) {
        return sql.all(ApiToken.class, """
                select id, label, created_at, expires_at from staff_token
                where account_id = ? and kind = 'API' and expires_at > now() order by id""", accountId);
    }

    Optional<String> revokeApiToken(long accountId, long tokenId) {
        return sql.one(
                String.class,
                "delete from staff_token where id = ? and account_id = ? and kind = 'API' returning label",
                tokenId,
                accountId);
    }
}
