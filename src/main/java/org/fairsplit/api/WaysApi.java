package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Elections;
import org.fairsplit.voters.ways.BirthDates;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.voters.ways.WaysCommand;
import org.fairsplit.waysin.Registrations;
import org.fairsplit.web.Validation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(name = "Ways in")
@Produces(MediaType.APPLICATION_JSON)
public class WaysApi {
    @Schema(
            description =
                    "In a change, what is left out stays. After opening, only approval and mostVoters can change, the second only upwards.")
    public record WaysIn(
            @Schema(description = "With a link: how many browsers can vote.", defaultValue = "1000") @Nullable
            Integer mostVoters,

            @Schema(description = "With registering: the domains that can, with their subdomains. Empty for any.")
            @Nullable
            List<String> domains,

            @Schema(description = "With registering: what people have to declare.") @Nullable
            Translated declaration,

            @Schema(description = "With registering: whether an organiser approves each person.") @Nullable
            Boolean approval,

            @Schema(
                    description =
                            "What people on the roll give beside their number. Changing it deletes the facts that were loaded.",
                    enumeration = {"none", "birth_date", "text"})
            @Nullable
            String secondFact,

            @Schema(description = "What a second fact that is a text is called.") @Nullable
            Translated factLabel,

            @Schema(
                    description = "How the roll writes a date such as 03/04/1980.",
                    enumeration = {"ask", "day_first", "month_first"})
            @Nullable
            String dateOrder)
            implements Body {}

    public record Registration(
            long id,
            String name,
            String email,
            String district,

            @Schema(description = "Whom this may be, or empty.")
            String resembles) {}

    public record SamePerson(
            @Schema(required = true, description = "Their id on the roll.") @Nullable
            Long voterId) implements Body {}

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    WaySettings settings;

    @Inject
    Registrations registrations;

    @GET
    @Path("{electionId}/ways-in")
    @Allow(Audience.READERS)
    @Operation(summary = "Read the details of the ways in")
    public WaysIn readWaysIn(@RestPath long electionId) {
        Ways ways = settings.of(elections.byId(electionId));
        return new WaysIn(
                ways.mostVoters(),
                ways.domains(),
                Translated.of(ways.declaration()),
                ways.approval(),
                ways.secondFact().name().toLowerCase(Locale.ROOT),
                Translated.of(ways.factLabel()),
                ways.dateOrder().name().toLowerCase(Locale.ROOT));
    }

    @PATCH
    @Path("{electionId}/ways-in")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Change the details of the ways in")
    public WaysIn changeWaysIn(@RestPath long electionId, WaysIn request) {
        var validation = new Validation();
        settings.change(
                staff.person(),
                electionId,
                new WaysCommand(
                        request.mostVoters(),
                        request.domains(),
                        Translated.command(request.declaration()),
                        request.approval(),
                        validation.choice("secondFact", request.secondFact(), Ways.SecondFact.class, "ways.secondFact"),
                        Translated.command(request.factLabel()),
                        validation.choice("dateOrder", request.dateOrder(), BirthDates.Order.class, "ways.dateOrder")),
                validation);
        return readWaysIn(electionId);
    }

    @GET
    @Path("{electionId}/registrations")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "List the people who registered and are waiting", description = "The earliest two hundred.")
    public List<Registration> listRegistrations(@RestPath long electionId) {
        return registrations.waiting(electionId).stream()
                .map(person -> new Registration(
                        person.id(), person.name(), person.email(), person.district(), person.resembles()))
                .toList();
    }

    @POST
    @Path("{electionId}/registrations/{registrationId}/approve")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Put someone who registered on the roll, and mail their code")
    public void approveRegistration(@RestPath long electionId, @RestPath long registrationId) {
        registrations.decide(staff.person(), electionId, registrationId, true);
    }

    @POST
    @Path("{electionId}/registrations/{registrationId}/decline")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Decline someone who registered")
    public void declineRegistration(@RestPath long electionId, @RestPath long registrationId) {
        registrations.decide(staff.person(), electionId, registrationId, false);
    }

    @POST
    @Path("{electionId}/registrations/{registrationId}/same-person")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Say that someone who registered is on the roll already",
            description = "Their code is mailed to the address on the roll. If that has none, it gets the new one.")
    public void recogniseRegistration(@RestPath long electionId, @RestPath long registrationId, SamePerson request) {
        if (request.voterId() == null) {
            throw new Validation().reject("voterId", "ways.whichPerson").refusal();
        }
        registrations.recognise(staff.person(), electionId, registrationId, request.voterId());
    }
}
