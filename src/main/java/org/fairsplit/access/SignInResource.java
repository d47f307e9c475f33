package org.fairsplit.access;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Throttle;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Signing in and out, and setting a password through a one-time link. */
@Path("/staff")
public class SignInResource {
    @Inject
    Visit visit;

    @Inject
    SignIn signIn;

    @Inject
    CodeFlow flow;

    @Inject
    Accounts accounts;

    @Inject
    StaffTokens tokens;

    @Inject
    Throttle throttle;

    @Inject
    CurrentStaff staff;

    @GET
    @Path("sign-in")
    @Allow(Audience.ANYONE)
    public Response signInPage(@RestQuery @Nullable String next) {
        if (!signIn.builtIn()) {
            return flow.start(CodeFlow.Purpose.STAFF, SignIn.safeDestination(next));
        }
        return Responses.page(AccessTemplates.signIn(new Form().set("next", SignIn.safeDestination(next))));
    }

    @POST
    @Path("sign-in")
    @Allow(Audience.ANYONE)
    public Response signIn() {
        signIn.requireBuiltIn();
        Form form = visit.form();
        String email = form.value("email").toLowerCase(Locale.ROOT);
        String network = Throttle.network(visit.address());
        return Responses.submit(
                () -> {
                    Staff person = throttle.attempt(
                                    "password " + email + " " + network,
                                    List.of("password " + network, "password " + email),
                                    () -> accounts.withPassword(email, form.raw("password")))
                            .orElseThrow(() -> form.validation()
                                    .reject("password", "signIn.wrong")
                                    .refusal());
                    return signIn.startWithPassword(person, SignIn.safeDestination(form.value("next")));
                },
                () -> AccessTemplates.signIn(form));
    }

    @POST
    @Path("sign-out")
    @Allow(Audience.STAFF)
    public Response signOut() {
        return signIn.end(staff.person(), "/");
    }

    @GET
    @Path("welcome/{token}")
    @Allow(Audience.ANYONE)
    public Response welcome(@RestPath String token) {
        Staff holder = holderOf(token);
        boolean named = holder != null && !holder.name().equals(holder.email());
        return Responses.page(AccessTemplates.welcome(
                new Form().set("name", holder != null && named ? holder.name() : ""), holder));
    }

    @POST
    @Path("welcome/{token}")
    @Allow(Audience.ANYONE)
    public Response setPassword(@RestPath String token) {
        Staff holder = holderOf(token);
        Form form = visit.form();
        var chosen = new Accounts.Activation(form.value("name"), form.raw("password"));
        return Responses.submit(
                () -> signIn.startWithPassword(
                        holder == null
                                ? accounts.createFirstAdministrator(
                                        token, form.email("email"), chosen, form.validation())
                                : accounts.acceptLink(holder, token, chosen, form.validation()),
                        "/staff"),
                () -> AccessTemplates.welcome(form, holder));
    }

    /** Null for the link that creates the first administrator. */
    private @Nullable Staff holderOf(String token) {
        signIn.requireBuiltIn();
        if (tokens.holds(StaffTokens.Kind.FIRST_ADMINISTRATOR, token) && accounts.none()) {
            return null;
        }
        return tokens.holder(StaffTokens.Kind.LINK, token).orElseThrow(Accounts::spentLink);
    }
}
