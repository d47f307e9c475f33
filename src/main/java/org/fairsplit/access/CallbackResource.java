package org.fairsplit.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.fairsplit.audit.Audit;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Where the identity provider sends staff back to, after signing in and after signing out. */
@Path("/staff/sign-in/callback")
public class CallbackResource {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance refused(String reason);
    }

    @Inject
    CodeFlow flow;

    @Inject
    IdentityProvider provider;

    @Inject
    ProviderAccounts accounts;

    @Inject
    SignIn signIn;

    @Inject
    Audit audit;

    @GET
    @Allow(Audience.ANYONE)
    public Response arrive(@RestQuery @Nullable String state, @RestQuery @Nullable String code) {
        if (signIn.builtIn()) {
            throw Refusal.notFound();
        }
        Optional<String> signedOut = flow.afterSignOut(state);
        if (signedOut.isPresent()) {
            return Responses.redirect(signedOut.get());
        }
        try {
            signIn(flow.finish(CodeFlow.Purpose.STAFF, state, code)
                    .orElseThrow(() -> new Refusal(400, Message.of("signIn.interrupted"))));
        } catch (Refusal refusal) {
            return Responses.page(refusal.status(), Templates.refused(Words.say(refusal.reason())));
        }
        return Responses.redirect(SignIn.safeDestination(
                flow.destination(CodeFlow.Purpose.STAFF, state).orElse(null)));
    }

    /** Whoever is refused is signed out at the provider, or they could never try another account. */
    private void signIn(IdentityProvider.Grant grant) {
        try {
            signIn.start(accounts.admit(grant.identity()), grant);
        } catch (Refusal refusal) {
            // Only staff are recorded: the audit log cannot be erased, so it must not name residents.
            if (grant.identity().level().isPresent()) {
                String who = grant.identity().verifiedEmail().orElseGet(grant.identity()::subject);
                audit.record(null, who, "sign-in-failed", refusal.reason());
            }
            flow.demandFreshSignIn();
            provider.endSession(grant.refreshToken());
            throw refusal;
        }
    }
}
