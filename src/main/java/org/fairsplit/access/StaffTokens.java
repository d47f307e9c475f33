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
        String token = Tokens.random();
        sql.update("delete from staff_token where expires_at < now()");
        sql.update("""
                insert into staff_token (hash, kind, account_id, label, expires_at)
                values (?, ?, ?, ?, now() + make_interval(hours => ?))""", Tokens.sha256(token), kind, accountId, label, kind.hours);
        return token;
    }

    /** Whose token it is, if it still holds and the account is not disabled. Looking does not spend it. */
    Optional<Staff> holder(Kind kind, String token) {
        return sql.first(
                """
                update staff_token t set last_used_at = now() from account a
                where t.hash = ? and t.kind = ? and a.id = t.account_id and not a.disabled
                  and t.expires_at > now() and t.last_used_at > now() - make_interval(hours => ?)
                returning a.id, a.email, a.name, a.level""",
                row -> new Staff(row.getLong(1), row.getString(2), row.getString(3), Level.valueOf(row.getString(4))),
                Tokens.sha256(token),
                kind,
                kind.idleHours);
    }

    boolean holds(Kind kind, String token) {
        return sql.exists(
                "select from staff_token where hash = ? and kind = ? and expires_at > now()",
                Tokens.sha256(token),
                kind);
    }

    /** True for the one caller who spent it. */
    boolean spend(String token) {
        return sql.update("delete from staff_token where hash = ?", Tokens.sha256(token)) == 1;
    }

    void endAll(long accountId) {
        sql.update("delete from staff_token where account_id = ?", accountId);
    }

    void endSessions(long accountId) {
        sql.update("delete from staff_token where account_id = ? and kind = 'SESSION'", accountId);
    }

    List<ApiToken> apiTokens(long accountId) {
        return sql.list(
                """
                select id, label, created_at, expires_at from staff_token
                where account_id = ? and kind = 'API' and expires_at > now() order by id""",
                row -> new ApiToken(row.getLong(1), row.getString(2), Sql.instant(row, 3), Sql.instant(row, 4)),
                accountId);
    }

    Optional<String> revokeApiToken(long accountId, long tokenId) {
        return sql.first(
                "delete from staff_token where id = ? and account_id = ? and kind = 'API' returning label",
                row -> row.getString(1),
                tokenId,
                accountId);
    }
}
