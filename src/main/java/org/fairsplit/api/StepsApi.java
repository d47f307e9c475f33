package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.commands.ClockTime;
import org.fairsplit.results.Results;
import org.fairsplit.results.pabulib.Countries;
import org.fairsplit.web.Validation;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(
        name = "Running the vote",
        description = "Each step answers with the election, or with 409 if its state does not allow the step.")
@Produces(MediaType.APPLICATION_JSON)
public class StepsApi {
    public record CountryChoice(
            @Schema(description = "An ISO 3166 code.", examples = "PL", required = true) @Nullable
            String country) implements Body {}

    @Inject
    Countries countries;

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Results results;

    @POST
    @Path("{electionId}/schedule")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Make a draft public, to open at its opening time")
    public ElectionView schedule(@RestPath long electionId) {
        lifecycle.schedule(staff.person(), electionId);
        return view(electionId);
    }

    @POST
    @Path("{electionId}/unschedule")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Take a scheduled election back to draft")
    public ElectionView unschedule(@RestPath long electionId) {
        lifecycle.backToDraft(staff.person(), electionId);
        return view(electionId);
    }

    @POST
    @Path("{electionId}/open")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Open voting now",
            description = "Amounts, costs, projects, rules and ballot lengths can never change after this.")
    public ElectionView open(@RestPath long electionId) {
        lifecycle.openNow(staff.person(), electionId);
        return view(electionId);
    }

    @POST
    @Path("{electionId}/extend")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Extend the deadline")
    public ElectionView extend(@RestPath long electionId, ElectionRequests.Extension request) {
        var validation = new Validation();
        ClockTime deadline = ClockTime.parse(request.closesAt(), "closesAt", validation);
        lifecycle.extend(staff.person(), electionId, deadline, request.reason(), validation);
        return view(electionId);
    }

    @POST
    @Path("{electionId}/close")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Close voting now",
            description =
                    "The count follows in the background. Read the election until its state is counted or published.")
    public ElectionView close(@RestPath long electionId, ElectionRequests.Reason request) {
        lifecycle.closeEarly(staff.person(), electionId, request.reason(), new Validation());
        return view(electionId);
    }

    @GET
    @Path("{electionId}/budgets/{budgetId}/result")
    @Allow(Audience.READERS)
    @Operation(
            summary = "Read a result before it is published",
            description = "Not found until every budget is counted.")
    @APIResponse(
            responseCode = "200",
            description = "The result",
            content = @Content(schema = @Schema(implementation = ResultSchema.class)))
    public Response readResult(@RestPath long electionId, @RestPath long budgetId) {
        Election election = elections.byId(electionId);
        return Response.ok(results.forStaff(election, election.budget(budgetId)).json())
                .build();
    }

    @POST
    @Path("{electionId}/publish")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Publish a counted result",
            description = "Needed only if publishAtOnce is false. It cannot be undone.")
    public ElectionView publish(@RestPath long electionId) {
        lifecycle.publish(staff.person(), electionId);
        return view(electionId);
    }

    @POST
    @Path("{electionId}/cancel")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Cancel the election", description = "No result is ever published. It cannot be undone.")
    public ElectionView cancel(@RestPath long electionId, ElectionRequests.Reason request) {
        lifecycle.cancel(staff.person(), electionId, request.reason(), new Validation());
        return view(electionId);
    }

    @PUT
    @Path("{electionId}/country")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Choose the country that pabulib.pb names",
            description = "Until then it is the time zone’s. It can be changed after publication.")
    public CountryChoice chooseCountry(@RestPath long electionId, CountryChoice request) {
        countries.choose(staff.person(), electionId, request.country(), new Validation());
        return new CountryChoice(countries.codeOf(elections.byId(electionId)));
    }

    private ElectionView view(long electionId) {
        return ElectionView.of(elections.byId(electionId), visit.publicUrl());
    }
}
