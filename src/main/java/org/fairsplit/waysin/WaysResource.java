package org.fairsplit.waysin;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.commands.FieldValues;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.language.Words;
import org.fairsplit.voters.ways.BirthDates;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.voters.ways.WaysCommand;
import org.fairsplit.web.Form;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The organiser's pages for the ways in, and for the people who registered. */
@Path("/staff")
public class WaysResource {
    private static final String WAYS = "elections/{electionId}/ways-in";
    private static final String REGISTRATIONS = "elections/{electionId}/registrations";

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    WaySettings settings;

    @Inject
    Proofs proofs;

    @Inject
    Registrations registrations;

    @Inject
    AbuseSigns signs;

    @GET
    @Path(WAYS)
    @Allow(Audience.READERS)
    public Response show(@RestPath long electionId) {
        return Responses.page(page(electionId, new Form()));
    }

    @POST
    @Path(WAYS)
    @Allow(Audience.ORGANISERS)
    public Response save(@RestPath long electionId) {
        Form form = visit.form();
        Validation validation = form.validation();
        var command = new WaysCommand(
                form.sentNumber("mostVoters"),
                form.has("domains")
                        ? Arrays.stream(form.value("domains").split("[\\s,;]+"))
                                .filter(domain -> !domain.isEmpty())
                                .toList()
                        : null,
                TextCommand.ofFields("declaration", form::sent),
                form.sentFlag("approval"),
                validation.choice("secondFact", form.sent("secondFact"), Ways.SecondFact.class, "ways.secondFact"),
                TextCommand.ofFields("factLabel", form::sent),
                validation.choice("dateOrder", form.sent("dateOrder"), BirthDates.Order.class, "ways.dateOrder"));
        return Responses.submit(
                () -> {
                    settings.change(staff.person(), electionId, command, validation);
                    visit.notice(Words.say("ways.saved"));
                    return Responses.redirect(elections.byId(electionId).staffPath() + "/voters");
                },
                () -> page(electionId, form));
    }

    @GET
    @Path(REGISTRATIONS)
    @Allow(Audience.ORGANISERS)
    public Response registrations(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        return Responses.page(WaysInTemplates.registrations(
                election,
                registrations.waiting(electionId),
                signs.of(electionId),
                settings.registersBesideRoll(election)));
    }

    @POST
    @Path(REGISTRATIONS + "/{registrationId}")
    @Allow(Audience.ORGANISERS)
    public Response decide(@RestPath long electionId, @RestPath long registrationId) {
        boolean approved = visit.form().checked("approved");
        registrations.decide(staff.person(), electionId, registrationId, approved);
        Election election = elections.byId(electionId);
        visit.notice(Words.say(
                !approved
                        ? "registering.declined"
                        : election.accepting() ? "registering.approvedNow" : "registering.approvedEarly"));
        return Responses.redirect(election.staffPath() + "/registrations");
    }

    private TemplateInstance page(long electionId, Form form) {
        Election election = elections.byId(electionId);
        Ways ways = settings.of(election);
        form.fillFrom(Form.of(
                        "mostVoters",
                        ways.mostVoters(),
                        "domains",
                        ways.domainList(),
                        "approval",
                        ways.approval(),
                        "secondFact",
                        ways.secondFact().name(),
                        "dateOrder",
                        ways.dateOrder().name())
                .setAll(new FieldValues()
                        .with("declaration", ways.declaration())
                        .with("factLabel", ways.factLabel())
                        .asMap()));
        return WaysInTemplates.settings(
                election,
                ways,
                Ways.proofFits(election.admission()),
                settings.registersBesideRoll(election),
                proofs.figures(electionId),
                form);
    }
}
