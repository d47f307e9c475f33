package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fairsplit.election.Project;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Round;
import org.fairsplit.tally.Step;

/**
 * How the rule works, and its rounds if it has any.
 *
 * @param link the words of each project's link to this part
 * @param passedOver a sentence for each project that gave way to make room for another
 */
public record MethodView(
        String rule, String link, List<String> paragraphs, List<RoundView> rounds, List<String> passedOver) {
    /** @deprecated Use the constructor with every component. */
    @Deprecated
    public MethodView(String rule, String link, List<String> paragraphs, List<RoundView> rounds) {
        this(rule, link, paragraphs, rounds, List.of());
    }

    public record RoundView(Project winner, String figures, List<Aside> asides) {}

    public record Aside(String label, List<Project> projects) {}

    static MethodView of(Facts facts) {
        Outcome outcome = facts.outcome;
        ResultWording words = facts.words;
        List<String> keys = new ArrayList<>(List.of(outcome.rule()));
        switch (outcome.rule()) {
            case "pf" -> {
                keys.add("claim");
                if (Facts.hasMinimums(outcome)) {
                    keys.add("minimums");
                }
                if (outcome.explanation().steps().stream().anyMatch(step -> step.weight() != null)) {
                    keys.add("weight");
                }
            }
            case "strongest-claim" -> keys.add("claimWhole");
            case "stable-lottery" -> keys.add("noChance");
            default -> {}
        }
        if (outcome.funding() == Funding.CAPPED && !outcome.rule().equals("pf")) {
            keys.add("capped");
        }
        return new MethodView(
                words.rule(outcome.rule()),
                words.get(keys.contains("claim") || keys.contains("claimWhole") ? "why.aboutClaims" : "why.aboutRule"),
                keys.stream().map(key -> paragraph(key, outcome, words)).toList(),
                outcome.explanation().rounds().stream()
                        .map(round -> round(facts, round))
                        .toList(),
                passedOverIn(facts));
    }

    static String paragraph(String key, Outcome outcome, ResultWording words) {
        return words.get(
                (outcome.byPoints() && key.startsWith("greedy") ? "method.points." : "method.") + key,
                Objects.requireNonNullElse(outcome.explanation().committeeSize(), 0),
                outcome.projects().size());
    }

    /** What rounds are won by, as the last part of a message's key. */
    static String strength(Outcome outcome) {
        if (outcome.explanation().endowment() != null) {
            return "payment";
        }
        return outcome.rule().startsWith("greedy") ? "score" : "claim";
    }

    static String value(Outcome outcome, Round round, ResultWording words) {
        return switch (strength(outcome)) {
            case "payment" -> words.money((long) Math.ceil(round.value()));
            case "score" -> words.texts().number(Math.round(round.value()));
            default -> words.claim(round.value());
        };
    }

    private static RoundView round(Facts facts, Round round) {
        ResultWording words = facts.words;
        return new RoundView(
                facts.project(round.project()),
                words.get(
                        "method.round." + strength(facts.outcome),
                        value(facts.outcome, round, words),
                        words.money(round.cost()),
                        words.money(round.left())),
                Stream.of(
                                new Aside(
                                        words.get("method.passedOver"),
                                        round.passedOver().stream()
                                                .map(facts::project)
                                                .toList()),
                                new Aside(
                                        words.get("method.tied"),
                                        round.tiedWith().stream()
                                                .map(facts::project)
                                                .toList()))
                        .filter(aside -> !aside.projects().isEmpty())
                        .toList());
    }

    /** One sentence for each project that ended without money to make room for another, in the order that they first left. */
    private static List<String> passedOverIn(Facts facts) {
        return facts.outcome.explanation().steps().stream()
                .filter(step -> step.kind() == Step.Kind.PASSED_OVER)
                .map(Step::project)
                .distinct()
                .map(id -> Fate.of(facts.outcome, facts.outcome.project(id).orElseThrow()))
                .filter(fate -> fate.ground() == Fate.Ground.PASSED_OVER)
                .map(fate -> {
                    Allocation rival = Objects.requireNonNull(fate.rival());
                    return facts.words.get(
                            "step.bothNumbers",
                            facts.name(fate.project().id()),
                            fate.project().supporters(),
                            facts.name(rival.id()),
                            rival.supporters());
                })
                .toList();
    }
}
