package org.fairsplit.api;

import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.language.LocalText;
import org.jspecify.annotations.Nullable;

@Schema(description = "An organiser’s text. In a request, what is left out stays, and an empty translation is removed.")
public record Translated(
        @Nullable String text,
        @Schema(description = Translations.ABOUT) @Nullable Map<String, String> translations) {

    static Translated of(LocalText text) {
        Map<String, String> byCode = new TreeMap<>();
        text.translations().forEach((language, words) -> byCode.put(language.code(), words));
        return new Translated(text.main(), byCode);
    }

    static TextCommand command(@Nullable Translated given) {
        return given == null
                ? TextCommand.UNCHANGED
                : Commands.text(given.text(), given.translations(), words -> words);
    }
}
