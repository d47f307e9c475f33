package org.fairsplit.secondfactor;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.access.SignIn;
import org.fairsplit.language.Words;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The administrator's page: who has an authenticator app, and whether everyone must. */
@Path(AuthenticatorsResource.PATH)
public class AuthenticatorsResource {
    static final String PATH = "/staff/authenticators";

    @Inject
    Visit visit;

    @Inject
    SignIn signIn;

    @Inject
    CurrentStaff staff;

    @Inject
    Authenticators authenticators;

    @GET
    @Allow(Audience.ADMINISTRATORS)
    public Response show() {
        signIn.requireBuiltIn();
        return Responses.page(SecondFactorTemplates.overview(
                authenticators.enabledAccounts(),
                authenticators.required(),
                authenticators.has(staff.person().id())));
    }

    @POST
    @Path("required")
    @Allow(Audience.ADMINISTRATORS)
    public Response setRequired() {
        signIn.requireBuiltIn();
        boolean required = visit.form().checked("required");
        authenticators.setRequired(staff.person(), required);
        visit.notice(Words.say(required ? "twoStep.nowRequired" : "twoStep.nowOptional"));
        return Responses.redirect(PATH);
    }

    @POST
    @Path("{accountId}/remove")
    @Allow(Audience.ADMINISTRATORS)
    public Response remove(@RestPath long accountId) {
        signIn.requireBuiltIn();
        if (accountId == staff.person().id()) {
            throw Refusal.because("twoStep.removeInProfile");
        }
        authenticators.remove(staff.person(), accountId);
        visit.notice(Words.say("twoStep.removed"));
        return Responses.redirect(PATH);
    }
}
