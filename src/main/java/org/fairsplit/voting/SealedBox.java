package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.Election;
import org.fairsplit.election.Project;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;

/** The ballots and receipts of a closed election. */
@ApplicationScoped
@Transactional
public class SealedBox {
    private static final int CHUNK = 5000;

    /** {@code paper} is what was entered, which a clerk reconciles with {@code checkedIn}. */
    public record Totals(long online, long checkedIn, long paper) {}

    @Inject
    Sql sql;

    /** What is counted: the standing projects in the drawn order, and the ballots without the withdrawn ones, under its conditions. */
    public Contest contest(Election election, Budget budget) {
        List<Project> standing = budget.inTieOrder().stream()
                .filter(project -> !project.withdrawn())
                .toList();
        Map<Integer, Integer> indexOfNumber = new HashMap<>();
        standing.forEach(project -> indexOfNumber.put(project.number(), indexOfNumber.size()));
        Profile.Builder profile = Profile.builder(standing.size());
        sql.forEach(
                "select ranking, copies from sealed_ballot where budget_id = ?",
                row -> profile.addTiers(tiers((Integer[]) row.getArray(1).getArray(), indexOfNumber), row.getLong(2)),
                budget.id());
        BudgetTerms terms = budget.terms();
        var contest = new Contest(
                standing.stream()
                        .map(project -> new Candidate(
                                project.reference(), project.name().main(), project.cost()))
                        .toList(),
                profile.build(),
                terms.amount() == null
                        ? null
                        : new Purse(terms.amount(), election.denomination().decimals()),
                election.recount()
                        ? terms.maxRanks()
                        : Math.min(terms.maxRanks(), budget.projects().size()));
        return budget.conditions().applyTo(contest, standing);
    }

    public Totals totals(long budgetId) {
        return sql.first(
                        "select online, checked_in, paper from sealed_total where budget_id = ?",
                        row -> new Totals(row.getLong(1), row.getLong(2), row.getLong(3)),
                        budgetId)
                .orElse(new Totals(0, 0, 0));
    }

    /** One for each ballot, sorted. A paper ballot has no receipt, so a numbered placeholder stands for it. */
    public void forEachReceipt(long budgetId, Consumer<String> consumer) {
        sql.forEach("""
                select regexp_replace(receipt, '(.{4})(?!$)', '\\1-', 'g') collate "C" from sealed_receipt where budget_id = ?
                union all
                select 'PAPER-' || lpad(n::text, 7, '0') from sealed_total, generate_series(1, paper) as n where budget_id = ?
                order by 1""", row -> consumer.accept(row.getString(1)), budgetId, budgetId);
    }

    /** The budget whose box holds the receipt. Case, spaces and look-alike characters are forgiven. */
    public Optional<Budget> findReceipt(Election election, String typed) {
        return sql.first(
                "select budget_id from sealed_receipt where budget_id = any (?) and receipt = ?",
                row -> election.budget(row.getLong(1)),
                BallotBox.ids(election.budgets()),
                TypedCode.normalise(typed));
    }

    /** Fills a recount's box. The profile's project indexes are those of the budget's standing projects. */
    public void fill(Budget budget, Profile profile) {
        List<Project> standing = budget.standing();
        for (int from = 0; from < profile.distinct(); from += CHUNK) {
            int[] ballots = IntStream.range(from, Math.min(profile.distinct(), from + CHUNK))
                    .toArray();
            sql.update(
                    "insert into sealed_ballot select ?, ranking::integer[], copies from unnest(?, ?) as ballot (ranking, copies)",
                    budget.id(),
                    Arrays.stream(ballots)
                            .mapToObj(ballot -> literal(profile.tiers(ballot), standing))
                            .toArray(String[]::new),
                    Arrays.stream(ballots).mapToLong(profile::copies).toArray());
        }
        if (profile.blank() > 0) {
            sql.update("insert into sealed_ballot values (?, '{}', ?)", budget.id(), profile.blank());
        }
    }

    private static String literal(int[][] tiers, List<Project> standing) {
        return Arrays.stream(tiers)
                .flatMap(tier -> IntStream.range(0, tier.length)
                        .mapToObj(place -> (place == 0 ? "" : "-")
                                + standing.get(tier[place]).number()))
                .collect(Collectors.joining(",", "{", "}"));
    }

    private static int[][] tiers(Integer[] ranking, Map<Integer, Integer> indexOfNumber) {
        List<int[]> tiers = new ArrayList<>();
        for (int from = 0, to = 1; from < ranking.length; from = to++) {
            while (to < ranking.length && ranking[to] < 0) {
                to++;
            }
            int[] tier = Arrays.stream(ranking, from, to)
                    .mapToInt(number -> indexOfNumber.getOrDefault(Math.abs(number), -1))
                    .filter(index -> index >= 0)
                    .toArray();
            if (tier.length > 0) {
                tiers.add(tier);
            }
        }
        return tiers.toArray(int[][]::new);
    }
}
