package org.fairsplit.imports;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.election.places.FarPoints;
import org.fairsplit.formats.AmbiguityException.Choice;
import org.fairsplit.formats.SheetRow;
import org.fairsplit.imports.projects.ProjectColumns;

/** Asks about the places in a list that lie far from the other projects. */
final class FarPlaces {
    private static final String FIELD = "farPlaces";
    private static final String KEEP = "keep";
    private static final String DROP = "drop";

    private FarPlaces() {}

    /** The points that the uploader wants left out. It asks, if there are far ones and no answer. */
    static Set<Coordinates> unwanted(
            Election election, Map<SheetRow, Coordinates> listed, Choices choices, Findings findings) {
        List<Coordinates> saved = election.projects().stream()
                .flatMap(project -> Stream.ofNullable(project.coordinates()))
                .toList();
        List<Coordinates> all = new ArrayList<>(saved);
        Set<Coordinates> known = Set.copyOf(saved);
        listed.values().stream().filter(point -> !known.contains(point)).forEach(all::add);
        Set<Coordinates> far = new HashSet<>(FarPoints.among(all));
        far.removeAll(known);
        String answer = choices.get(FIELD);
        if (far.isEmpty()) {
            findings.forget(FIELD);
        } else if (!answer.equals(KEEP) && !answer.equals(DROP)) {
            findings.ask(question(listed.entrySet().stream()
                    .filter(row -> far.contains(row.getValue()))
                    .map(row -> "“" + Findings.shortened(row.getKey().text(ProjectColumns.NAME)) + "” in row "
                            + row.getKey().number() + " (" + row.getValue().text() + ")")
                    .toList()));
        }
        return answer.equals(DROP) ? far : Set.of();
    }

    private static Preview.Question question(List<String> rows) {
        return new Preview.Question(
                FIELD,
                "Are these places right?",
                "Far from the other projects: " + Findings.some(rows)
                        + " A minus sign may be missing, or latitude and longitude swapped.",
                List.of(
                        new Choice(KEEP, "Yes, keep them", "The map grows to show them."),
                        new Choice(DROP, "No, load these projects without a place", "You can add it later.")));
    }
}
