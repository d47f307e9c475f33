package org.fairsplit.election;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.election.places.FarPoints;
import org.fairsplit.language.Words;

/** Points out a project far from the others, whether its place came from a form, the API or a list. */
@ApplicationScoped
class PlaceAdvice implements Checklist.Contributor {
    private static final int MOST_SHOWN = 5;

    @Override
    public List<Checklist.Item> items(Election election) {
        Set<Coordinates> far = FarPoints.among(election.projects().stream()
                .flatMap(project -> Stream.ofNullable(project.coordinates()))
                .toList());
        return election.projects().stream()
                .filter(project -> project.coordinates() != null && far.contains(project.coordinates()))
                .limit(MOST_SHOWN)
                .map(project -> new Checklist.Item(
                        Checklist.Status.ADVICE,
                        Words.say("checklist.farAway", project.name().main()),
                        election.staffPath() + "/projects/" + project.number()))
                .toList();
    }
}
