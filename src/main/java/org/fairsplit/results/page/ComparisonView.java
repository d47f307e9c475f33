package org.fairsplit.results.page;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;

/**
 * The other rules as one table. Every rule is treated alike: the best figure of each measure is marked, whoever has it.
 *
 * @param measures the table's columns
 * @param rows the rule that was used, and then the others
 */
public record ComparisonView(
        String intro, List<Chart> measures, List<Labelled> glossary, List<String> skipped, List<Row> rows) {
    /** @deprecated Use the constructor with every component. */
    @Deprecated
    public ComparisonView(String intro, List<Chart> measures, List<Labelled> glossary, List<String> skipped) {
        this(intro, measures, glossary, skipped, List.of());
    }

    public record Row(String rule, boolean used, List<Cell> cells, List<Changes> changes) {}

    public record Cell(String measure, String value, boolean best) {}

    /** Projects that would change in one way. If they would be {@code funded}, each line has what it would get. */
    public record Changes(String label, boolean funded, List<Line> projects) {}

    /** One measure. It has no bars: the rows have its figures. */
    public record Chart(String name, String about, String verdict, boolean worse, List<Bar> bars) {}

    /** @deprecated No page draws bars. A {@link Row} has the figures. */
    @Deprecated
    public record Bar(String rule, boolean used, String value, double width) {}

    private record Measure(
            String key, boolean higherIsBetter, ToDoubleFunction<Outcome> value, Function<Double, String> format) {
        String shown(Outcome outcome) {
            return format.apply(value.applyAsDouble(outcome));
        }

        Outcome best(List<Outcome> outcomes) {
            Comparator<Outcome> rising = Comparator.comparingDouble(value);
            return Collections.min(outcomes, higherIsBetter ? rising.reversed() : rising);
        }

        /** Figures that read the same count as equal, and where all are equal none stands out. */
        boolean standsOut(Outcome outcome, List<Outcome> outcomes) {
            return shown(outcome).equals(shown(best(outcomes))) && !allSame(outcomes);
        }

        boolean allSame(List<Outcome> outcomes) {
            return outcomes.stream().map(this::shown).distinct().count() == 1;
        }
    }

    static ComparisonView absent(boolean failed, ResultWording words) {
        return new ComparisonView(
                words.get(failed ? "method.compareFailed" : "method.comparePending"),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    static ComparisonView of(Facts facts, Comparison comparison) {
        ResultWording words = facts.words;
        List<Outcome> outcomes = Stream.concat(Stream.of(facts.outcome), others(facts.outcome, comparison).stream())
                .toList();
        // The guarantee for whole projects allows for a larger project than that for minimums, so they do not compare.
        boolean mixed = outcomes.stream().anyMatch(other -> other.funding() != facts.outcome.funding());
        List<Measure> measures = measures(facts).stream()
                .filter(measure -> !(mixed && measure.key().equals("fairness")))
                .toList();
        return new ComparisonView(
                words.get("method.compareIntro") + (mixed ? " " + words.get("method.compareWhole") : ""),
                measures.stream()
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
                        .toList(),
                outcomes.stream()
                        .map(outcome -> row(facts, outcome, measures, outcomes))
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
            measures.add(new Measure(
                    "unspent",
                    false,
                    outcome -> (double) requireNonNullElse(outcome.unspent(), 0L),
                    amount -> words.money(amount.longValue())));
        }
        return measures;
    }

    private static Row row(Facts facts, Outcome outcome, List<Measure> measures, List<Outcome> outcomes) {
        return new Row(
                facts.words.rule(outcome.rule()),
                outcome.rule().equals(facts.outcome.rule()),
                measures.stream()
                        .map(measure -> new Cell(
                                facts.words.get("method.measure." + measure.key()),
                                measure.shown(outcome),
                                measure.standsOut(outcome, outcomes)))
                        .toList(),
                changes(facts, outcome));
    }

    private static List<Changes> changes(Facts facts, Outcome other) {
        Map<String, List<Line>> changed = new LinkedHashMap<>();
        Stream.of("wouldWin", "wouldLose", "wouldDiffer").forEach(key -> changed.put(key, new ArrayList<>()));
        Map<String, Allocation> actual =
                facts.outcome.projects().stream().collect(Collectors.toMap(Allocation::id, project -> project));
        for (Allocation there : other.projects()) {
            Allocation here = Objects.requireNonNull(actual.get(there.id()));
            Line line = facts.line(there);
            if (!line.amount().equals(facts.line(here).amount())) {
                String key =
                        there.funded() == here.funded() ? "wouldDiffer" : there.funded() ? "wouldWin" : "wouldLose";
                Objects.requireNonNull(changed.get(key)).add(line);
            }
        }
        return changed.entrySet().stream()
                .filter(kind -> !kind.getValue().isEmpty())
                .map(kind -> new Changes(
                        facts.words.get(
                                "method." + kind.getKey(), kind.getValue().size()),
                        !kind.getKey().equals("wouldLose"),
                        kind.getValue()))
                .toList();
    }

    /** The first outcome is the one that was used. */
    private static Chart chart(Measure measure, List<Outcome> outcomes, ResultWording words) {
        Outcome used = outcomes.get(0);
        Outcome best = measure.best(outcomes);
        boolean worse = !measure.shown(best).equals(measure.shown(used));
        return new Chart(
                words.get("method.measure." + measure.key()),
                words.get("method.measure." + measure.key() + "About"),
                worse
                        ? words.get("method.worse", measure.shown(used), measure.shown(best), words.rule(best.rule()))
                        : words.get(measure.allSame(outcomes) ? "method.same" : "method.best", measure.shown(used)),
                worse,
                List.of());
    }
}
