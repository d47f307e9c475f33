package org.fairsplit.cli.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;

/** A comparison as tables for a terminal, with one column for each rule. */
final class ComparisonReport {
    private ComparisonReport() {}

    static List<String> of(Comparison comparison, boolean hasCosts) {
        List<Outcome> outcomes = comparison.outcomes();
        List<String> lines = new ArrayList<>();
        if (!outcomes.isEmpty()) {
            lines.add("Every rule for " + OutcomeReport.setting(outcomes.get(0)));
            lines.addAll(ConditionsReport.of(outcomes.get(0)));
            lines.addAll(Measure.table("Guarantees (lower is better, 1 is best)", Measure.GUARANTEES, outcomes));
            lines.addAll(Measure.table("Who is served", Measure.REACH, outcomes));
            lines.addAll(projects(outcomes));
        }
        lines.add("");
        comparison.skipped().forEach(skipped -> lines.add("Skipped " + skipped.rule() + ". " + skipped.message()));
        if (hasCosts) {
            lines.add(
                    comparison.funding() == Funding.WHOLE
                            ? "For the rules that can fund a project in part, use --funding capped."
                            : "For the rules that fund whole projects, use --funding whole.");
        }
        return lines;
    }

    private static List<String> projects(List<Outcome> outcomes) {
        TextTable table = new TextTable(Measure.row("<Project", outcomes, Outcome::rule));
        List<Allocation> projects = outcomes.get(0).projects();
        IntStream.range(0, projects.size()).forEach(a -> {
            table.add(Measure.row(TextTable.shortened(label(projects.get(a))), outcomes, outcome -> given(outcome, a)));
        });
        return table.lines();
    }

    static String label(Allocation project) {
        return project.name().equals(project.id()) ? project.id() : project.id() + " " + project.name();
    }

    private static String given(Outcome outcome, int project) {
        Allocation allocation = outcome.projects().get(project);
        if (!allocation.funded()) {
            return "-";
        }
        return outcome.purse() == null
                ? Figures.percent(allocation.share())
                : Figures.money(outcome.purse(), allocation.amount());
    }
}
