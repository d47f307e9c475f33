package org.fairsplit.mail;

import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fairsplit.platform.Loopback;
import org.fairsplit.platform.StartRefused;
import org.fairsplit.tally.Message;

/** Fetches the OAuth tokens that stand in for a password at the mail server (XOAUTH2), and keeps each while it lasts. */
final class AccessTokens {
    private static final int TIMEOUT_MILLIS = 10_000;

    /** So that a token does not run out between being fetched and being shown. */
    private static final Duration MARGIN = Duration.ofMinutes(1);

    private final TokenRequest request;
    private String token = "";
    private Instant goodUntil = Instant.MIN;

    private AccessTokens(TokenRequest request) {
        this.request = request;
    }

    /** From the FAIRSPLIT_SMTP_OAUTH_ variables. Microsoft takes the client's secret alone; Google, a refresh token too. */
    static Optional<AccessTokens> read(UnaryOperator<String> setting) {
        String url = setting.apply("oauth.url").strip();
        String client = setting.apply("oauth.client").strip();
        String secret = setting.apply("oauth.secret");
        String scope = setting.apply("oauth.scope").strip();
        String refreshToken = setting.apply("oauth.refresh.token").strip();
        if ((url + client + secret + scope + refreshToken).isEmpty()) {
            return Optional.empty();
        }
        if (!Loopback.isSafeForSecrets(url)) {
            throw new StartRefused(
                    "FAIRSPLIT_SMTP_OAUTH_URL must be the provider's token address, starting with https://.");
        }
        if (client.isEmpty() || secret.isEmpty()) {
            throw new StartRefused("FAIRSPLIT_SMTP_OAUTH_URL is set, so FAIRSPLIT_SMTP_OAUTH_CLIENT and"
                    + " FAIRSPLIT_SMTP_OAUTH_SECRET must be too.");
        }
        return Optional.of(new AccessTokens(new TokenRequest(
                URI.create(url),
                new ClientSecretPost(new ClientID(client), new Secret(secret)),
                refreshToken.isEmpty()
                        ? new ClientCredentialsGrant()
                        : new RefreshTokenGrant(new RefreshToken(refreshToken)),
                scope.isEmpty() ? null : Scope.parse(scope))));
    }

    synchronized String current(Clock clock) throws Undelivered {
        if (clock.instant().isAfter(goodUntil)) {
            AccessToken fetched = fetch();
            token = fetched.getValue();
            goodUntil = clock.instant().plusSeconds(fetched.getLifetime()).minus(MARGIN);
        }
        return token;
    }

    /** After a failed connection, since the token may have been revoked. */
    synchronized void forget() {
        goodUntil = Instant.MIN;
    }

    private AccessToken fetch() throws Undelivered {
        HTTPRequest http = request.toHTTPRequest();
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setFollowRedirects(false);
        try {
            TokenResponse response = TokenResponse.parse(http.send());
            if (response.indicatesSuccess()) {
                return response.toSuccessResponse().getTokens().getAccessToken();
            }
            ErrorObject error = response.toErrorResponse().getErrorObject();
            throw noToken(error.getHTTPStatusCode() + " " + Objects.toString(error.getCode(), "") + " "
                    + Objects.toString(error.getDescription(), ""));
        } catch (IOException failure) {
            throw noToken(failure.toString());
        } catch (ParseException unreadable) {
            // The parser's message may quote the answer, and so a token.
            throw new Undelivered(Undelivered.Cause.SERVER, Message.of("mailFailure.notOauth"));
        }
    }

    private static Undelivered noToken(String why) {
        return new Undelivered(Undelivered.Cause.SERVER, Message.of("mailFailure.noToken", Undelivered.shortened(why)));
    }
}
