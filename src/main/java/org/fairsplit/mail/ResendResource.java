package org.fairsplit.mail;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.language.Language;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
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
    MailRequests requests;

    @Inject
    Smtp smtp;

    @Inject
    Mailings mailings;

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
            if (!requests.allowedFromHere()) {
                return refuse(election, form, 429, "resend.tooMany");
            }
            Language language = visit.language();
            requests.serve(election, email, () -> mailings.resend(election.id(), email.stored(), language));
            return Responses.redirect(election.path() + "/vote/resend/sent");
        });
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
