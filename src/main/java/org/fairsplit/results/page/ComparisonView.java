package org.fairsplit.results.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;

/** The other rules, one measure at a time. Each says so where the rule that was used does worse. */
public record ComparisonView(String intro, List<Chart> measures, List<Labelled> glossary, List<String> skipped) {
    public record Chart(String name, String about, String verdict, boolean worse, List<Bar> bars) {}

    public record Bar(String rule, boolean used, String value, double width) {}

    private record Measure(
            String key, boolean higherIsBetter, ToDoubleFunction<Outcome> value, Function<Double, String> format) {
        String shown(Outcome outcome) {
            return format.apply(value.applyAsDouble(outcome));
        }
    }

    static ComparisonView absent(boolean failed, ResultWording words) {
        return new ComparisonView(
                words.get(failed ? "method.compareFailed" : "method.comparePending"), List.of(), List.of(), List.of());
    }

    static ComparisonView of(Facts facts, Comparison comparison) {
        ResultWording words = facts.words;
        List<Outcome> outcomes = Stream.concat(Stream.of(facts.outcome), others(facts.outcome, comparison).stream())
                .toList();
        // The guarantee for whole projects allows for a larger project than that for minimums, so they do not compare.
        boolean mixed = outcomes.stream().anyMatch(other -> other.funding() != facts.outcome.funding());
        return new ComparisonView(
                words.get("method.compareIntro") + (mixed ? " " + words.get("method.compareWhole") : ""),
                measures(facts).stream()
                        .filter(measure -> !(mixed && measure.key().equals("fairness")))
                        .map(measure -> chart(measure, outcomes, words))
                        .toList(),
                others(facts.outcome, comparison).stream()
                        .map(other -> new Labelled(
                                words.rule(other.rule()), MethodView.paragraph(other.rule(), other, words)))
                        .toList(),
                comparison.skipped().stream()
                        .filter(skipped -> skipped.cause() != Comparison.Cause.NOT_APPLICABLE
                                && !skipped.rule().equals(facts.outcome.rule()))
                        .map(skipped -> words.get(
                                skipped.cause() == Comparison.Cause.TOO_SLOW ? "method.tooSlow" : "method.unverified",
                                words.rule(skipped.rule())))
                        .toList());
    }

    static List<Outcome> others(Outcome used, Comparison comparison) {
        return comparison.outcomes().stream()
                .filter(other -> !other.rule().equals(used.rule()))
                .toList();
    }

    private static List<Measure> measures(Facts facts) {
        ResultWording words = facts.words;
        List<Measure> measures = new ArrayList<>();
        measures.add(new Measure("fairness", false, GuaranteeView::headline, words::factor));
        measures.add(
                new Measure("welfare", true, outcome -> outcome.explanation().welfare(), words::percent));
        if (facts.hasPlaces()) {
            measures.add(
                    new Measure("first", true, outcome -> outcome.explanation().firstChoiceShare(), words::percent));
        }
        measures.add(new Measure("none", false, outcome -> outcome.explanation().noChoiceShare(), words::percent));
        if (facts.outcome.funding() != Funding.OPEN) {
            measures.add(new Measure(
                    "complete",
                    true,
                    outcome -> (double)
                            outcome.projects().stream().filter(Facts::complete).count(),
                    count -> words.texts().number(count.longValue())));
        }
        return measures;
    }

    /** The first outcome is the one that was used. Figures that read the same count as equal. */
    private static Chart chart(Measure measure, List<Outcome> outcomes, ResultWording words) {
        Outcome used = outcomes.get(0);
        Comparator<Outcome> rising = Comparator.comparingDouble(measure.value());
        List<Outcome> bestFirst = outcomes.stream()
                .sorted(measure.higherIsBetter() ? rising.reversed() : rising)
                .toList();
        Outcome best = bestFirst.get(0);
        boolean worse = !measure.shown(best).equals(measure.shown(used));
        boolean allSame = outcomes.stream().map(measure::shown).distinct().count() == 1;
        boolean unlimited = outcomes.stream().mapToDouble(measure.value()).anyMatch(Double::isInfinite);
        // An unlimited figure fills its bar, so the others must stop visibly short of that.
        double longest = (unlimited ? 1.5 : 1)
                * outcomes.stream()
                        .mapToDouble(measure.value())
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1);
        return new Chart(
                words.get("method.measure." + measure.key()),
                words.get("method.measure." + measure.key() + "About"),
                worse
                        ? words.get("method.worse", measure.shown(used), measure.shown(best), words.rule(best.rule()))
                        : words.get(allSame ? "method.same" : "method.best", measure.shown(used)),
                worse,
                allSame
                        ? List.of()
                        : bestFirst.stream()
                                .map(outcome -> new Bar(
                                        words.rule(outcome.rule()),
                                        outcome.rule().equals(used.rule()),
                                        measure.shown(outcome),
                                        ResultWording.width(measure.value().applyAsDouble(outcome), longest)))
                                .toList());
    }
}
