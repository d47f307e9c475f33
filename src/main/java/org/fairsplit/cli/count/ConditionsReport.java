package org.fairsplit.cli.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Step;

/** An outcome's conditions, and the steps by which pf met them, for a terminal. */
final class ConditionsReport {
    private ConditionsReport() {}

    static List<String> of(Outcome outcome) {
        Conditions conditions = outcome.conditions();
        List<String> lines = new ArrayList<>();
        long minimums = outcome.projects().stream()
                .filter(project -> project.minimum() != null)
                .count();
        if (minimums > 0) {
            lines.add("Condition: a minimum amount for " + Figures.count(minimums, "project") + ".");
        }
        if (conditions.threshold() > 0) {
            lines.add("Condition: a project needs "
                    + Figures.count(conditions.threshold(), outcome.byPoints() ? "point" : "supporter") + ".");
        }
        conditions
                .exclusive()
                .forEach(group -> lines.add("Condition: at most one of " + String.join(", ", group) + "."));
        if (conditions.roundTo() > 0) {
            lines.add("Condition: part funding in multiples of " + Figures.money(outcome.purse(), conditions.roundTo())
                    + ".");
        }
        return lines;
    }

    static List<String> steps(Outcome outcome) {
        TextTable table =
                new TextTable(List.of("Count", "<Project", "Amount", "Short by", "<What happened", "<Gained most"));
        for (Step step : outcome.explanation().steps()) {
            table.add(List.of(
                    String.valueOf(step.count()),
                    TextTable.shortened(step.project()),
                    Figures.money(outcome.purse(), step.amount()),
                    Figures.money(outcome.purse(), step.shortBy()),
                    event(step),
                    step.gains().stream()
                            .map(gain -> TextTable.shortened(gain.project()))
                            .collect(Collectors.joining(", "))));
        }
        return table.lines();
    }

    private static String event(Step step) {
        return switch (step.kind()) {
            case DROPPED -> "dropped";
            case KEPT -> "kept, room made" + weights(step);
            case NO_ROOM -> "dropped, not worth the room" + weights(step);
            case PASSED_OVER -> "passed over for " + step.other() + weights(step);
            case EXCLUDED -> "lost to its alternative " + step.other() + weights(step);
            case RETURNED -> "came back, with a claim of " + Figures.decimal(Objects.requireNonNull(step.claim()));
            case LEFTOVER -> "funded from what was left";
        };
    }

    private static String weights(Step step) {
        return " (weight " + Figures.decimal(Objects.requireNonNull(step.weight())) + " against "
                + Figures.decimal(Objects.requireNonNull(step.otherWeight())) + ")";
    }
}
