package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.audit.Audit;
import org.fairsplit.roll.RollEditing;
import org.fairsplit.voters.Roll;
import org.fairsplit.web.Validation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(name = "Voters")
@Produces(MediaType.APPLICATION_JSON)
public class RollApi {
    private static final int PAGE_SIZE = 1000;

    @Schema(name = "Person")
    public record PersonView(long id, String reference, String name, String email, String district, boolean revoked) {
        static PersonView of(Roll.Person person) {
            return new PersonView(
                    person.voter().id(),
                    person.reference(),
                    person.name(),
                    person.email(),
                    person.voter().district(),
                    person.revoked());
        }
    }

    @Schema(description = "What is left out stays, and an empty text removes it.")
    public record PersonChange(
            @Nullable String reference,
            @Nullable String name,
            @Nullable String email,

            @Schema(description = "It can change until the person has voted.") @Nullable
            String district,

            @Nullable String secondFact,

            @Schema(description = "True answers a 422 that asks whether this is a different person.") @Nullable
            Boolean differentPerson)
            implements Body {}

    @Inject
    CurrentStaff staff;

    @Inject
    Roll roll;

    @Inject
    RollEditing editing;

    @Inject
    Audit audit;

    @GET
    @Path("{electionId}/voters")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "List the roll",
            description =
                    "A thousand people at a time, in the order of their ids. Send the last id as after for the next.")
    public List<PersonView> listVoters(@RestPath long electionId, @RestQuery long after) {
        audit.record(electionId, staff.person().email(), "roll-exported", "after voter " + after);
        return roll.list(electionId, after, PAGE_SIZE).stream()
                .map(PersonView::of)
                .toList();
    }

    @PATCH
    @Path("{electionId}/voters/{voterId}")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Correct one person")
    public PersonView correctVoter(@RestPath long electionId, @RestPath long voterId, PersonChange request) {
        editing.correct(
                staff.person(),
                electionId,
                voterId,
                new RollEditing.Change(
                        request.reference(),
                        request.name(),
                        request.email(),
                        request.district(),
                        request.secondFact(),
                        Boolean.TRUE.equals(request.differentPerson())),
                new Validation());
        return PersonView.of(roll.person(electionId, voterId));
    }
}
