package org.fairsplit.language;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

/** An organiser's text in the election's language, with the translations that they gave. */
public record LocalText(String main, Map<Language, String> translations) {
    public static final LocalText EMPTY = of("");

    public LocalText {
        translations = Map.copyOf(translations);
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

    /** Stored as {"main": "Park", "es": "Parque"}. */
    @Converter(autoApply = true)
    public static class AsJson implements AttributeConverter<LocalText, String> {
        private static final ObjectMapper JSON = new ObjectMapper();
        private static final String MAIN = "main";

        @Override
        public String convertToDatabaseColumn(LocalText text) {
            var json = JSON.createObjectNode().put(MAIN, text.main());
            new TreeMap<>(text.translations()).forEach((language, words) -> json.put(language.code(), words));
            return json.toString();
        }

        @Override
        public LocalText convertToEntityAttribute(String column) {
            try {
                Map<String, String> json = JSON.readValue(column, new TypeReference<>() {});
                Map<Language, String> translations = new EnumMap<>(Language.class);
                json.forEach(
                        (code, words) -> Language.fromCode(code).ifPresent(known -> translations.put(known, words)));
                return new LocalText(json.getOrDefault(MAIN, ""), translations);
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
