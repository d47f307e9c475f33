package org.fairsplit.paper;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.access.SignIn;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.voters.Roll;
import org.fairsplit.voting.BallotBox;
import org.fairsplit.voting.VoterSession;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The help desk. Searches are posted, so that no code or name ends up in an address. */
@Path("/staff/elections/{electionId}/desk")
public class DeskResource {
    public record Found(Roll.Person person, List<BallotBox.BudgetStanding> standings) {
        public boolean canStillVote() {
            return !person.revoked() && !standings.stream().allMatch(BallotBox.BudgetStanding::voted);
        }
    }

    @CheckedTemplate(basePath = "paper")
    static class Templates {
        static native TemplateInstance desk(Election election, Form form, List<Found> found, @Nullable String done);
    }

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    SignIn signIn;

    @Inject
    Elections elections;

    @Inject
    Roll roll;

    @Inject
    BallotBox box;

    @Inject
    Desk desk;

    @Inject
    VoterSession session;

    @Inject
    Audit audit;

    @GET
    @Allow(Audience.DESK)
    public Response show(@RestPath long electionId) {
        return Responses.page(page(elections.byId(electionId), new Form(), List.of(), null));
    }

    @POST
    @Allow(Audience.DESK)
    public Response search(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    String typed =
                            form.validation().required("search", form.value("search"), 200, "desk.searchMissing");
                    form.requireValid();
                    audit.record(electionId, staff.person().email(), "voter-looked-up", "");
                    List<Roll.Person> people = roll.search(election, typed);
                    if (people.isEmpty()) {
                        throw form.validation().reject("search", "desk.nobody").refusal();
                    }
                    return Responses.page(page(election, new Form(), people, null));
                },
                () -> page(election, form, List.of(), null));
    }

    @GET
    @Path("voters/{voterId}")
    @Allow(Audience.DESK)
    public Response person(@RestPath long electionId, @RestPath long voterId) {
        audit.record(electionId, staff.person().email(), "voter-looked-up", "");
        return Responses.page(
                page(elections.byId(electionId), new Form(), List.of(roll.person(electionId, voterId)), null));
    }

    /** The member of staff is signed out, and the person votes in this browser without a code. */
    @POST
    @Path("voters/{voterId}/kiosk")
    @Allow(Audience.DESK)
    public Response startKioskBallot(@RestPath long electionId, @RestPath long voterId) {
        Election election = elections.byId(electionId);
        session.startAtKiosk(election, desk.admitToKiosk(staff.person(), electionId, voterId));
        return signIn.end(staff.person(), election.path() + "/vote");
    }

    @POST
    @Path("voters/{voterId}/check-in/{budgetId}")
    @Allow(Audience.DESK)
    public Response checkIn(@RestPath long electionId, @RestPath long voterId, @RestPath long budgetId) {
        if (visit.form().checked("undo")) {
            desk.undoCheckIn(staff.person(), electionId, voterId, budgetId);
            return after(electionId, voterId, Words.say("desk.undone"));
        }
        desk.checkIn(staff.person(), electionId, voterId, budgetId);
        return after(
                electionId,
                voterId,
                Words.say(
                        "desk.handOver",
                        elections.byId(electionId).budget(budgetId).name().main()));
    }

    @POST
    @Path("voters/{voterId}/code")
    @Allow(Audience.DESK)
    public Response replaceCode(@RestPath long electionId, @RestPath long voterId) {
        return after(
                electionId, voterId, Words.say("desk.newCode", desk.replaceCode(staff.person(), electionId, voterId)));
    }

    @POST
    @Path("voters/{voterId}/revoked")
    @Allow(Audience.ORGANISERS)
    public Response setRevoked(@RestPath long electionId, @RestPath long voterId) {
        boolean revoked = visit.form().checked("revoked");
        roll.setRevoked(staff.person(), electionId, voterId, revoked);
        return after(electionId, voterId, Words.say(revoked ? "desk.struckOff" : "desk.restored"));
    }

    /** The member of staff is signed out, because voters will use this browser. */
    @POST
    @Path("kiosk")
    @Allow(Audience.DESK)
    public Response startKiosk(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        if (!election.accepting()) {
            throw Refusal.because("desk.notOpen");
        }
        session.startKiosk(election);
        audit.record(electionId, staff.person().email(), "kiosk-started", "");
        return signIn.end(staff.person(), election.path() + "/vote");
    }

    private Response after(long electionId, long voterId, String done) {
        return Responses.page(
                page(elections.byId(electionId), new Form(), List.of(roll.person(electionId, voterId)), done));
    }

    private TemplateInstance page(Election election, Form form, List<Roll.Person> people, @Nullable String done) {
        return Templates.desk(
                election,
                form,
                people.stream()
                        .map(person -> new Found(
                                person, election.accepting() ? box.standings(election, person.voter()) : List.of()))
                        .toList(),
                done);
    }
}
