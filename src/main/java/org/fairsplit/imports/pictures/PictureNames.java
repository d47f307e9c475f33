package org.fairsplit.imports.pictures;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.election.Project;
import org.fairsplit.formats.text.Folding;
import org.fairsplit.formats.text.References;

/** Finds the project that a picture's file is named after. A name that fits two projects fits none. */
final class PictureNames {
    private static final Pattern NUMBER_THEN_NAME = Pattern.compile("(.*?\\d)[ ._-]+(\\p{L}.*)");
    private static final Pattern WORD_BEFORE_NUMBER =
            Pattern.compile("(?i)(?:project|proyecto|projet|projekt|no|nr)[ ._-]*(?=\\d)");

    private final List<Project> projects;
    private final References references;

    PictureNames(List<Project> projects) {
        this.projects = projects;
        this.references =
                new References(projects.stream().map(Project::reference).toList());
    }

    /** Reads 12.jpg, Project 12.jpg, new-playground.png and 12 Playground.jpg, but not a camera's IMG_0012.jpg. */
    Optional<Project> projectOf(String fileName) {
        String stem = fileName.replaceFirst("\\.\\p{Alpha}\\w{1,4}$", "");
        Set<Project> found = new HashSet<>(numbered(stem));
        found.addAll(named(stem));
        if (found.isEmpty()) {
            String rest = WORD_BEFORE_NUMBER.matcher(stem).lookingAt()
                    ? WORD_BEFORE_NUMBER.matcher(stem).replaceFirst("")
                    : stem;
            Matcher parts = NUMBER_THEN_NAME.matcher(rest);
            found.addAll(numbered(parts.matches() ? parts.group(1) : rest));
            List<Project> named = parts.matches() ? named(parts.group(2)) : List.of();
            if (named.stream().noneMatch(found::contains)) {
                found.addAll(named);
            }
        }
        return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
    }

    private List<Project> numbered(String text) {
        List<String> meant = references.meantBy(text);
        return projects.stream()
                .filter(project -> meant.contains(project.reference()))
                .toList();
    }

    private List<Project> named(String text) {
        return projects.stream()
                .filter(project -> Folding.same(text, project.name().main()))
                .toList();
    }
}
