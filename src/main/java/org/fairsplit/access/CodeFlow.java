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
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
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

    /** The cookie of a browser in which staff have signed out. The next sign-in there must ask for a password. */
    private static final String SIGNED_OUT = "signed-out";

    private static final Duration SIGNED_OUT_LIFETIME = Duration.ofDays(400);

    /** The max_age that is sent. With zero, a sign-in at a brokered provider could count as too old on arrival. */
    private static final Duration MAX_AGE = Duration.ofMinutes(2);

    /** Tokens give their times in whole seconds. */
    private static final Duration ROUNDING = Duration.ofSeconds(2);

    /** @param fresh whether the person has to sign in, even if the provider knows the browser */
    private record Trip(boolean fresh, Instant startedAt, String destination) {}

    /** A voter who has just signed in at the provider. The answer to the browser has to come from {@link #signOut}. */
    public final class Arrival {
        private final IdentityProvider.Grant session;

        private Arrival(IdentityProvider.Grant session) {
            this.session = session;
        }

        public Identity identity() {
            return session.identity();
        }

        /** Sends the browser to a path of this site by way of the provider's sign-out, before the next person comes. */
        public Response signOut(String destination) {
            return Responses.redirect(signOutPage(Purpose.VOTER, session, destination));
        }
    }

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

    @Inject
    Clock clock;

    /** A voter is always asked to sign in, because a session that is there already may be someone else's. */
    public Response start(Purpose purpose, String destination) {
        URI endpoint = provider.authorizationEndpoint();
        String browser =
                visit.cookie(COOKIE).filter(key -> key.matches("[\\w-]{43}")).orElseGet(Tokens::random);
        visit.setCookie(COOKIE, browser, "/");
        boolean fresh = purpose == Purpose.VOTER || visit.cookie(SIGNED_OUT).isPresent();
        String trip = Tokens.random() + " " + fresh + " " + clock.instant().toEpochMilli() + " " + destination;
        String state = secret.sign("trip " + purpose + browser, trip, LIFETIME);
        return Responses.redirect(new AuthenticationRequest.Builder(
                        ResponseType.CODE,
                        new Scope("openid", "profile", "email"),
                        new ClientID(IdentityProvider.CLIENT),
                        callback(purpose))
                .endpointURI(endpoint)
                .state(new State(state))
                .nonce(nonce(state))
                .codeChallenge(verifier(state), CodeChallengeMethod.S256)
                .prompt(fresh ? new Prompt(Prompt.Type.LOGIN) : null)
                .maxAge(fresh ? (int) MAX_AGE.toSeconds() : -1)
                .customParameter("ui_locales", visit.language().code())
                .build()
                .toURI()
                .toString());
    }

    /** What {@link #start} was given, if this browser started it not long ago. */
    public Optional<String> destination(Purpose purpose, @Nullable String state) {
        return trip(purpose, state).map(Trip::destination);
    }

    /** Where to go on to, if the browser is coming back from the provider's sign-out. */
    public Optional<String> afterSignOut(@Nullable String state) {
        return secret.verify(SIGNED_OUT, state == null ? "" : state);
    }

    /** Empty if the sign-in was cancelled, took too long, or was not made just now. */
    public Optional<Arrival> arriveAsVoter(@Nullable String state, @Nullable String code) {
        return finish(Purpose.VOTER, state, code).map(Arrival::new);
    }

    /** @deprecated Use {@link #arriveAsVoter}, which signs the voter out at a brokered provider too. */
    @Deprecated
    public Optional<Identity> identifyVoter(@Nullable String state, @Nullable String code) {
        Optional<IdentityProvider.Grant> grant = finish(Purpose.VOTER, state, code);
        grant.ifPresent(session -> provider.endSession(session.refreshToken()));
        return grant.map(IdentityProvider.Grant::identity);
    }

    Optional<IdentityProvider.Grant> finish(Purpose purpose, @Nullable String state, @Nullable String code) {
        Trip trip = trip(purpose, state).orElse(null);
        if (trip == null || state == null || code == null || code.isBlank()) {
            return Optional.empty();
        }
        Optional<IdentityProvider.Grant> grant = provider.redeem(
                new AuthorizationCodeGrant(new AuthorizationCode(code), callback(purpose), verifier(state)),
                nonce(state));
        // The person at the browser can delete prompt and max_age from the address, so auth_time is checked too.
        if (grant.isPresent() && trip.fresh() && !signedInDuring(trip, grant.get())) {
            provider.endSession(grant.get().refreshToken());
            return Optional.empty();
        }
        return grant;
    }

    /** The provider returns to the address of the sign-in, so a realm needs to list no other. */
    String signOutPage(Purpose purpose, IdentityProvider.Grant session, String destination) {
        return provider.signOutPage(session, callback(purpose), secret.sign(SIGNED_OUT, destination, LIFETIME))
                .toString();
    }

    /** Makes the next staff sign-in in this browser a fresh one. Sign-in pages in its history stop working. */
    void demandFreshSignIn() {
        visit.setLastingCookie(SIGNED_OUT, "yes", "/staff", SIGNED_OUT_LIFETIME);
        visit.clearCookie(COOKIE, "/");
    }

    void signedIn() {
        visit.cookie(SIGNED_OUT).ifPresent(unused -> visit.clearCookie(SIGNED_OUT, "/staff"));
    }

    private boolean signedInDuring(Trip trip, IdentityProvider.Grant grant) {
        Duration age = provider.ageOfSignIn(grant);
        return age.compareTo(MAX_AGE) <= 0
                && age.compareTo(Duration.between(trip.startedAt(), clock.instant())
                                .plus(ROUNDING))
                        <= 0;
    }

    private Optional<Trip> trip(Purpose purpose, @Nullable String state) {
        return visit.cookie(COOKIE)
                .flatMap(browser -> secret.verify("trip " + purpose + browser, state == null ? "" : state))
                .map(text -> text.split(" ", 4))
                .map(parts -> new Trip(
                        Boolean.parseBoolean(parts[1]), Instant.ofEpochMilli(Long.parseLong(parts[2])), parts[3]));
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
