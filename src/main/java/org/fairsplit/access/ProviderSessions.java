package org.fairsplit.access;

import com.nimbusds.jose.EncryptionMethod;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWEAlgorithm;
import com.nimbusds.jose.JWEHeader;
import com.nimbusds.jose.JWEObject;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.crypto.DirectDecrypter;
import com.nimbusds.jose.crypto.DirectEncrypter;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.text.ParseException;
import java.util.Optional;
import org.fairsplit.access.IdentityProvider.Grant;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.web.Refusal;

/**
 * Sessions of staff who signed in at the identity provider. They are in the database, so any node honours them. The
 * provider is asked again every few minutes, so its expiry, sign-outs and changes of role hold here too.
 */
@ApplicationScoped
class ProviderSessions {
    private static final long MOST_SECONDS_UNCHECKED = 300;

    private record Found(Staff staff, String sealedToken, boolean due, boolean lapsed) {}

    @Inject
    IdentityProvider provider;

    @Inject
    ProviderAccounts accounts;

    @Inject
    ServerSecret secret;

    @Inject
    Sql sql;

    /** Returns the value for the cookie. */
    String open(Staff staff, Grant grant) {
        String cookie = Tokens.random();
        sql.update("delete from provider_session where started_at < now() - interval '12 hours'");
        save(cookie, staff, grant, """
                insert into provider_session (level, refresh_token, check_at, account_id, hash, lapses_at)
                values (?, ?, now() + make_interval(secs => ?), ?, ?, now() + interval '15 minutes')""");
        return cookie;
    }

    /**
     * The session's row stays locked while the provider is asked, because a refresh token may work only once. Requests
     * that come meanwhile, on any node, wait and then use that answer.
     */
    Optional<Staff> holder(String cookie) {
        try {
            return QuarkusTransaction.requiringNew()
                    .call(() -> find(cookie)
                            .flatMap(found -> found.due() ? check(cookie, found) : Optional.of(found.staff())));
        } catch (Refusal over) {
            close(cookie);
            return Optional.empty();
        }
    }

    /** Ends it here, and returns the refresh token that can end it at the provider. */
    Optional<String> close(String cookie) {
        return sql.one(
                        String.class,
                        "delete from provider_session where hash = ? returning refresh_token",
                        Tokens.sha256(cookie))
                .map(token -> unseal(cookie, token));
    }

    /** Like a built-in session, it ends after 12 hours or an idle hour, even if the provider's lasts longer. */
    private Optional<Found> find(String cookie) {
        return sql.one(Found.class, """
                update provider_session s set last_used_at = now() from account a
                where hash = ? and a.id = account_id and not disabled
                  and started_at > now() - interval '12 hours' and last_used_at > now() - interval '1 hour'
                returning a.id, email, name, s.level, refresh_token as sealed_token,
                            check_at <= now() as due, lapses_at <= now() as lapsed""", Tokens.sha256(cookie));
    }

    /** @throws Refusal if the session is over, or its holder is no longer staff */
    private Optional<Staff> check(String cookie, Found found) {
        try {
            Grant grant = provider.refresh(unseal(cookie, found.sealedToken())).orElseThrow(() -> new Refusal(401, ""));
            Staff staff = accounts.admit(grant.identity());
            save(cookie, staff, grant, """
                    update provider_session set level = ?, refresh_token = ?, check_at = now() + make_interval(secs => ?),
                        lapses_at = now() + interval '15 minutes'
                    where account_id = ? and hash = ?""");
            return Optional.of(staff);
        } catch (ProviderUnavailable outage) {
            if (found.lapsed()) {
                return Optional.empty();
            }
            // A restart of the provider should not stop a help desk.
            sql.update(
                    "update provider_session set check_at = now() + interval '20 seconds' where hash = ?",
                    Tokens.sha256(cookie));
            return Optional.of(found.staff());
        }
    }

    private void save(String cookie, Staff staff, Grant grant, String statement) {
        sql.update(
                statement,
                staff.level(),
                seal(cookie, grant.refreshToken()),
                Math.min(MOST_SECONDS_UNCHECKED, grant.lifetime().toSeconds()),
                staff.id(),
                Tokens.sha256(cookie));
    }

    private String seal(String cookie, String refreshToken) {
        try {
            var sealed =
                    new JWEObject(new JWEHeader(JWEAlgorithm.DIR, EncryptionMethod.A256GCM), new Payload(refreshToken));
            sealed.encrypt(new DirectEncrypter(key(cookie)));
            return sealed.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private String unseal(String cookie, String sealedToken) {
        try {
            JWEObject sealed = JWEObject.parse(sealedToken);
            sealed.decrypt(new DirectDecrypter(key(cookie)));
            return sealed.getPayload().toString();
        } catch (JOSEException | ParseException e) {
            throw new IllegalStateException(e);
        }
    }

    private byte[] key(String cookie) {
        return secret.hash("refresh token", cookie);
    }
}
