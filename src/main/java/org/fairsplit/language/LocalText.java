package org.fairsplit.language;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * An organiser's text in the election's language, with the translations that they gave.
 *
 * @param outdated the languages whose translation was made from an earlier text
 */
public record LocalText(String main, Map<Language, String> translations, Set<Language> outdated) {
    public static final LocalText EMPTY = of("");

    public LocalText {
        translations = Map.copyOf(translations);
        outdated = outdated.stream().filter(translations::containsKey).collect(Collectors.toUnmodifiableSet());
    }

    public LocalText(String main, Map<Language, String> translations) {
        this(main, translations, Set.of());
    }

    public static LocalText of(String main) {
        return new LocalText(main, Map.of());
    }

    public String in(Language language) {
        return translations.getOrDefault(language, main);
    }

    public boolean isEmpty() {
        return main.isEmpty();
    }

    /** Stored as {"main": "Park", "es": "Parque", "fr": "Parc", "outdated": "es fr"}. */
    @Converter(autoApply = true)
    public static class AsJson implements AttributeConverter<LocalText, String> {
        private static final ObjectMapper JSON = new ObjectMapper();
        private static final String MAIN = "main";
        private static final String OUTDATED = "outdated";

        @Override
        public String convertToDatabaseColumn(LocalText text) {
            var json = JSON.createObjectNode().put(MAIN, text.main());
            new TreeMap<>(text.translations()).forEach((language, words) -> json.put(language.code(), words));
            if (!text.outdated().isEmpty()) {
                json.put(
                        OUTDATED,
                        text.outdated().stream().sorted().map(Language::code).collect(Collectors.joining(" ")));
            }
            return json.toString();
        }

        @Override
        public LocalText convertToEntityAttribute(String column) {
            try {
                Map<String, String> json = JSON.readValue(column, new TypeReference<>() {});
                Map<Language, String> translations = new EnumMap<>(Language.class);
                json.forEach(
                        (code, words) -> Language.fromCode(code).ifPresent(known -> translations.put(known, words)));
                Set<Language> outdated = Arrays.stream(
                                json.getOrDefault(OUTDATED, "").split(" "))
                        .flatMap(code -> Language.fromCode(code).stream())
                        .collect(Collectors.toSet());
                return new LocalText(json.getOrDefault(MAIN, ""), translations, outdated);
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
