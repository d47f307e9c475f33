package org.fairsplit.election;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.jspecify.annotations.Nullable;

/** What a visitor narrows a list of projects by. The pages' scripts ask the server, so they find the same. */
public record Search(String words, String category) {

    private static final int LONGEST = 100;

    public static Search of(@Nullable String words, @Nullable String category) {
        return new Search(clip(words), clip(category));
    }

    /** @deprecated Use {@link Folding#words}. */
    @Deprecated
    public static String fold(String text) {
        return Folding.words(text);
    }

    /** @deprecated Use {@link ProjectLabels#categories}. */
    @Deprecated
    public static List<String> categories(List<Project> projects, Language language) {
        return projects.stream()
                .map(project -> project.wording().category().in(language))
                .filter(category -> !category.isEmpty())
                .distinct()
                .sorted(Comparator.comparing(Folding::words))
                .toList();
    }

    public boolean active() {
        return !words.isEmpty() || !category.isEmpty();
    }

    /** @deprecated Use {@link #matches(Election, Project, Language)}, which knows the election's labels. */
    @Deprecated
    public boolean matches(Project project, Language language) {
        LocalText own = project.wording().category();
        return matches(own, () -> searchable(project, own, language));
    }

    public boolean matches(Election election, Project project, Language language) {
        return !active()
                || matches(
                        election.labels().category(project),
                        () -> election.labels().searchable(project, language));
    }

    /** The numbers of the projects that match, separated by spaces: the answer to a page's script. */
    public Response answer(Election election, @Nullable String languageCode) {
        Language language =
                Language.fromCode(requireNonNullElse(languageCode, "")).orElse(election.language());
        String numbers = election.projects().stream()
                .filter(project -> matches(election, project, language))
                .map(project -> Integer.toString(project.number()))
                .collect(Collectors.joining(" "));
        return Response.ok(numbers, MediaType.TEXT_PLAIN).build();
    }

    /** A category can be chosen by its name in any language. */
    public boolean chooses(LocalText candidate) {
        return !category.isEmpty()
                && Stream.concat(Stream.of(candidate.main()), candidate.translations().values().stream())
                        .anyMatch(name -> Folding.same(name, category));
    }

    static String searchable(Project project, LocalText category, Language language) {
        ProjectWording wording = project.wording();
        return Folding.searchable(Stream.of(wording.name(), category, wording.place(), wording.description())
                .map(part -> part.in(language))
                .collect(Collectors.joining(" ", project.reference() + " ", "")));
    }

    private boolean matches(LocalText itsCategory, Supplier<String> itsText) {
        return (category.isEmpty() || chooses(itsCategory))
                && (words.isEmpty() || Folding.searchTerms(words).stream().allMatch(itsText.get()::contains));
    }

    /** As the query of an address, with its question mark. */
    public String query() {
        return active()
                ? "?q=" + URLEncoder.encode(words, StandardCharsets.UTF_8) + "&category="
                        + URLEncoder.encode(category, StandardCharsets.UTF_8)
                : "";
    }

    private static String clip(@Nullable String text) {
        return text == null
                ? ""
                : text.substring(0, Math.min(LONGEST, text.length())).strip();
    }
}
