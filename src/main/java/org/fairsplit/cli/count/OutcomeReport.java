package org.fairsplit.cli.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.GroupGuarantee;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Purse;
import org.fairsplit.tally.Reason;
import org.fairsplit.tally.Round;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;

/** One outcome as tables for a terminal. */
final class OutcomeReport {
    private OutcomeReport() {}

    static List<String> of(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        lines.add(title(outcome) + ", " + setting(outcome));
        lines.addAll(ConditionsReport.of(outcome));
        lines.addAll(projects(outcome));
        lines.addAll(rounds(outcome));
        lines.addAll(ConditionsReport.steps(outcome));
        lines.addAll(Measure.table("Guarantees (lower is better, 1 is best)", Measure.GUARANTEES, List.of(outcome)));
        lines.addAll(groups(outcome));
        lines.addAll(Measure.table("Who is served", Measure.REACH, List.of(outcome)));
        lines.add("");
        lines.add("The guarantees take projects that a voter left out to be worth nothing to that voter.");
        return lines;
    }

    /** Ballots without places or points only choose, so there are votes to count and no points. */
    private static String title(Outcome outcome) {
        Rule rule = Rules.byId(outcome.rule());
        boolean votes = rule.addsPoints()
                && !outcome.byPoints()
                && outcome.projects().get(0).supportersByRank().size() == 1;
        return votes ? rule.title().replace("points", "votes") : rule.title();
    }

    static String setting(Outcome outcome) {
        Purse purse = outcome.purse();
        return outcome.funding().id() + " funding: " + Figures.count(outcome.ballots(), "ballot")
                + (outcome.blankBallots() == 0 ? "" : " (and " + Figures.count(outcome.blankBallots()) + " blank)")
                + ", " + Figures.count(outcome.projects().size(), "project")
                + (purse == null ? "" : ", a budget of " + Figures.money(purse, purse.budget()));
    }

    private static List<String> projects(Outcome outcome) {
        TextTable table = new TextTable(List.of(
                "<Id",
                "<Project",
                "Cost",
                "Minimum",
                "Amount",
                "Share",
                "Supporters",
                "First",
                "Round",
                "Claim in it",
                "Claim",
                "Seat",
                "Score",
                "<Why"));
        outcome.projects().stream()
                .sorted(Comparator.comparingDouble(Allocation::share)
                        .thenComparingLong(Allocation::supporters)
                        .reversed())
                .forEach(project -> table.add(List.of(
                        TextTable.shortened(project.id()),
                        project.name().equals(project.id()) ? "" : TextTable.shortened(project.name()),
                        Figures.money(outcome.purse(), project.cost()),
                        Figures.money(outcome.purse(), project.minimum()),
                        Figures.money(outcome.purse(), project.amount()),
                        Figures.percent(project.share()),
                        Figures.count(project.supporters()),
                        Figures.count(project.supportersByRank().get(0)),
                        project.round() == null ? "" : String.valueOf(project.round()),
                        project.claimInRound() == null ? "" : Figures.decimal(project.claimInRound()),
                        outcome.funding() == Funding.WHOLE ? "" : Figures.decimal(project.claim()),
                        project.seatChance() == null ? "" : Figures.percent(project.seatChance()),
                        project.score() == null ? "" : Figures.count(project.score()),
                        why(project.reason()))));
        return table.lines();
    }

    private static String why(Reason reason) {
        return switch (reason) {
            case FULLY_FUNDED -> "fully funded";
            case NO_SUPPORT -> "nobody ranked it";
            case EQUAL_CLAIM -> "claim equal to the others'";
            case STRONG_CLAIM -> "more would raise other claims";
            case SERVES_OTHER_CLAIMS -> "lowers other projects' claims";
            case SERVED_BY_OTHERS -> "its supporters are served by others";
            case WEAK_CLAIM -> "claim too weak";
            case DID_NOT_FIT -> "did not fit";
            case LOST_TIE -> "lost a tie";
            case OVER_BUDGET -> "costs more than the budget";
            case SUPPORTERS_SHORT -> "its supporters had too little left";
            case BY_FORMULA -> "by the rule's formula";
            case BELOW_MINIMUM -> "its fair share is too little";
            case PASSED_OVER -> "passed over to make room";
            case HELD_AT_MINIMUM -> "held at its minimum";
            case LEFTOVER -> "gets what was left";
            case BELOW_THRESHOLD -> "below the threshold";
            case EXCLUDED -> "an alternative won";
            case AFTER_STOP -> "the count had stopped";
        };
    }

    private static List<String> rounds(Outcome outcome) {
        TextTable table =
                new TextTable(List.of("Round", "<Funded", "Cost", "Left", "<Tied with", "<Stronger, but did not fit"));
        for (Round round : outcome.explanation().rounds()) {
            table.add(List.of(
                    String.valueOf(round.number()),
                    TextTable.shortened(round.project()),
                    Figures.money(outcome.purse(), round.cost()),
                    Figures.money(outcome.purse(), round.left()),
                    TextTable.shortened(String.join(", ", round.tiedWith())),
                    TextTable.shortened(String.join(", ", round.passedOver()))));
        }
        return table.lines();
    }

    /** With whole funding or minimums the figure is the same for every size, so there is no table. */
    private static List<String> groups(Outcome outcome) {
        if (outcome.guarantee().coreUpToOne() != null) {
            return List.of();
        }
        TextTable table = new TextTable(List.of("Group of voters", "Share", "Its money", "Could gain at most"));
        for (GroupGuarantee group : outcome.explanation().groups()) {
            table.add(List.of(
                    Figures.count(group.voters()),
                    Figures.percent(group.share()),
                    Figures.money(outcome.purse(), group.money()),
                    Figures.guarantee(group.factor())));
        }
        return table.lines();
    }
}
