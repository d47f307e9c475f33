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
import org.fairsplit.formats.AmbiguityException.Answer;
import org.fairsplit.formats.SheetRow;
import org.fairsplit.imports.projects.ProjectColumns;
import org.fairsplit.tally.Message;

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
            List<Message> rows = listed.entrySet().stream()
                    .filter(row -> far.contains(row.getValue()))
                    .map(row -> Message.of(
                            "importProjects.farRow",
                            Findings.shortened(row.getKey().text(ProjectColumns.NAME)),
                            row.getKey().number(),
                            row.getValue().text()))
                    .toList();
            findings.ask(
                    FIELD,
                    Message.of("importProjects.farQuestion"),
                    Message.of("importProjects.far", Findings.some(rows)),
                    List.of(
                            new Answer(
                                    KEEP,
                                    Message.of("importProjects.keepFar"),
                                    Message.of("importProjects.keepFarHint")),
                            new Answer(
                                    DROP,
                                    Message.of("importProjects.dropFar"),
                                    Message.of("importProjects.dropFarHint"))));
        }
        return answer.equals(DROP) ? far : Set.of();
    }
}
