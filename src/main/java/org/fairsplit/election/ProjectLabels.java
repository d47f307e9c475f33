package org.fairsplit.election;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.language.Language;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.Texts;

/** How an election's projects are named and grouped for voters, which depends on the projects around them. */
public final class ProjectLabels {
    // By identity: each revision of an election is one object.
    private static final LoadingCache<Election, ProjectLabels> OF =
            Caffeine.newBuilder().weakKeys().build(ProjectLabels::new);

    /** One entry of the filter. Its value is the same in every language. */
    public record Category(String value, LocalText label) {}

    private final Map<Integer, LocalText> names = new HashMap<>();
    private final Map<String, LocalText> categories = new HashMap<>();
    private final Set<String> sharedNames = new TreeSet<>();
    private final Map<String, String> searchable = new ConcurrentHashMap<>();

    private ProjectLabels(Election election) {
        election.budgets().forEach(budget -> tellApart(budget.projects(), election.language()));
        for (Project project : election.projects()) {
            LocalText category = project.wording().category();
            categories.merge(keyOf(category.main()), category, ProjectLabels::completed);
        }
    }

    static ProjectLabels of(Election election) {
        return OF.get(election);
    }

    /** Its own name, followed by its place or its number if another project on the same ballot has that name. */
    public LocalText name(Project project) {
        return names.getOrDefault(project.number(), project.name());
    }

    /** Spelt as the first project in it has it, with the translations that any of them gives. */
    public LocalText category(Project project) {
        LocalText own = project.wording().category();
        return own.isEmpty() ? LocalText.EMPTY : categories.getOrDefault(keyOf(own.main()), own);
    }

    public List<Category> categories(List<Project> projects, Language language) {
        return projects.stream()
                .map(this::category)
                .filter(category -> !category.isEmpty())
                .distinct()
                .sorted(Comparator.comparing(category -> Folding.words(category.in(language))))
                .map(category -> new Category(category.main(), category))
                .toList();
    }

    /** The names that more than one project on a ballot has. */
    public List<String> sharedNames() {
        return List.copyOf(sharedNames);
    }

    String searchable(Project project, Language language) {
        return searchable.computeIfAbsent(
                project.number() + language.code(), unused -> Search.searchable(project, category(project), language));
    }

    private void tellApart(List<Project> ballot, Language main) {
        Map<Integer, Map<Language, String>> labels = new HashMap<>();
        for (Language language : Language.values()) {
            for (List<Project> alike : ballot.stream()
                    .collect(Collectors.groupingBy(
                            project -> keyOf(project.name().in(language))))
                    .values()) {
                if (alike.size() > 1) {
                    sharedNames.add(alike.get(0).name().in(language));
                    alike.forEach(project -> labels.computeIfAbsent(
                                    project.number(),
                                    unused -> new HashMap<>(project.name().translations()))
                            .put(language, distinctName(project, alike, language)));
                }
            }
        }
        for (Project project : ballot) {
            Map<Language, String> label = labels.get(project.number());
            if (label != null) {
                names.put(
                        project.number(),
                        new LocalText(label.getOrDefault(main, project.name().main()), label));
            }
        }
    }

    private static String distinctName(Project project, List<Project> alike, Language language) {
        long places = alike.stream()
                .map(other -> keyOf(other.wording().place().in(language)))
                .filter(place -> !place.isEmpty())
                .distinct()
                .count();
        String name = project.name().in(language);
        return places == alike.size()
                ? name + " (" + project.wording().place().in(language) + ")"
                : Texts.in(language).get("project.numbered", name, project.reference());
    }

    private static String keyOf(String text) {
        String key = Folding.key(text);
        return key.isEmpty() ? text : key;
    }

    private static LocalText completed(LocalText first, LocalText later) {
        Map<Language, String> translations = new HashMap<>(later.translations());
        translations.putAll(first.translations());
        return new LocalText(first.main(), translations);
    }
}
