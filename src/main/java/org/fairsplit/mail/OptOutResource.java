package org.fairsplit.mail;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The page behind a mail's link for opting out. Opening it changes nothing, because scanners open every link. */
@Path("/e/{slug}/stop-mail/{token}")
class OptOutResource {
    @CheckedTemplate(basePath = "mail", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance optOut(Election election, String token, boolean known, boolean stopped);
    }

    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    OptOuts optOuts;

    @GET
    @Allow(Audience.ANYONE)
    public Response show(@RestPath String slug, @RestPath String token) {
        Election election = elections.bySlug(slug);
        return recipient(election, token)
                .map(found -> Responses.page(
                        Templates.optOut(election, token, true, optOuts.has(election.id(), found.email()))))
                .orElseGet(() -> unknown(election));
    }

    @POST
    @Path("choice")
    @Allow(Audience.ANYONE)
    public Response choose(@RestPath String slug, @RestPath String token) {
        Election election = elections.bySlug(slug);
        Optional<OptOuts.Recipient> recipient = recipient(election, token);
        if (recipient.isEmpty()) {
            return unknown(election);
        }
        recipient.ifPresent(visit.form().checked("stop") ? optOuts::add : optOuts::remove);
        return Responses.redirect(election.path() + "/stop-mail/" + token);
    }

    private Optional<OptOuts.Recipient> recipient(Election election, String token) {
        return optOuts.recipient(token).filter(found -> found.electionId() == election.id());
    }

    private static Response unknown(Election election) {
        return Responses.page(404, Templates.optOut(election, "", false, false));
    }
}
