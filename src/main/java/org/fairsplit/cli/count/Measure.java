package org.fairsplit.cli.count;

import static org.fairsplit.cli.count.Figures.guarantee;
import static org.fairsplit.cli.count.Figures.percent;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Outcome;

/** A figure that the reports show for an outcome. Its value is empty where the outcome does not have it. */
record Measure(String label, Function<Outcome, String> value) {
    static final List<Measure> GUARANTEES = List.of(
            new Measure("Fairness", outcome -> guarantee(outcome.guarantee().fairness())),
            new Measure(
                    "Fairness, however ballots go on",
                    outcome -> guarantee(outcome.guarantee().fairnessAnyCompletion())),
            new Measure("Core", outcome -> guarantee(outcome.guarantee().core())),
            new Measure(
                    "Core, groups of 10% or more",
                    outcome -> guarantee(outcome.guarantee().coreAtTenPercent())),
            new Measure(
                    "Core up to one project",
                    outcome -> guarantee(outcome.guarantee().coreUpToOne())),
            new Measure(
                    "Distortion, unit-sum",
                    outcome -> guarantee(outcome.guarantee().distortionUnitSum())),
            new Measure(
                    "Distortion, unit-range",
                    outcome -> guarantee(outcome.guarantee().distortionUnitRange())));

    static final List<Measure> REACH = List.of(
            new Measure(
                    "Voters with money for a first choice",
                    outcome -> percent(outcome.explanation().firstChoiceShare())),
            new Measure(
                    "Voters with money for no choice",
                    outcome -> percent(outcome.explanation().noChoiceShare())),
            new Measure(
                    "Budget on a voter's choices, mean",
                    outcome -> percent(outcome.explanation().rankedMoneyShare())),
            new Measure(
                    "Welfare (the same, weighted by place)",
                    outcome -> percent(outcome.explanation().welfare())),
            new Measure(
                    "Projects funded",
                    outcome -> Figures.count(outcome.projects().stream()
                            .filter(Allocation::funded)
                            .count())),
            new Measure("Unspent", outcome -> Figures.money(outcome.purse(), outcome.unspent())));

    /** One row for each measure, and one column for each outcome. */
    static List<String> table(String title, List<Measure> measures, List<Outcome> outcomes) {
        TextTable table = new TextTable(row("<" + title, outcomes, Outcome::rule));
        measures.forEach(measure -> table.add(row(measure.label, outcomes, measure.value)));
        return table.lines();
    }

    static List<String> row(String label, List<Outcome> outcomes, Function<Outcome, String> cell) {
        return Stream.concat(Stream.of(label), outcomes.stream().map(cell)).toList();
    }
}
