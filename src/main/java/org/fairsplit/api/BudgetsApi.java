package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.BudgetSetup;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.web.Validation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

@Path(ElectionsApi.PATH)
@Tag(name = "Budgets")
@Produces(MediaType.APPLICATION_JSON)
public class BudgetsApi {
    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    BudgetSetup budgets;

    @POST
    @Path("{electionId}/budgets")
    @ResponseStatus(201)
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Add a budget, such as a district’s")
    @APIResponse(
            responseCode = "201",
            description = "The budget",
            content = @Content(schema = @Schema(implementation = BudgetView.class)))
    public BudgetView addBudget(@RestPath long electionId, BudgetRequests.BudgetInput request) {
        var validation = new Validation();
        return view(
                electionId, budgets.add(staff.person(), electionId, Commands.budget(request, validation), validation));
    }

    @PATCH
    @Path("{electionId}/budgets/{budgetId}")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Change a budget", description = "After opening, only its name can change.")
    public BudgetView changeBudget(
            @RestPath long electionId, @RestPath long budgetId, BudgetRequests.BudgetInput request) {
        var validation = new Validation();
        var edit = new Edit(request.version(), request.reason());
        budgets.update(staff.person(), electionId, budgetId, Commands.budget(request, validation), edit, validation);
        return view(electionId, budgetId);
    }

    @DELETE
    @Path("{electionId}/budgets/{budgetId}")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Remove a budget and its projects, before opening")
    public void removeBudget(@RestPath long electionId, @RestPath long budgetId) {
        budgets.remove(staff.person(), electionId, budgetId);
    }

    private BudgetView view(long electionId, long budgetId) {
        Election election = elections.byId(electionId);
        return BudgetView.of(election, election.budget(budgetId));
    }
}
