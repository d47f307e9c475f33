package org.fairsplit.election.commands;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import org.fairsplit.election.Wording;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

public record WordingCommand(
        TextCommand title,
        TextCommand description,
        @Nullable String organiser,
        @Nullable String contact,
        @Nullable Language language,
        @Nullable String colour) {

    /** What a new election starts from. */
    public static final Wording BLANK =
            new Wording(LocalText.EMPTY, LocalText.EMPTY, "", "", Language.EN, Wording.DEFAULT_COLOUR);

    public Wording applyTo(Wording saved, Validation validation) {
        String hex = Validation.clean(requireNonNullElse(colour, saved.colour()))
                .replace("#", "")
                .toLowerCase(Locale.ROOT);
        if (!hex.matches("[0-9a-f]{6}")) {
            validation.reject("colour", "election.colour");
        }
        return new Wording(
                title.applyToRequired(saved.title(), "title", 200, "election.title", validation),
                description.applyTo(saved.description(), "description", 10_000, validation),
                validation.required(
                        "organiser", requireNonNullElse(organiser, saved.organiser()), 100, "election.organiser"),
                validation.text("contact", requireNonNullElse(contact, saved.contact()), 200),
                requireNonNullElse(language, saved.language()),
                hex);
    }
}
