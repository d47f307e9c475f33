package org.fairsplit.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.TokenIntrospectionRequest;
import com.nimbusds.oauth2.sdk.TokenIntrospectionSuccessResponse;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.oauth2.sdk.token.RefreshToken;
import com.nimbusds.openid.connect.sdk.LogoutRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import io.quarkus.logging.Log;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fairsplit.platform.ServiceSettings;
import org.fairsplit.web.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Talks to Keycloak, server to server. It is first asked when someone signs in, so the start and the public pages do not
 * depend on it. Every method may throw {@link ProviderUnavailable}.
 */
@Startup
@ApplicationScoped
class IdentityProvider {
    static final String CLIENT = "fairsplit";
    static final int TIMEOUT_MILLIS = 5000;
    /** How long the provider is taken to stay up or down after a request, so that a hung one ties up few threads. */
    private static final Duration MEMORY = Duration.ofSeconds(2);

    /** A session at the provider. Its roles and other claims can be trusted for the lifetime. */
    record Grant(Identity identity, JWT idToken, String refreshToken, Duration lifetime) {}

    private final Optional<ProviderSettings> settings;
    private final Clock clock;
    private volatile @Nullable Realm realm;
    private volatile Instant upUntil = Instant.MIN;
    private volatile Instant downUntil = Instant.MIN;

    IdentityProvider(ServiceSettings given, Clock clock) {
        this.clock = clock;
        this.settings = ProviderSettings.of(
                        given.oidc().getOrDefault("url", ""), given.oidc().getOrDefault("secret", ""))
                .map(found -> found.onlyFor(given.oidc().getOrDefault("clients", "")));
    }

    boolean configured() {
        return settings.isPresent();
    }

    /** Checks that the provider is up, so that nobody is sent to a page that will not load. */
    URI authorizationEndpoint() {
        return (clock.instant().isBefore(upUntil) ? realm() : discover())
                .metadata()
                .getAuthorizationEndpointURI();
    }

    /** Where a browser signs out. Only by that way does Keycloak sign it out at a provider that it brokers. */
    URI signOutPage(Grant session, URI afterwards, String state) {
        return new LogoutRequest(
                        realm().metadata().getEndSessionEndpointURI(), session.idToken(), afterwards, new State(state))
                .toURI();
    }

    /** How long before these tokens were issued the person had signed in, by the provider's own clock. */
    Duration ageOfSignIn(Grant session) {
        return session.identity()
                .ageOfSignIn()
                .orElseThrow(() -> unavailable(
                        "its ID tokens have no auth_time. Give the client " + CLIENT + " the client scope basic."));
    }

    /** Empty if the code is wrong, used or too old. */
    Optional<Grant> redeem(AuthorizationGrant code, Nonce nonce) {
        return request(code, nonce);
    }

    /** Empty once the session has expired or was ended, or the user was disabled. */
    Optional<Grant> refresh(String refreshToken) {
        return request(new RefreshTokenGrant(new RefreshToken(refreshToken)), null);
    }

    /** Keycloak ends the whole session that a refresh token belongs to, with no need for the browser. */
    void endSession(String refreshToken) {
        var request =
                new HTTPRequest(HTTPRequest.Method.POST, realm().metadata().getEndSessionEndpointURI());
        request.setHeader("Content-Type", "application/x-www-form-urlencoded");
        request.setAuthorization(credentials().toHTTPAuthorizationHeader());
        request.setBody("refresh_token=" + URLEncoder.encode(refreshToken, StandardCharsets.UTF_8));
        HTTPResponse response = send(request);
        if (!response.indicatesSuccess() && !isSpent(ErrorObject.parse(response))) {
            throw unavailable("signing out was answered with status " + response.getStatusCode());
        }
    }

    /** Empty unless it is a current access token that was issued for Fairsplit, to a client that the operator allows. */
    Optional<Identity> bearer(String token) {
        Realm known = realm();
        JWTClaimsSet claims;
        try {
            claims = known.accessClaims(token);
        } catch (BadJOSEException | JOSEException | ParseException | RuntimeException bad) {
            // The parser answers some malformed headers with an unchecked exception.
            return Optional.empty();
        }
        String client = Objects.toString(claims.getClaim("azp"), "");
        if (!settings.orElseThrow().takesTokensOf(client)) {
            Log.infof("A token of the client %s was refused: it is not in FAIRSPLIT_OIDC_CLIENTS.", client);
            return Optional.empty();
        }
        Optional<JWTClaimsSet> whole = Realm.isLightweight(claims) ? introspect(known, token) : Optional.of(claims);
        return whole.filter(found ->
                        found.getSubject() != null && found.getAudience().contains(CLIENT))
                .map(found -> new Identity(found.getClaims()));
    }

    private Optional<Grant> request(AuthorizationGrant grant, @Nullable Nonce nonce) {
        Realm known = realm();
        HTTPResponse answer =
                send(new TokenRequest.Builder(known.metadata().getTokenEndpointURI(), credentials(), grant)
                        .build()
                        .toHTTPRequest());
        try {
            TokenResponse response = OIDCTokenResponseParser.parse(answer);
            if (!response.indicatesSuccess()) {
                ErrorObject error = response.toErrorResponse().getErrorObject();
                if (isSpent(error)) {
                    return Optional.empty();
                }
                throw unavailable(
                        answer.getStatusCode() == 401
                                ? "it does not accept FAIRSPLIT_OIDC_SECRET for the client " + CLIENT
                                : "it answered " + answer.getStatusCode() + " " + error.getCode());
            }
            return Optional.of(
                    read(known, response.toSuccessResponse().getTokens().toOIDCTokens(), nonce));
        } catch (GeneralException | BadJOSEException | JOSEException | ParseException failure) {
            throw unavailable("its tokens fail a check: " + failure.getMessage());
        }
    }

    /** Keycloak puts roles in the access token, and a mapper may write to either. */
    private Grant read(Realm realm, OIDCTokens tokens, @Nullable Nonce nonce)
            throws BadJOSEException, JOSEException, ParseException {
        if (tokens.getIDToken() == null || tokens.getRefreshToken() == null) {
            throw new BadJOSEException("The client must be given an ID token and a refresh token");
        }
        realm.checkIdToken(tokens.getIDToken(), nonce);
        String accessToken = tokens.getAccessToken().getValue();
        JWTClaimsSet access = realm.accessClaims(accessToken);
        if (Realm.isLightweight(access)) {
            access = introspect(realm, accessToken)
                    .orElseThrow(() -> unavailable("it issues lightweight access tokens, and does not let " + CLIENT
                            + " look them up. Give that client"
                            + " an Audience mapper for itself, with Add to token introspection on."));
        }
        Map<String, Object> claims = new HashMap<>(access.getClaims());
        claims.putAll(tokens.getIDToken().getJWTClaimsSet().getClaims());
        return new Grant(
                new Identity(claims),
                tokens.getIDToken(),
                tokens.getRefreshToken().getValue(),
                Duration.ofSeconds(tokens.getAccessToken().getLifetime()));
    }

    /** Asks for the claims that a lightweight token leaves out. Empty if it is no longer valid, or not meant for us. */
    private Optional<JWTClaimsSet> introspect(Realm realm, String token) {
        HTTPResponse answer = send(new TokenIntrospectionRequest(
                        realm.metadata().getIntrospectionEndpointURI(), credentials(), new BearerAccessToken(token))
                .toHTTPRequest());
        try {
            TokenIntrospectionSuccessResponse response = TokenIntrospectionSuccessResponse.parse(answer);
            Map<String, Object> claims = response.toJSONObject();
            // Identity takes client_id as the sign of a service account, but introspection returns it for people too.
            if (!("service-account-" + response.getClientID()).equalsIgnoreCase(response.getUsername())) {
                claims.remove("client_id");
            }
            return response.isActive() ? Optional.of(JWTClaimsSet.parse(claims)) : Optional.empty();
        } catch (GeneralException | ParseException failure) {
            throw unavailable("looking up a lightweight token was answered with status " + answer.getStatusCode());
        }
    }

    private Realm realm() {
        Realm known = realm;
        return known == null ? discover() : known;
    }

    private Realm discover() {
        var issuer = new Issuer(settings.orElseThrow(Refusal::notFound).issuer());
        requireNotDown();
        try {
            OIDCProviderMetadata metadata = OIDCProviderMetadata.resolve(issuer, TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            Realm known = realm;
            if (known == null) {
                known = new Realm(metadata);
                realm = known;
            }
            upUntil = clock.instant().plus(MEMORY);
            return known;
        } catch (GeneralException | IOException | JOSEException failure) {
            throw down(failure);
        }
    }

    private HTTPResponse send(HTTPRequest request) {
        requireNotDown();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        try {
            return request.send();
        } catch (IOException failure) {
            throw down(failure);
        }
    }

    private void requireNotDown() {
        if (clock.instant().isBefore(downUntil)) {
            throw new ProviderUnavailable();
        }
    }

    private ProviderUnavailable down(Exception failure) {
        downUntil = clock.instant().plus(MEMORY);
        upUntil = Instant.MIN;
        return unavailable(failure.toString());
    }

    private ProviderUnavailable unavailable(String why) {
        Log.warnf("The identity provider at %s cannot be used: %s", settings.orElseThrow(), why);
        return new ProviderUnavailable();
    }

    private ClientSecretBasic credentials() {
        return new ClientSecretBasic(
                new ClientID(CLIENT), new Secret(settings.orElseThrow().secret()));
    }

    private static boolean isSpent(ErrorObject error) {
        return OAuth2Error.INVALID_GRANT_CODE.equals(error.getCode());
    }
}
