package org.fairsplit.access;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The administrator's list of staff accounts. */
@Path("/staff/accounts")
public class AccountsResource {
    @Inject
    Visit visit;

    @Inject
    SignIn signIn;

    @Inject
    Accounts accounts;

    @Inject
    CurrentStaff staff;

    @GET
    @Allow(Audience.ADMINISTRATORS)
    public Response list() {
        return Responses.page(page(blankForm(), null));
    }

    @POST
    @Allow(Audience.ADMINISTRATORS)
    public Response invite() {
        signIn.requireBuiltIn();
        Form form = visit.form();
        return Responses.submit(
                () -> Responses.page(page(
                        blankForm(),
                        accounts.invite(staff.person(), form.email("email"), level(form), form.validation()))),
                () -> page(form, null));
    }

    @POST
    @Path("{accountId}/reset")
    @Allow(Audience.ADMINISTRATORS)
    public Response reset(@RestPath long accountId) {
        signIn.requireBuiltIn();
        return Responses.page(page(blankForm(), accounts.reset(staff.person(), accountId)));
    }

    @POST
    @Path("{accountId}/disabled")
    @Allow(Audience.ADMINISTRATORS)
    public Response setDisabled(@RestPath long accountId) {
        boolean disabled = visit.form().checked("disabled");
        accounts.setDisabled(staff.person(), accountId, disabled);
        visit.notice(Words.say(disabled ? "accountsPage.nowDisabled" : "accountsPage.nowEnabled"));
        return Responses.redirect("/staff/accounts");
    }

    @POST
    @Path("{accountId}/level")
    @Allow(Audience.ADMINISTRATORS)
    public Response setLevel(@RestPath long accountId) {
        signIn.requireBuiltIn();
        Form form = visit.form();
        accounts.setLevel(staff.person(), accountId, level(form), form.validation());
        visit.notice(Words.say("accountsPage.changed"));
        return Responses.redirect("/staff/accounts");
    }

    static Level level(Form form) {
        return form.choice("level", Level.class, Words.say("accountsPage.chooseLevel"));
    }

    private static Form blankForm() {
        return new Form().set("level", Level.STAFF);
    }

    private TemplateInstance page(Form form, Accounts.@Nullable Invitation invitation) {
        return AccessTemplates.accounts(form, accounts.all(), List.of(Level.values()), invitation);
    }
}
