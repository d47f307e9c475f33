package org.fairsplit.election;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.language.Language;
import org.jspecify.annotations.Nullable;

/** What a visitor narrows a list of projects by. The ballot's script filters the same way. */
public record Search(String words, String category) {
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final int LONGEST = 100;

    public static Search of(@Nullable String words, @Nullable String category) {
        return new Search(clip(words), clip(category));
    }

    /** Without case, accents or extra spaces. */
    public static String fold(String text) {
        String bare =
                MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return SPACES.matcher(bare.toLowerCase(Locale.ROOT).replace('ł', 'l'))
                .replaceAll(" ")
                .strip();
    }

    public static List<String> categories(List<Project> projects, Language language) {
        return projects.stream()
                .map(project -> project.wording().category().in(language))
                .filter(category -> !category.isEmpty())
                .distinct()
                .sorted(Comparator.comparing(Search::fold))
                .toList();
    }

    public boolean active() {
        return !words.isEmpty() || !category.isEmpty();
    }

    public boolean matches(Project project, Language language) {
        ProjectWording wording = project.wording();
        if (!category.isEmpty() && !category.equals(wording.category().in(language))) {
            return false;
        }
        if (words.isEmpty()) {
            return true;
        }
        String text = fold(Stream.of(wording.name(), wording.category(), wording.place(), wording.description())
                .map(part -> part.in(language))
                .collect(Collectors.joining(" ", project.reference() + " ", "")));
        return SPACES.splitAsStream(fold(words)).allMatch(text::contains);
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
