package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path(ElectionsApi.PATH)
@Tag(name = "Elections")
@Produces(MediaType.APPLICATION_JSON)
public class ElectionsApi {
    static final String PATH = "/api/v1/elections";

    public record ChecklistItem(
            @Schema(
                    description = "Only missing keeps it from opening.",
                    enumeration = {"done", "missing", "advice"})
            String status,

            String text) {}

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

    @GET
    @Allow(Audience.STAFF)
    @Operation(
            summary = "List your elections",
            description = "Those in which you have a role, drafts included, newest first.")
    public List<ElectionView> listElections() {
        return elections.of(staff.person()).stream()
                .map(election -> ElectionView.of(election, visit.publicUrl()))
                .toList();
    }

    @POST
    @ResponseStatus(201)
    @Allow(Audience.CREATORS)
    @Operation(summary = "Create a draft election", description = "You become its organiser.")
    @APIResponse(
            responseCode = "201",
            description = "The draft",
            content = @Content(schema = @Schema(implementation = ElectionView.class)))
    public ElectionView createElection(ElectionRequests.NewElection request) {
        var validation = new Validation();
        return readElection(setup.create(
                staff.person(),
                Commands.election(request, validation),
                Commands.firstBudget(request, validation),
                validation));
    }

    @GET
    @Path("{electionId}")
    @Allow(Audience.TEAM)
    @Operation(summary = "Read an election and its state")
    public ElectionView readElection(@RestPath long electionId) {
        return ElectionView.of(elections.byId(electionId), visit.publicUrl());
    }

    @PATCH
    @Path("{electionId}")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Change an election’s settings")
    public ElectionView changeElection(@RestPath long electionId, ElectionRequests.ElectionChange request) {
        var validation = new Validation();
        var edit = new Edit(request.version(), request.reason());
        setup.update(staff.person(), electionId, Commands.election(request, validation), edit, validation);
        return readElection(electionId);
    }

    @DELETE
    @Path("{electionId}")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Delete a draft, a rehearsal or a recount")
    public void deleteElection(@RestPath long electionId) {
        lifecycle.delete(staff.person().email(), electionId);
    }

    @GET
    @Path("{electionId}/checklist")
    @Allow(Audience.TEAM)
    @Operation(summary = "See what is missing before opening", description = "Empty once voting has opened.")
    public List<ChecklistItem> readChecklist(@RestPath long electionId) {
        Election election = elections.byId(electionId);
        return election.state().beforeOpening()
                ? checklist.of(election).stream()
                        .map(item -> new ChecklistItem(item.status().name().toLowerCase(Locale.ROOT), item.text()))
                        .toList()
                : List.of();
    }
}
