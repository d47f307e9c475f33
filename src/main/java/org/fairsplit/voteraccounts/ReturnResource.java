package org.fairsplit.voteraccounts;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CodeFlow;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/**
 * The one address that the identity provider sends voters back to, so that the realm needs no wildcard. It passes them
 * on to their election's, where their cookies are.
 */
@Path("/account/callback")
public class ReturnResource {
    @Inject
    Visit visit;

    @Inject
    CodeFlow flow;

    @GET
    @Allow(Audience.ANYONE)
    public Response passOn(@RestQuery @Nullable String state, @RestQuery @Nullable String code) {
        Optional<String> signedOut = flow.afterSignOut(state);
        if (signedOut.isPresent()) {
            return Responses.redirect(signedOut.get());
        }
        String election = flow.destination(CodeFlow.Purpose.VOTER, state)
                .orElseThrow(() -> new Refusal(400, visit.texts().get("account.interrupted")));
        return Responses.redirect(election + "/vote/account/return?state=" + encoded(state) + "&code=" + encoded(code));
    }

    private static String encoded(@Nullable String value) {
        return URLEncoder.encode(Objects.requireNonNullElse(value, ""), StandardCharsets.UTF_8);
    }
}
