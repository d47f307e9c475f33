package org.fairsplit.secondfactor;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.SignIn;
import org.fairsplit.access.Staff;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The step after the password: a code, or setting up the app for an account that must have one and has none. */
@Path(SignIn.SECOND_STEP)
public class SecondStepResource {
    @Inject
    Visit visit;

    @Inject
    SignIn signIn;

    @Inject
    Authenticators authenticators;

    @GET
    @Allow(Audience.ANYONE)
    public Response show(@RestQuery @Nullable String next) {
        return signIn.awaitingCode()
                .map(person -> Responses.page(page(person, new Form().set("next", SignIn.safeDestination(next)))))
                .orElseGet(() -> Responses.redirect(SignIn.safeDestination(next)));
    }

    @POST
    @Allow(Audience.ANYONE)
    public Response enter() {
        Form form = visit.form();
        Response onwards = Responses.redirect(SignIn.safeDestination(form.value("next")));
        Staff person = signIn.awaitingCode().orElse(null);
        if (person == null) {
            return onwards;
        }
        return Responses.submit(
                () -> {
                    if (authenticators.has(person.id())) {
                        authenticators.check(person, form.value("code"), form.validation());
                    } else {
                        authenticators.add(person, form.value("ticket"), form.value("code"), form.validation());
                    }
                    signIn.renew(person);
                    return onwards;
                },
                () -> page(person, form));
    }

    private TemplateInstance page(Staff person, Form form) {
        if (authenticators.has(person.id())) {
            return SecondFactorTemplates.code(form, person);
        }
        var key = SecondFactorTemplates.ShownKey.of(
                authenticators.offer(person, form.value("ticket")), visit.publicUrl(), person);
        return SecondFactorTemplates.setUp(form, person, key, /* signingIn= */ true);
    }
}
