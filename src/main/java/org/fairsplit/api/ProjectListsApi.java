package org.fairsplit.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Pictures;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.election.commands.Edit;
import org.fairsplit.election.commands.ProjectCommand;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path(ElectionsApi.PATH)
@Tag(name = "Projects")
@Produces(MediaType.APPLICATION_JSON)
public class ProjectListsApi {
    private static final String NUMBERS = "The projects’ numbers, as in routes.";

    public record ProjectMove(
            @Schema(description = NUMBERS, required = true) @Nullable
            List<@Nullable Integer> projects,

            @Schema(required = true) @Nullable Long budgetId)
            implements Body {}

    public record ProjectChoice(
            @Schema(description = NUMBERS, required = true) @Nullable
            List<@Nullable Integer> projects) implements Body {}

    public record PictureInput(
            @Schema(
                    description =
                            "A JPEG, PNG, WebP or GIF file of up to 11 MB, in Base64. An empty text removes the picture.",
                    required = true)
            @Nullable
            String base64,

            @Schema(
                    description =
                            "What it shows, for people who cannot see it. Needed unless the project has such a text.",
                    maxLength = 300)
            @Nullable
            String pictureAlt,

            @Schema(description = ElectionRequests.REASON) @Nullable
            String reason)
            implements Body {}

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    ProjectSetup projects;

    @Inject
    Pictures pictures;

    @POST
    @Path("{electionId}/projects/move")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Move projects to another budget, before opening",
            description = "All or nothing. It answers with all the election’s projects.")
    public List<ProjectView> moveProjects(@RestPath long electionId, ProjectMove request) {
        projects.move(staff.person(), electionId, numbers(request.projects()), request.budgetId(), new Validation());
        return ProjectView.allOf(elections.byId(electionId));
    }

    @POST
    @Path("{electionId}/projects/remove")
    @Allow(Audience.ORGANISERS)
    @Operation(
            summary = "Remove several projects, before opening",
            description = "All or nothing. It answers with the projects that are left.")
    public List<ProjectView> removeProjects(@RestPath long electionId, ProjectChoice request) {
        projects.removeAll(staff.person(), electionId, numbers(request.projects()), new Validation());
        return ProjectView.allOf(elections.byId(electionId));
    }

    @PUT
    @Path("{electionId}/projects/{number}/picture")
    @Allow(Audience.ORGANISERS)
    @Operation(summary = "Give a project a picture, or remove it")
    public ProjectView setPicture(@RestPath long electionId, @RestPath int number, PictureInput request)
            throws IOException {
        elections.byId(electionId).project(number);
        String base64 = request.base64();
        if (base64 == null) {
            throw StrictJson.invalid("base64", "Send the picture’s file in Base64.");
        }
        ProjectCommand command =
                ProjectCommand.ofPicture(base64.isEmpty() ? null : store(base64), request.pictureAlt());
        projects.update(
                staff.person(), electionId, number, command, new Edit(null, request.reason()), new Validation());
        Election election = elections.byId(electionId);
        return ProjectView.of(election, election.project(number));
    }

    private String store(String base64) throws IOException {
        var file = Files.createTempFile("fairsplit-picture", null);
        try {
            return pictures.storePhoto(Files.write(file, Base64.getDecoder().decode(base64.replaceAll("\\s", ""))));
        } catch (IllegalArgumentException notBase64) {
            throw StrictJson.invalid("base64", "This is not Base64.");
        } catch (Refusal noPicture) {
            throw StrictJson.invalid("base64", noPicture.getMessage());
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private static List<Integer> numbers(@Nullable List<@Nullable Integer> sent) {
        return sent == null
                ? List.of()
                : sent.stream()
                        .map(number -> Objects.requireNonNullElse(number, 0))
                        .toList();
    }
}
