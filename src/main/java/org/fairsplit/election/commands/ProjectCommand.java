package org.fairsplit.election.commands;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.fairsplit.election.ProjectWording;
import org.fairsplit.election.conditions.ProjectConditionsCommand;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.language.Denomination;
import org.fairsplit.tally.Funding;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/**
 * @param reference a new project is given one if this is null or empty
 * @param picture the id of a stored picture
 */
public record ProjectCommand(
        @Nullable String reference,
        @Nullable Clearable<BigDecimal> cost,
        TextCommand name,
        TextCommand description,
        TextCommand category,
        TextCommand place,
        TextCommand pictureAlt,
        @Nullable Clearable<String> picture,
        ProjectConditionsCommand conditions,
        @Nullable Clearable<Coordinates> coordinates) {

    // It has to survive a list in a Pabulib cell, and a line typed from a paper ballot.
    private static final Pattern REFERENCE = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}./_-]{0,39}");

    /** A new project with only a name and a cost. */
    public static ProjectCommand ofIdea(String name, BigDecimal cost) {
        TextCommand none = TextCommand.UNCHANGED;
        return new ProjectCommand(
                null,
                new Clearable<>(cost),
                TextCommand.of(name),
                none,
                none,
                none,
                none,
                null,
                ProjectConditionsCommand.UNCHANGED,
                null);
    }

    /** Gives a project a picture, or with a null id takes it away, and changes nothing else. */
    public static ProjectCommand ofPicture(@Nullable String pictureId, @Nullable String alt) {
        TextCommand same = TextCommand.UNCHANGED;
        return new ProjectCommand(
                null,
                null,
                same,
                same,
                same,
                same,
                TextCommand.of(alt),
                new Clearable<>(pictureId),
                ProjectConditionsCommand.UNCHANGED,
                null);
    }

    public ProjectCommand withReference(String newReference) {
        return new ProjectCommand(
                newReference, cost, name, description, category, place, pictureAlt, picture, conditions, coordinates);
    }

    public ProjectDetails applyTo(ProjectDetails saved, Funding funding, Denomination money, Validation validation) {
        ProjectWording old = saved.wording();
        var wording = new ProjectWording(
                name.applyToRequired(old.name(), "name", 300, "project.name", validation),
                description.applyTo(old.description(), "description", 10_000, validation),
                category.applyTo(old.category(), "category", 100, validation),
                place.applyTo(old.place(), "place", 200, validation),
                pictureAlt.applyTo(old.pictureAlt(), "pictureAlt", 300, validation));
        BigDecimal amount = Clearable.apply(cost, StoredAmount.toAmount(saved.cost(), money));
        Long minorUnits =
                amount == null && funding == Funding.OPEN ? null : StoredAmount.of(amount, money, "cost", validation);
        String newReference = Validation.clean(requireNonNullElse(reference, saved.reference()));
        if (!newReference.isEmpty() && !REFERENCE.matcher(newReference).matches()) {
            validation.reject("reference", "project.badReference");
        }
        String pictureId = Clearable.apply(picture, saved.pictureId());
        if (pictureId != null && wording.pictureAlt().isEmpty()) {
            validation.reject("pictureAlt", "project.altText");
        }
        return new ProjectDetails(
                newReference,
                minorUnits,
                wording,
                pictureId,
                conditions.applyTo(saved.conditions(), minorUnits, funding, money, validation),
                Clearable.apply(coordinates, saved.coordinates()));
    }
}
