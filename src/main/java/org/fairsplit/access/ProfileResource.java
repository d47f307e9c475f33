package org.fairsplit.access;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import org.fairsplit.audit.Audit;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A built-in account's own password and API tokens. */
@Path("/staff/profile")
public class ProfileResource {
    @Inject
    Visit visit;

    @Inject
    SignIn signIn;

    @Inject
    Accounts accounts;

    @Inject
    StaffTokens tokens;

    @Inject
    Audit audit;

    @Inject
    CurrentStaff staff;

    @GET
    @Allow(Audience.STAFF)
    public Response show() {
        signIn.requireBuiltIn();
        return Responses.page(page(new Form(), null));
    }

    @POST
    @Path("password")
    @Allow(Audience.STAFF)
    public Response changePassword() {
        signIn.requireBuiltIn();
        Form form = visit.form();
        Staff person = staff.person();
        return Responses.submit(
                () -> {
                    signIn.confirmPassword(person, form.raw("currentPassword"), form.validation());
                    accounts.changePassword(person, form.raw("password"), form.validation());
                    signIn.renew(person);
                    visit.notice(Words.say("profile.passwordChanged"));
                    return Responses.redirect("/staff/profile");
                },
                () -> page(form, null));
    }

    @POST
    @Path("tokens")
    @Allow(Audience.STAFF)
    @Transactional
    public Response createToken() {
        signIn.requireBuiltIn();
        Form form = visit.form();
        String label = form.validation().required("label", form.value("label"), 100, "profile.tokenLabelMissing");
        if (form.failed()) {
            return Responses.page(422, page(form, null));
        }
        audit.record(null, staff.person().email(), "api-token-created", label);
        return Responses.page(page(
                new Form(),
                tokens.issueToSignedIn(StaffTokens.Kind.API, staff.person().id(), label)));
    }

    @POST
    @Path("tokens/{tokenId}/revoke")
    @Allow(Audience.STAFF)
    @Transactional
    public Response revokeToken(@RestPath long tokenId) {
        String label = tokens.revokeApiToken(staff.person().id(), tokenId).orElseThrow(Refusal::notFound);
        audit.record(null, staff.person().email(), "api-token-revoked", label);
        visit.notice(Words.say("profile.tokenRevoked"));
        return Responses.redirect("/staff/profile");
    }

    private TemplateInstance page(Form form, @Nullable String newToken) {
        return AccessTemplates.profile(
                form,
                tokens.hasAuthenticator(staff.person().id()),
                tokens.apiTokens(staff.person().id()),
                tokens.suspendedApiTokens(staff.person().id()),
                newToken,
                ZoneId.of("UTC"));
    }
}
