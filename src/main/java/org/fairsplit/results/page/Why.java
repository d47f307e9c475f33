package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;

/** One project's answer to "why this amount?", from its own figures. */
public record Why(
        String question, String support, List<Labelled> places, List<String> reasons, List<Labelled> otherRules) {
    private static final int MOST_PLACES = 5;

    /** {@code underOtherRules} holds the same project in each other rule's outcome, by the rule's id. */
    static Why of(Story story, Map<String, Allocation> underOtherRules) {
        Facts facts = story.facts;
        Allocation project = story.fate.project();
        Long points = facts.points(project);
        ResultWording words = facts.words;
        boolean whole = facts.outcome.funding() == Funding.WHOLE;
        return new Why(
                words.get(!project.funded() ? "why.unfunded" : whole ? "why.funded" : "why.amount"),
                words.get("why.support", project.supporters(), words.percent(facts.shareOfVoters(project)))
                        + (points == null ? "" : " " + words.get("why.pointsGiven", points)),
                facts.hasPlaces() && project.supporters() > 0 ? places(words, project.supportersByRank()) : List.of(),
                story.reasons(),
                underOtherRules.entrySet().stream()
                        .map(other -> new Labelled(
                                words.rule(other.getKey()),
                                other.getValue().funded()
                                        ? words.amount(
                                                other.getValue().amount(),
                                                other.getValue().share())
                                        : words.get("why.nothing")))
                        .toList());
    }

    private static List<Labelled> places(ResultWording words, List<Long> byRank) {
        List<Labelled> places = new ArrayList<>();
        for (int place = 0; place < Math.min(MOST_PLACES, byRank.size()); place++) {
            places.add(new Labelled(
                    words.get("why.placeShort", place + 1), words.texts().number(byRank.get(place))));
        }
        if (byRank.size() > MOST_PLACES) {
            long lower =
                    byRank.stream().skip(MOST_PLACES).mapToLong(Long::longValue).sum();
            places.add(new Labelled(words.get("why.lower"), words.texts().number(lower)));
        }
        return places;
    }
}
