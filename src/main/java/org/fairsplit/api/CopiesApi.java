package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.ElectionCopies;
import org.fairsplit.election.Elections;
import org.fairsplit.organising.Rehearsals;
import org.fairsplit.organising.rehearsal.MadeUpBallots;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(name = "Copies and rehearsals")
@Produces(MediaType.APPLICATION_JSON)
public class CopiesApi {
    public record CopyInput(
            @Schema(description = "If left out, the old title with a later year.", maxLength = 200) @Nullable
            String title,

            @Schema(defaultValue = "false") @Nullable Boolean withProjects,
            @Schema(defaultValue = "false") @Nullable Boolean withTeam)
            implements Body {}

    public record MadeUpInput(
            @Schema(defaultValue = "200", minimum = "1", maximum = "2000") @Nullable
            Integer voters) implements Body {}

    public record MadeUp(
            @Schema(description = "A voter casts one for each of their budgets.")
            int ballots) {}

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    ElectionCopies copies;

    @Inject
    Rehearsals rehearsals;

    @Inject
    MadeUpBallots madeUp;

    @POST
    @Path("{electionId}/copy")
    @Allow(Audience.ORGANISERS)
    @ResponseStatus(201)
    @Operation(
            summary = "Copy an election as a draft for a later year",
            description = "Voters and ballots are never copied.")
    public ElectionView copyElection(@RestPath long electionId, CopyInput request) {
        if (!staff.person().createsElections()) {
            throw new Refusal(403, Message.of("copy.notAllowed"));
        }
        String title = request.title() == null ? copies.titleForCopy(elections.byId(electionId)) : request.title();
        return view(copies.copy(
                staff.person(),
                electionId,
                title,
                Boolean.TRUE.equals(request.withProjects()),
                Boolean.TRUE.equals(request.withTeam()),
                new Validation()));
    }

    @POST
    @Path("{electionId}/rehearsal")
    @Allow(Audience.ORGANISERS)
    @ResponseStatus(201)
    @Operation(
            summary = "Start a rehearsal",
            description =
                    "It is an open election of its own, and replaces the last rehearsal. Closing it needs no reason.")
    public ElectionView startRehearsal(@RestPath long electionId) {
        return view(rehearsals.start(staff.person(), electionId));
    }

    @POST
    @Path("{electionId}/made-up-ballots")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Cast made-up ballots in a rehearsal", description = "Any other election answers 409.")
    public MadeUp castMadeUpBallots(@RestPath long electionId, MadeUpInput request) {
        return new MadeUp(madeUp.cast(
                staff.person(),
                electionId,
                Objects.requireNonNullElse(request.voters(), MadeUpBallots.USUAL_VOTERS),
                new Validation()));
    }

    private ElectionView view(long electionId) {
        return ElectionView.of(elections.byId(electionId), visit.publicUrl());
    }
}
