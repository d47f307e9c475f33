package org.fairsplit.quick;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Language;
import org.fairsplit.language.Words;
import org.fairsplit.voters.QrCode;
import org.fairsplit.voters.VotingLinks;
import org.fairsplit.voting.Turnout;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The one form, and what its organiser shares. */
@Path("/staff")
public class QuickResource {
    private static final int USUAL_GROUP = 100;

    @CheckedTemplate(basePath = "quick")
    static class Templates {
        static native TemplateInstance form(Form form);

        static native TemplateInstance screen(Election election, String link, QrCode qr, long voters);
    }

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    QuickVotes votes;

    @Inject
    Turnout turnout;

    /** It starts with the name, currency and language of the organiser's last election. */
    @GET
    @Path("elections/quick")
    @Allow(Audience.CREATORS)
    public Response show() {
        Form form =
                Form.of("organiser", staff.person().name(), "language", Language.EN.code(), "mostVoters", USUAL_GROUP);
        elections.of(staff.person()).stream()
                .filter(last -> !last.recount())
                .findFirst()
                .ifPresent(last -> form.set("organiser", last.organiser())
                        .set("currency", last.denomination().currency())
                        .set("timeZone", last.zone().getId())
                        .set("language", last.language().code()));
        form.fillFrom(ElectionSetup.defaults());
        return Responses.page(Templates.form(form));
    }

    @POST
    @Path("elections/quick")
    @Allow(Audience.CREATORS)
    public Response open() {
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    long id = votes.open(staff.person(), form);
                    visit.notice(Words.say("quick.opened"));
                    return Responses.redirect(elections.byId(id).staffPath());
                },
                () -> Templates.form(form));
    }

    @GET
    @Path("elections/{electionId}/screen/preview")
    @Allow(Audience.TEAM)
    public Response screen(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        String link = VotingLinks.entry(visit.publicUrl(), election);
        return Responses.page(Templates.screen(
                election,
                link,
                QrCode.of(link),
                turnout.of(election).stream().mapToLong(Turnout.Cell::voters).sum()));
    }

    @GET
    @Path("elections/{electionId}/qr.png")
    @Allow(Audience.TEAM)
    public Response qrCode(@RestPath long electionId) {
        return Response.ok(QrCode.png(VotingLinks.entry(visit.publicUrl(), elections.byId(electionId))), "image/png")
                .build();
    }
}
