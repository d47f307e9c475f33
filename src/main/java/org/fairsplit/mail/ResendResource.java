package org.fairsplit.mail;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Throttle;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Where a voter asks for their code again. */
@Path("/e/{slug}/vote/resend")
public class ResendResource {
    @CheckedTemplate(basePath = "mail")
    static class Templates {
        static native TemplateInstance resend(Election election, Form form);

        static native TemplateInstance resent(Election election);
    }

    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    LostCodes lostCodes;

    @Inject
    Smtp smtp;

    @Inject
    Throttle throttle;

    @GET
    @Allow(Audience.ANYONE)
    public Response show(@RestPath String slug) {
        return whileOpen(slug, election -> Responses.page(Templates.resend(election, new Form())));
    }

    @GET
    @Path("sent")
    @Allow(Audience.ANYONE)
    public Response sent(@RestPath String slug) {
        return whileOpen(slug, election -> Responses.page(Templates.resent(election)));
    }

    @POST
    @Allow(Audience.ANYONE)
    public Response ask(@RestPath String slug) {
        return whileOpen(slug, election -> {
            Form form = visit.form();
            EmailAddress email = EmailAddress.parseCopied(form.value("email"))
                    .map(EmailAddress.Named::address)
                    .orElse(null);
            if (email == null) {
                return refuse(election, form, 422, "resend.invalid");
            }
            if (!smtp.configured()) {
                return refuse(election, form, 409, "resend.unavailable");
            }
            if (!withinAllowance()) {
                return refuse(election, form, 429, "resend.tooMany");
            }
            lostCodes.request(election, email, visit.language());
            return Responses.redirect(election.path() + "/vote/resend/sent");
        });
    }

    /** Every request counts as a miss, or the throttle would tell known addresses from unknown ones. */
    private boolean withinAllowance() {
        try {
            throttle.attempt(
                    "resend " + visit.browser(),
                    List.of("resend " + Throttle.network(visit.address())),
                    Optional::empty);
            return true;
        } catch (Refusal tooMany) {
            return false;
        }
    }

    private Response refuse(Election election, Form form, int status, String message) {
        form.reject("email", visit.texts().get(message));
        return Responses.page(status, Templates.resend(election, form));
    }

    /** Otherwise the entry page says when voting opens or closed. */
    private Response whileOpen(String slug, Function<Election, Response> page) {
        Election election = elections.bySlug(slug);
        if (!election.admission().byEmail()) {
            throw Refusal.notFound();
        }
        return election.accepting() ? page.apply(election) : Responses.redirect(election.path() + "/vote");
    }
}
