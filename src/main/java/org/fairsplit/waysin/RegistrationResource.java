package org.fairsplit.waysin;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.function.BiFunction;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.language.Language;
import org.fairsplit.language.Texts;
import org.fairsplit.mail.MailRequests;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** Where someone registers. The answer is the same whether they are new, known or made to wait. */
@Path("/e/{slug}/register")
public class RegistrationResource {
    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    WaySettings waySettings;

    @Inject
    Registrations registrations;

    @Inject
    MailRequests requests;

    @GET
    @Allow(Audience.ANYONE)
    public Response show(@RestPath String slug) {
        return beforeClose(
                slug, (election, ways) -> Responses.page(WaysInTemplates.register(election, ways, new Form())));
    }

    @GET
    @Path("sent")
    @Allow(Audience.ANYONE)
    public Response sent(@RestPath String slug) {
        return beforeClose(slug, (election, ways) -> Responses.page(WaysInTemplates.registered(election, ways)));
    }

    @POST
    @Allow(Audience.ANYONE)
    public Response register(@RestPath String slug) {
        return beforeClose(slug, (election, ways) -> {
            Form form = visit.form();
            return Responses.submit(
                    () -> register(election, ways, form), () -> WaysInTemplates.register(election, ways, form));
        });
    }

    private Response register(Election election, Ways ways, Form form) {
        Texts texts = visit.texts();
        String name = TypedName.of(form.value("name")).orElse("");
        if (name.isEmpty()) {
            form.reject("name", texts.get("register.nameMissing"));
        }
        EmailAddress address = EmailAddress.parse(form.value("email"))
                .filter(found -> found.ascii().isPresent())
                .orElse(null);
        if (address == null) {
            form.reject("email", texts.get("resend.invalid"));
        } else if (!ways.admits(address)) {
            form.reject("email", texts.get("register.domains", ways.domainList()));
        }
        String district = election.district(form.value("district")).orElse("");
        boolean choseNone = form.has("district")
                && form.value("district").isEmpty()
                && !election.budgetsFor("").isEmpty();
        if (!election.districts().isEmpty() && district.isEmpty() && !choseNone) {
            form.reject("district", texts.get("register.districtMissing"));
        }
        if (!ways.declaration().isEmpty() && !form.checked("declared")) {
            form.reject("declared", texts.get("register.declarationMissing"));
        }
        if (address == null || form.failed()) {
            throw form.validation().refusal();
        }
        if (!requests.allowedFromHere()) {
            form.reject("email", texts.get("resend.tooMany"));
            return Responses.page(429, WaysInTemplates.register(election, ways, form));
        }
        Language language = visit.language();
        requests.serve(
                election, address, () -> registrations.register(election.id(), name, address, district, language));
        return Responses.redirect(election.path() + "/register/sent");
    }

    private Response beforeClose(String slug, BiFunction<Election, Ways, Response> page) {
        Election election = elections.bySlug(slug);
        if (!election.admission().byRegistering()) {
            throw Refusal.notFound();
        }
        return election.beforeClose()
                ? page.apply(election, waySettings.of(election))
                : Responses.redirect(election.path() + "/vote");
    }
}
