package org.fairsplit.election.commands;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/**
 * An organiser's text. Translations that are not given stay, and an empty one is removed. One that stays as it is while
 * the text changes is outdated.
 *
 * @param confirmed the languages whose outdated translation is still right
 */
public record TextCommand(@Nullable String main, Map<Language, String> translations, Set<Language> confirmed) {
    public static final TextCommand UNCHANGED = of(null);

    public TextCommand(@Nullable String main, Map<Language, String> translations) {
        this(main, translations, Set.of());
    }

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
        TextCommand text = of(sent.apply(field), language -> sent.apply(field + "." + language.code()));
        Set<Language> confirmed = Arrays.stream(Language.values())
                .filter(language -> "true".equals(sent.apply(field + "." + language.code() + ".confirmed")))
                .collect(Collectors.toSet());
        return new TextCommand(text.main, text.translations, confirmed);
    }

    /** The translations of the field {@code name} are the fields {@code name.es} and so on. */
    public LocalText applyTo(LocalText saved, String field, int maxLength, Validation validation) {
        Map<Language, String> merged = new HashMap<>(saved.translations());
        translations.forEach((language, text) ->
                merged.put(language, validation.text(field + "." + language.code(), text, maxLength)));
        merged.values().removeIf(String::isEmpty);
        String text = validation.text(field, requireNonNullElse(main, saved.main()), maxLength);
        boolean changed = !saved.isEmpty() && !sameWords(text, saved.main());
        Set<Language> outdated = (changed ? saved.translations().keySet() : saved.outdated())
                .stream()
                        .filter(language -> !confirmed.contains(language)
                                && sameWords(merged.getOrDefault(language, ""), saved.in(language)))
                        .collect(Collectors.toSet());
        return new LocalText(text, merged, outdated);
    }

    public LocalText applyToRequired(
            LocalText saved, String field, int maxLength, String keyWhenMissing, Validation validation) {
        LocalText text = applyTo(saved, field, maxLength, validation);
        if (text.isEmpty()) {
            validation.reject(field, keyWhenMissing);
        }
        return text;
    }

    /** A browser sends line breaks in its own way. */
    private static boolean sameWords(String one, String other) {
        return one.replaceAll("\\s+", " ").equals(other.replaceAll("\\s+", " "));
    }
}
