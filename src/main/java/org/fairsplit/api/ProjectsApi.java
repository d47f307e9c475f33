package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.election.commands.ProjectRows;
import org.fairsplit.web.Validation;
import org.jboss.resteasy.reactive.RestPath;

@Path(ElectionsApi.PATH)
@Tag(name = "Projects")
@Produces(MediaType.APPLICATION_JSON)
public class ProjectsApi {
    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    ProjectSetup projects;

    @GET
    @Path("{electionId}/projects")
    @Allow(Audience.TEAM)
    @Operation(summary = "List an election’s projects")
    public List<ProjectView> listProjects(@RestPath long electionId) {
        return ProjectView.allOf(elections.byId(electionId));
    }

    @POST
    @Path("{electionId}/budgets/{budgetId}/projects")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Load projects into a budget",
            description = "All or nothing. Sending the same list again adds nothing, and no project is removed.")
    public Loaded loadProjects(@RestPath long electionId, @RestPath long budgetId, BudgetRequests.ProjectList request) {
        var list = request.projects();
        if (list == null || list.isEmpty() || list.size() > ProjectSetup.MOST_PER_BUDGET) {
            throw StrictJson.invalid("projects", "Send from 1 to " + ProjectSetup.MOST_PER_BUDGET + " projects.");
        }
        List<ProjectRows.Row> rows = new ArrayList<>();
        for (BudgetRequests.ProjectInput project : list) {
            if (project == null) {
                throw StrictJson.invalid("projects[" + rows.size() + "]", "Send an object.");
            }
            var validation = new Validation();
            rows.add(new ProjectRows.Row(Commands.project(project, validation), validation));
        }
        ProjectSetup.Loaded loaded = projects.loadRows(staff.person(), electionId, budgetId, rows);
        return new Loaded(loaded.added(), loaded.changed(), loaded.unchanged());
    }

    @PATCH
    @Path("{electionId}/projects/{number}")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Change a project")
    public ProjectView changeProject(
            @RestPath long electionId, @RestPath int number, BudgetRequests.ProjectChange request) {
        var validation = new Validation();
        projects.update(
                staff.person(),
                electionId,
                number,
                Commands.project(request, validation),
                new Edit(request.version(), request.reason()),
                validation);
        return view(electionId, number);
    }

    @DELETE
    @Path("{electionId}/projects/{number}")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Remove a project, before opening")
    public void removeProject(@RestPath long electionId, @RestPath int number) {
        projects.remove(staff.person(), electionId, number);
    }

    @POST
    @Path("{electionId}/projects/{number}/withdraw")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Withdraw a project during the vote", description = "Ballots keep their other ranks.")
    public ProjectView withdrawProject(
            @RestPath long electionId, @RestPath int number, ElectionRequests.Reason request) {
        projects.withdraw(staff.person(), electionId, number, request.reason(), new Validation());
        return view(electionId, number);
    }

    private ProjectView view(long electionId, int number) {
        Election election = elections.byId(electionId);
        return ProjectView.of(election, election.project(number));
    }
}
