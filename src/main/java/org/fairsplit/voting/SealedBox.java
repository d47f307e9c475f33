package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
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
import org.fairsplit.election.ballots.BallotKind;
import org.fairsplit.formats.pabulib.CastAs;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Profile;
import org.fairsplit.tally.Purse;
import org.jspecify.annotations.Nullable;

/** The ballots and receipts of a closed election. */
@ApplicationScoped
@Transactional
public class SealedBox {
    private static final int CHUNK = 5000;

    /** {@code paper} is what was entered, which a clerk reconciles with {@code checkedIn}. */
    public record Totals(long online, long checkedIn, long paper) {}

    private record Ballot(List<Integer> ranking, long copies) {}

    @Inject
    Sql sql;

    /** What is counted: the standing projects in the drawn order, and the ballots without the withdrawn ones, under its conditions. */
    public Contest contest(Election election, Budget budget) {
        List<Project> standing = budget.inTieOrder().stream()
                .filter(project -> !project.withdrawn())
                .toList();
        Map<Integer, Integer> indexOfNumber = new HashMap<>();
        standing.forEach(project -> indexOfNumber.put(project.number(), indexOfNumber.size()));
        BallotKind kind = budget.ballot();
        Profile.Builder profile = Profile.builder(standing.size());
        sql.each(
                Ballot.class,
                "select ranking, copies from sealed_ballot where budget_id = ?",
                row -> profile.addTiers(indexes(kind.tiers(row.ranking()), indexOfNumber), row.copies()),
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
                        : Math.min(kind.allowedProjects(), budget.projects().size()));
        Contest counted = budget.conditions().applyTo(contest, standing);
        if (!kind.repeats() || !counted.hasCosts()) {
            return counted;
        }
        Map<String, Long> points = points(budget);
        return counted.withPoints(standing.stream()
                .map(project -> BigDecimal.valueOf(points.getOrDefault(project.reference(), 0L)))
                .toList());
    }

    /** On a points ballot, each project's total by its reference. Empty for the other kinds. */
    public Map<String, Long> points(Budget budget) {
        record Sum(int number, long copies) {}
        Map<String, Long> totals = new HashMap<>();
        if (budget.ballot().repeats()) {
            sql.each(
                    Sum.class,
                    "select number, sum(copies) as copies from sealed_ballot, unnest(ranking) as number where budget_id = ? group by 1",
                    row -> totals.put(budget.project(row.number()).orElseThrow().reference(), row.copies()),
                    budget.id());
        }
        return totals;
    }

    /** What a published file says of the ballots beyond their order; null for rankings, which are only that. */
    public @Nullable CastAs castAs(Election election, Budget budget) {
        BallotKind kind = budget.ballot();
        List<CastAs.Points> points = new ArrayList<>();
        if (kind.repeats()) {
            sql.each(
                    Ballot.class,
                    "select ranking, copies from sealed_ballot where budget_id = ?",
                    row -> {
                        Map<String, Integer> given = new HashMap<>();
                        BallotKind.counts(row.ranking())
                                .forEach((number, marks) -> budget.project(number)
                                        .filter(project -> !project.withdrawn())
                                        .ifPresent(project -> given.put(project.reference(), marks)));
                        points.add(CastAs.Points.of(given, row.copies()));
                    },
                    budget.id());
        }
        return kind.voteType()
                .map(type -> new CastAs(type, kind.publishedLimits(election.denomination()), points))
                .orElse(null);
    }

    public Totals totals(long budgetId) {
        return sql.one(Totals.class, "select online, checked_in, paper from sealed_total where budget_id = ?", budgetId)
                .orElse(new Totals(0, 0, 0));
    }

    /** One for each ballot, sorted. A paper ballot has no receipt, so a numbered placeholder stands for it. */
    public void forEachReceipt(long budgetId, Consumer<String> consumer) {
        sql.each(String.class, """
                select regexp_replace(receipt, '(.{4})(?!$)', '\\1-', 'g') collate "C" from sealed_receipt where budget_id = ?
                union all
                select 'PAPER-' || lpad(n::text, 7, '0') from sealed_total, generate_series(1, paper) as n where budget_id = ?
                order by 1""", consumer::accept, budgetId, budgetId);
    }

    /** The budget whose box holds the receipt. Case, spaces and look-alike characters are forgiven. */
    public Optional<Budget> findReceipt(Election election, String typed) {
        return sql.one(
                        Long.class,
                        "select budget_id from sealed_receipt where budget_id = any (?) and receipt = ?",
                        BallotBox.ids(election.budgets()),
                        TypedCode.normalise(typed))
                .map(election::budget);
    }

    /** Fills a recount's box. The profile's project indexes are those of the budget's standing projects. */
    public void fill(Budget budget, Profile profile) {
        List<Project> standing = budget.standing();
        for (int from = 0; from < profile.distinct(); from += CHUNK) {
            int[] ballots = IntStream.range(from, Math.min(profile.distinct(), from + CHUNK))
                    .toArray();
            sql.update(
                    "insert into sealed_ballot (budget_id, ranking, copies) select ?, ranking::integer[], copies from unnest(?, ?) as ballot (ranking, copies)",
                    budget.id(),
                    Arrays.stream(ballots)
                            .mapToObj(ballot -> literal(profile.tiers(ballot), standing))
                            .toArray(String[]::new),
                    Arrays.stream(ballots).mapToLong(profile::copies).toArray());
        }
        if (profile.blank() > 0) {
            sql.update(
                    "insert into sealed_ballot (budget_id, ranking, copies) values (?, '{}', ?)",
                    budget.id(),
                    profile.blank());
        }
    }

    private static String literal(int[][] tiers, List<Project> standing) {
        return Arrays.stream(tiers)
                .flatMap(tier -> IntStream.range(0, tier.length)
                        .mapToObj(place -> (place == 0 ? "" : "-")
                                + standing.get(tier[place]).number()))
                .collect(Collectors.joining(",", "{", "}"));
    }

    /** Without the withdrawn projects. */
    private static int[][] indexes(List<List<Integer>> tiers, Map<Integer, Integer> indexOfNumber) {
        return tiers.stream()
                .map(tier -> tier.stream()
                        .mapToInt(number -> indexOfNumber.getOrDefault(number, -1))
                        .filter(index -> index >= 0)
                        .toArray())
                .filter(tier -> tier.length > 0)
                .toArray(int[][]::new);
    }
}
