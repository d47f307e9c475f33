package org.fairsplit.api;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.election.ProjectWording;
import org.jspecify.annotations.Nullable;

@Schema(name = "Project")
public record ProjectView(
        @Schema(description = "Names it in routes. It never changes.")
        int number,

        @Schema(description = "Names it on paper, in files and in the result.")
        String reference,

        long budgetId,
        int version,
        String name,

        @Schema(
                description = "An exact decimal. Null if funding is open and it has none.",
                nullable = true,
                examples = "12500.50")
        @Nullable
        String cost,

        @Schema(description = "Markdown.") String description,
        String category,
        String place,
        @Schema(description = Translations.ABOUT) Map<String, Translations.ProjectTexts> translations,

        @Schema(description = "Null unless it was withdrawn.", nullable = true) @Nullable
        String withdrawnReason,

        @Schema(
                description = "Its smallest useful amount, its own or by the budget’s percentage. Null if it has none.",
                nullable = true)
        @Nullable
        String minimum,

        @Schema(description = BudgetConditionsJson.GROUP) String exclusiveGroup,

        @Schema(nullable = true) @Nullable CoordinatesJson coordinates,

        @Schema(description = "The path of its picture on this server. Null if it has none.", nullable = true) @Nullable
        String picture,

        @Schema(description = "What the picture shows.") String pictureAlt) {
    /** @deprecated Use the constructor with every component. */
    @Deprecated
    public ProjectView(
            int number,
            String reference,
            long budgetId,
            int version,
            String name,
            @Nullable String cost,
            String description,
            String category,
            String place,
            Map<String, Translations.ProjectTexts> translations,
            @Nullable String withdrawnReason) {
        this(
                number,
                reference,
                budgetId,
                version,
                name,
                cost,
                description,
                category,
                place,
                translations,
                withdrawnReason,
                null,
                "",
                null,
                null,
                "");
    }

    static List<ProjectView> allOf(Election election) {
        return election.projects().stream()
                .map(project -> of(election, project))
                .toList();
    }

    static ProjectView of(Election election, Project project) {
        ProjectWording wording = project.wording();
        return new ProjectView(
                project.number(),
                project.reference(),
                project.budgetId(),
                project.version(),
                wording.name().main(),
                BudgetView.amount(project.cost(), election),
                wording.description().main(),
                wording.category().main(),
                wording.place().main(),
                Translations.of(wording),
                project.withdrawnReason(),
                BudgetView.amount(
                        election.budget(project.budgetId()).conditions().minimumOf(project), election),
                project.conditions().exclusiveGroup(),
                CoordinatesJson.of(project.coordinates()),
                project.pictureId() == null ? null : "/pictures/" + project.pictureId(),
                wording.pictureAlt().main());
    }
}
