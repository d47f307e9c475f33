package org.fairsplit.survey;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.stream.IntStream;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.voting.VoterSession;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** A voter's answers, and the public totals. */
@Path("/e/{slug}/who-took-part")
public class SurveyResource {
    @Inject
    Visit visit;

    @Inject
    Elections elections;

    @Inject
    Surveys surveys;

    @Inject
    SurveyOffer offer;

    @Inject
    VoterSession session;

    @GET
    @Allow(Audience.ANYONE)
    public Response totals(@RestPath String slug) {
        Election election = elections.bySlug(slug);
        return Responses.page(SurveyTemplates.totals(election, surveys.totals(election), Surveys.SMALLEST_SHOWN));
    }

    @POST
    @Allow(Audience.ANYONE)
    public Response answer(@RestPath String slug) {
        Election election = elections.bySlug(slug);
        Form form = visit.form();
        int[] positions = IntStream.range(0, surveys.questions(election.id()).size())
                .map(question -> requireNonNullElse(form.sentNumber("question" + question), -1))
                .toArray();
        boolean counted = offer.keyOf(election, form.value("ticket"))
                .filter(key -> surveys.answer(election.id(), key, positions))
                .isPresent();
        return Responses.redirect(visit.path() + (counted ? "/thanks" : "/late"));
    }

    @GET
    @Path("{outcome:thanks|late}")
    @Allow(Audience.ANYONE)
    public Response thanks(@RestPath String slug, @RestPath String outcome) {
        return Responses.page(
                SurveyTemplates.thanks(elections.bySlug(slug), outcome.equals("thanks"), session.kiosk()));
    }
}
