package org.fairsplit.voteraccounts;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import org.fairsplit.election.Election;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Tokens;
import org.fairsplit.voters.Voter;
import org.fairsplit.web.Visit;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a voter while their browser is at the provider's sign-out, where they may give up and walk away. The cookie
 * is worth nothing without the pass that comes back with the browser, and the pass nothing without the cookie.
 */
@ApplicationScoped
class AwaitedReturn {
    private static final String COOKIE = "returning";

    /** Time to pick an account on the provider's page. Short, because whoever comes next could pick it too. */
    private static final Duration LIFETIME = Duration.ofMinutes(2);

    @Inject
    Visit visit;

    @Inject
    ServerSecret secret;

    /** Returns the pass. */
    String expect(Election election, Voter voter) {
        String pass = Tokens.random();
        String signed = secret.sign(purpose(election, pass), voter.id() + " " + voter.district(), LIFETIME);
        visit.setLastingCookie(COOKIE, signed, election.path(), LIFETIME);
        return pass;
    }

    /** Works once. */
    Optional<Voter> take(Election election, @Nullable String pass) {
        forget(election);
        return visit.cookie(COOKIE)
                .flatMap(signed -> secret.verify(purpose(election, pass), signed))
                .map(text -> text.split(" ", 2))
                .map(parts -> new Voter(Long.parseLong(parts[0]), parts[1]));
    }

    void forget(Election election) {
        visit.clearCookie(COOKIE, election.path());
    }

    private static String purpose(Election election, @Nullable String pass) {
        return COOKIE + " " + election.id() + " " + pass;
    }
}
