package org.fairsplit.cli.count;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairsplit.formats.Amounts;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.money.Percentages;
import org.fairsplit.formats.pabulib.AsHeld;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The conditions of a count. Each replaces what the file of ballots says about it. */
final class ConditionOptions {
    private static final String NONE = "none";

    @Option(
            names = "--minimum",
            paramLabel = "PERCENT",
            description = "With capped funding, a project gets nothing or at least this much of its cost, such as 50%%."
                    + " A project's own minimum comes first; none removes those too.")
    private @Nullable String minimum;

    @Option(
            names = "--threshold",
            paramLabel = "N",
            description = "A project with fewer supporters (points, on points ballots) gets nothing.")
    private @Nullable Long threshold;

    @Option(
            names = "--exclusive",
            paramLabel = "A,B",
            description = "The ids of projects of which at most one is funded. Repeat it for more groups.")
    private List<String> exclusive = new ArrayList<>();

    @Option(
            names = "--round-to",
            paramLabel = "AMOUNT",
            description = "Part funding is in multiples of this, at most a thousandth of the budget.")
    private @Nullable String roundTo;

    /** Refuses what is wrong whatever the file holds. */
    void check() {
        percent();
        if (threshold != null && threshold < 0) {
            throw new FormatException(Message.verbatim("--threshold cannot be negative."));
        }
    }

    Contest applyTo(ElectionFile file, Funding funding) {
        return applyTo(file, file.contest(), funding);
    }

    /** The file's own threshold applies, and a different --threshold would contradict it. */
    Contest applyTo(ElectionFile file, AsHeld held) {
        if (threshold != null && threshold != held.threshold()) {
            throw new FormatException(Message.verbatim("The vote was held with a threshold of " + held.threshold()
                    + ", not " + threshold
                    + ". Leave out --threshold, or use --rule " + held.rule().id() + " --funding "
                    + held.funding().id() + "."));
        }
        return applyTo(file, held.applyTo(file.contest()), held.funding());
    }

    /** What neither these options nor the file say is taken from the result. */
    Contest applyTo(ElectionFile file, Outcome stated) {
        Contest given = applyTo(file, stated.funding());
        Conditions own = given.conditions();
        Conditions others = stated.conditions();
        return given.withConditions(new Conditions(
                        threshold != null || own.threshold() > 0 ? own.threshold() : others.threshold(),
                        !exclusive.isEmpty() || !own.exclusive().isEmpty() ? own.exclusive() : others.exclusive(),
                        roundTo != null || own.roundTo() > 0 ? own.roundTo() : others.roundTo()))
                .withProjects(project -> minimum != null || project.minimum() != null
                        ? project
                        : project.withMinimum(stated.project(project.id())
                                .map(Allocation::minimum)
                                .orElse(null)));
    }

    private Contest applyTo(ElectionFile file, Contest contest, Funding funding) {
        Conditions conditions = contest.conditions();
        if (threshold != null) {
            conditions = conditions.withThreshold(threshold);
        }
        if (!exclusive.isEmpty()) {
            conditions = conditions.withExclusive(groups(file));
        }
        if (roundTo != null) {
            conditions = conditions.withRoundTo(unit(roundTo, contest.purse()));
        }
        return withMinimums(contest.withConditions(conditions), funding);
    }

    private Contest withMinimums(Contest contest, Funding funding) {
        BigDecimal percent = percent();
        if (percent == null) {
            return minimum == null ? contest : contest.withProjects(project -> project.withMinimum(null));
        }
        if (funding == Funding.OPEN || (funding == Funding.WHOLE && percent.intValue() < 100)) {
            throw new FormatException(
                    Message.verbatim("--minimum " + minimum + " needs capped funding, with a budget and costs. "
                            + (funding == Funding.WHOLE
                                    ? "Under whole funding a project's minimum is its cost."
                                    : "Open funding takes no notice of costs.")));
        }
        return contest.withMinimumPercent(percent);
    }

    private @Nullable BigDecimal percent() {
        if (minimum == null || minimum.equals(NONE)) {
            return null;
        }
        BigDecimal percent = Percentages.find(minimum);
        if (percent == null) {
            throw new FormatException(Message.verbatim("--minimum takes a part of the cost, such as 50%, not "
                    + FormatException.quote(minimum) + ". For amounts, give the projects a column named minimum."));
        }
        return percent;
    }

    /** A withdrawn project excludes nothing, so it leaves its group. */
    private List<List<String>> groups(ElectionFile file) {
        Set<String> withdrawn = file.withdrawn().stream().map(Candidate::id).collect(Collectors.toSet());
        List<List<String>> groups = new ArrayList<>();
        for (String group : exclusive.equals(List.of(NONE)) ? List.<String>of() : exclusive) {
            List<String> named = Arrays.stream(group.split(",", -1))
                    .map(String::strip)
                    .map(id -> id.replace("%2C", ","))
                    .toList();
            List<String> standing =
                    named.stream().filter(id -> !withdrawn.contains(id)).toList();
            if (standing.size() > 1 || standing.size() == named.size()) {
                groups.add(standing);
            }
        }
        return groups;
    }

    private static long unit(String amount, @Nullable Purse purse) {
        try {
            return Amounts.parse(amount, purse == null ? 2 : purse.decimals());
        } catch (FormatException e) {
            throw new FormatException(Message.verbatim("--round-to: " + e.getMessage()), e);
        }
    }
}
