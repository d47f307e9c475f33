package org.fairsplit.election.commands;

import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectWording;
import org.fairsplit.election.conditions.ProjectConditions;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.language.LocalText;
import org.jspecify.annotations.Nullable;

/** The part of a project that its organiser sets. The cost is in minor units. */
public record ProjectDetails(
        String reference,
        @Nullable Long cost,
        ProjectWording wording,
        @Nullable String pictureId,
        ProjectConditions conditions,
        @Nullable Coordinates coordinates) {
    /** What a new project starts from. */
    public static final ProjectDetails BLANK = new ProjectDetails(
            "",
            null,
            new ProjectWording(LocalText.EMPTY, LocalText.EMPTY, LocalText.EMPTY, LocalText.EMPTY, LocalText.EMPTY),
            null,
            ProjectConditions.NONE,
            null);

    public static ProjectDetails of(Project project) {
        return new ProjectDetails(
                project.reference(),
                project.cost(),
                project.wording(),
                project.pictureId(),
                project.conditions(),
                project.coordinates());
    }

    public ProjectDetails withReference(String newReference) {
        return new ProjectDetails(newReference, cost, wording, pictureId, conditions, coordinates);
    }
}
