package org.fairsplit.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.fairsplit.election.Budget;
import org.fairsplit.election.ProjectWording;
import org.fairsplit.election.Wording;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.jspecify.annotations.Nullable;

/** An organiser's texts in one further language. In a request, an empty text removes its translation. */
public final class Translations {
    static final String ABOUT = "The same texts in other languages, by language code: en, es, fr, pl or ar.";

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record ElectionTexts(
            @Nullable String title, @Nullable String description) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record BudgetTexts(@Nullable String name) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record ProjectTexts(
            @Nullable String name,
            @Nullable String description,
            @Nullable String category,
            @Nullable String place) {}

    private Translations() {}

    static Map<String, ElectionTexts> of(Wording wording) {
        return byLanguage(
                new ElectionTexts(null, null),
                language -> new ElectionTexts(in(language, wording.title()), in(language, wording.description())));
    }

    static Map<String, BudgetTexts> of(Budget budget) {
        return byLanguage(new BudgetTexts(null), language -> new BudgetTexts(in(language, budget.name())));
    }

    static Map<String, ProjectTexts> of(ProjectWording wording) {
        return byLanguage(
                new ProjectTexts(null, null, null, null),
                language -> new ProjectTexts(
                        in(language, wording.name()),
                        in(language, wording.description()),
                        in(language, wording.category()),
                        in(language, wording.place())));
    }

    private static @Nullable String in(Language language, LocalText text) {
        return text.translations().get(language);
    }

    private static <T> Map<String, T> byLanguage(T none, Function<Language, T> texts) {
        Map<String, T> translations = new TreeMap<>();
        for (Language language : Language.values()) {
            translations.put(language.code(), texts.apply(language));
        }
        translations.values().removeIf(none::equals);
        return translations;
    }
}
