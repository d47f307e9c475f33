package org.fairsplit.access;

import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.Prompt;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Tokens;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jspecify.annotations.Nullable;

/**
 * The browser's trip to the identity provider and back: the authorization code flow with PKCE. The state is signed for
 * one browser, and the verifier and nonce are derived from it, so any node can finish what another started.
 */
@ApplicationScoped
public class CodeFlow {
    private static final String COOKIE = "sign-in";
    private static final Duration LIFETIME = Duration.ofHours(1);

    /** Each has an address of its own to come back to, which the realm lists. */
    public enum Purpose {
        STAFF("/staff/sign-in/callback"),
        VOTER("/account/callback");

        private final String callback;

        Purpose(String callback) {
            this.callback = callback;
        }
    }

    @Inject
    Visit visit;

    @Inject
    IdentityProvider provider;

    @Inject
    ServerSecret secret;

    /** A voter is always asked to sign in, because a session that is there already may be someone else's. */
    public Response start(Purpose purpose, String destination) {
        URI endpoint = provider.authorizationEndpoint();
        String browser =
                visit.cookie(COOKIE).filter(key -> key.matches("[\\w-]{43}")).orElseGet(Tokens::random);
        visit.setCookie(COOKIE, browser, "/");
        String state = secret.sign(COOKIE + purpose + browser, Tokens.random() + " " + destination, LIFETIME);
        return Responses.redirect(new AuthenticationRequest.Builder(
                        ResponseType.CODE,
                        new Scope("openid", "profile", "email"),
                        new ClientID(IdentityProvider.CLIENT),
                        callback(purpose))
                .endpointURI(endpoint)
                .state(new State(state))
                .nonce(nonce(state))
                .codeChallenge(verifier(state), CodeChallengeMethod.S256)
                .prompt(purpose == Purpose.VOTER ? new Prompt(Prompt.Type.LOGIN) : null)
                .customParameter("ui_locales", visit.language().code())
                .build()
                .toURI()
                .toString());
    }

    /** What {@link #start} was given, if this browser started it not long ago. */
    public Optional<String> destination(Purpose purpose, @Nullable String state) {
        return visit.cookie(COOKIE)
                .flatMap(browser -> secret.verify(COOKIE + purpose + browser, state == null ? "" : state))
                .map(text -> text.substring(text.indexOf(' ') + 1));
    }

    /** Learns who the voter is, and ends their session at the provider before the next person can find it. */
    public Optional<Identity> identifyVoter(@Nullable String state, @Nullable String code) {
        Optional<IdentityProvider.Grant> grant = finish(Purpose.VOTER, state, code);
        grant.ifPresent(session -> provider.endSession(session.refreshToken()));
        return grant.map(IdentityProvider.Grant::identity);
    }

    Optional<IdentityProvider.Grant> finish(Purpose purpose, @Nullable String state, @Nullable String code) {
        if (state == null
                || code == null
                || code.isBlank()
                || destination(purpose, state).isEmpty()) {
            return Optional.empty();
        }
        return provider.redeem(
                new AuthorizationCodeGrant(new AuthorizationCode(code), callback(purpose), verifier(state)),
                nonce(state));
    }

    private URI callback(Purpose purpose) {
        return URI.create(visit.publicUrl() + purpose.callback);
    }

    private CodeVerifier verifier(String state) {
        return new CodeVerifier(Tokens.encode(secret.hash("code verifier", state)));
    }

    private Nonce nonce(String state) {
        return new Nonce(Tokens.encode(secret.hash("nonce", state)));
    }
}
