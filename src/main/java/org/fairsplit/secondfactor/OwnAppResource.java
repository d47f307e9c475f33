package org.fairsplit.secondfactor;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.function.BiConsumer;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.access.SignIn;
import org.fairsplit.access.Staff;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;

/** Where someone adds or removes their own authenticator app. */
@Path("/staff/profile/authenticator")
public class OwnAppResource {
    @Inject
    Visit visit;

    @Inject
    SignIn signIn;

    @Inject
    CurrentStaff staff;

    @Inject
    Authenticators authenticators;

    @GET
    @Allow(Audience.STAFF)
    public Response show() {
        signIn.requireBuiltIn();
        return Responses.page(page(new Form()));
    }

    @POST
    @Allow(Audience.STAFF)
    public Response add() {
        return change((person, form) -> {
            authenticators.add(person, form.value("ticket"), form.value("code"), form.validation());
            visit.notice(Words.say("twoStep.nowOn"));
        });
    }

    /** If an app is required, the new session gets no further than setting up the next one. */
    @POST
    @Path("remove")
    @Allow(Audience.STAFF)
    public Response remove() {
        return change((person, form) -> {
            authenticators.check(person, form.value("code"), form.validation());
            authenticators.remove(person, person.id());
            visit.notice(Words.say("twoStep.ownRemoved"));
        });
    }

    private Response change(BiConsumer<Staff, Form> change) {
        signIn.requireBuiltIn();
        Form form = visit.form();
        Staff person = staff.person();
        return Responses.submit(
                () -> {
                    signIn.confirmPassword(person, form.raw("currentPassword"), form.validation());
                    change.accept(person, form);
                    signIn.renew(person);
                    boolean needsAnother = authenticators.required() && !authenticators.has(person.id());
                    return Responses.redirect(needsAnother ? SignIn.SECOND_STEP : "/staff/profile");
                },
                () -> page(form));
    }

    private TemplateInstance page(Form form) {
        Staff person = staff.person();
        if (authenticators.has(person.id())) {
            return SecondFactorTemplates.remove(form, authenticators.required());
        }
        var key = SecondFactorTemplates.ShownKey.of(
                authenticators.offer(person, form.value("ticket")), visit.publicUrl(), person);
        return SecondFactorTemplates.setUp(form, person, key, /* signingIn= */ false);
    }
}
