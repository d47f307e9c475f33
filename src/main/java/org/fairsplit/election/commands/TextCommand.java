package org.fairsplit.election.commands;

import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** An organiser's text. Translations that are not given stay, and an empty one is removed. */
public record TextCommand(@Nullable String main, Map<Language, String> translations) {
    public static final TextCommand UNCHANGED = of(null);

    public static TextCommand of(@Nullable String main) {
        return new TextCommand(main, Map.of());
    }

    /** The lookup gives null for a translation that is not given. */
    public static TextCommand of(@Nullable String main, Function<Language, @Nullable String> translation) {
        Map<Language, String> given = new EnumMap<>(Language.class);
        for (Language language : Language.values()) {
            given.compute(language, (unused, none) -> translation.apply(language));
        }
        return new TextCommand(main, given);
    }

    /** The field {@code name} of a page, with {@code name.es} and so on. The lookup gives null for one that was not sent. */
    public static TextCommand ofFields(String field, Function<String, @Nullable String> sent) {
        return of(sent.apply(field), language -> sent.apply(field + "." + language.code()));
    }

    /** The translations of the field {@code name} are the fields {@code name.es} and so on. */
    public LocalText applyTo(LocalText saved, String field, int maxLength, Validation validation) {
        Map<Language, String> merged = new HashMap<>(saved.translations());
        translations.forEach((language, text) ->
                merged.put(language, validation.text(field + "." + language.code(), text, maxLength)));
        merged.values().removeIf(String::isEmpty);
        return new LocalText(validation.text(field, requireNonNullElse(main, saved.main()), maxLength), merged);
    }

    public LocalText applyToRequired(
            LocalText saved, String field, int maxLength, String keyWhenMissing, Validation validation) {
        LocalText text = applyTo(saved, field, maxLength, validation);
        if (text.isEmpty()) {
            validation.reject(field, keyWhenMissing);
        }
        return text;
    }
}
