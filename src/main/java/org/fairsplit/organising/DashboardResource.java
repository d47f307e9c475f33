package org.fairsplit.organising;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.PageParts;
import org.fairsplit.language.Words;
import org.fairsplit.voters.Erasure;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** An election's first page for staff: where it stands, and what can be done next. */
@Path("/staff")
public class DashboardResource {
    // On the class, this would capture the routes of every other resource at /staff.
    private static final String ELECTION = "elections/{electionId}";

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    ElectionSetup setup;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Checklist checklist;

    @Inject
    TurnoutReports turnouts;

    @Inject
    Erasure erasure;

    @Inject
    Rehearsals rehearsals;

    @Inject
    PageParts parts;

    @Inject
    Audit audit;

    @GET
    @Path(ELECTION)
    @Allow(Audience.TEAM)
    public Response show(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        return Responses.page(dashboard(election, new Form().set("eraseAfterDays", election.eraseAfterDays())));
    }

    @GET
    @Path(ELECTION + "/steps/{step}")
    @Allow(Audience.ORGANISERS)
    public Response confirm(@RestPath long electionId, @RestPath String step) {
        Election election = elections.byId(electionId);
        if (!Step.fromId(step).fits(election)) {
            throw Refusal.because("steps.notNow");
        }
        return Responses.page(confirmation(election, Step.fromId(step), new Form()));
    }

    @POST
    @Path(ELECTION + "/steps/{step}")
    @Allow(Audience.ORGANISERS)
    public Response take(@RestPath long electionId, @RestPath("step") String stepId) {
        Election election = elections.byId(electionId);
        Step step = Step.fromId(stepId);
        Form form = visit.form();
        Staff actor = staff.person();
        return Responses.submit(
                () -> {
                    switch (step) {
                        case SCHEDULE -> lifecycle.schedule(actor, electionId);
                        case UNSCHEDULE -> lifecycle.backToDraft(actor, electionId);
                        case OPEN -> lifecycle.openNow(actor, electionId);
                        case EXTEND -> lifecycle.extend(actor, electionId, form);
                        case CLOSE -> lifecycle.closeEarly(actor, electionId, form);
                        case PUBLISH -> lifecycle.publish(actor, electionId);
                        case CANCEL -> lifecycle.cancel(actor, electionId, form);
                        case ERASE -> erasure.erase(actor.email(), electionId);
                        case DELETE -> lifecycle.delete(actor.email(), electionId);
                    }
                    visit.notice(step.done());
                    String afterDeleting =
                            election.rehearsalOf() == null ? "/staff" : "/staff/elections/" + election.rehearsalOf();
                    return Responses.redirect(step == Step.DELETE ? afterDeleting : election.staffPath());
                },
                () -> confirmation(election, step, form));
    }

    @POST
    @Path(ELECTION + "/retention")
    @Allow(Audience.ORGANISERS)
    public Response setRetention(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        Form form = visit.form();
        return Responses.submit(
                () -> {
                    setup.setRetention(staff.person(), electionId, form);
                    visit.notice(Words.say("dashboard.retentionSaved"));
                    return Responses.redirect(election.staffPath());
                },
                () -> dashboard(election, form));
    }

    @POST
    @Path(ELECTION + "/rehearsal")
    @Allow(Audience.ORGANISERS)
    public Response rehearse(@RestPath long electionId) {
        return Responses.redirect(
                elections.byId(rehearsals.start(staff.person(), electionId)).staffPath());
    }

    private TemplateInstance confirmation(Election election, Step step, Form form) {
        List<Checklist.Item> items = step == Step.OPEN || step == Step.SCHEDULE ? checklist.of(election) : List.of();
        return OrganisingTemplates.step(
                election,
                step,
                items.stream()
                        .filter(item -> item.status() != Checklist.Status.DONE)
                        .toList(),
                step != Step.CLOSE ? step.needsReason() : Lifecycle.explainsClosing(election),
                form);
    }

    private TemplateInstance dashboard(Election election, Form form) {
        List<Checklist.Item> items =
                election.state().beforeOpening() ? checklist.of(election) : checklist.whileOpen(election);
        return OrganisingTemplates.dashboard(
                election,
                OverviewParts.of(parts, election),
                election.rehearsal() && election.accepting() ? rehearsals.codes(election) : List.of(),
                items,
                items.stream().filter(Checklist.Item::missing).findFirst().orElse(null),
                items.stream().anyMatch(item -> item.status() == Checklist.Status.ADVICE),
                turnouts.of(election),
                elections.rehearsalOf(election.id()).orElse(null),
                Restoration.among(audit.announced(election.id())),
                form);
    }
}
