package org.fairsplit.load;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairsplit.cli.storage.Queries;

/** What every voter was told, to hold against the sealed box. No two casts may have the same ranking. */
final class Ledger {
    private final Map<String, Told> voters = new HashMap<>();
    private final List<String> contradictions = new ArrayList<>();
    private int confirmed;
    private int refused;

    private static final class Told {
        String receipt;
        String ranking;
        /** Cast without an answer, and refused as late when sent again. It alone may or may not be in the box. */
        String inDoubt;
    }

    synchronized void record(Voter voter, String ranking, Voter.Cast cast) {
        Told told = voters.computeIfAbsent(voter.code(), code -> new Told());
        if (cast.receipt().isEmpty()) {
            refused++;
            told.inDoubt = cast.repeated() ? ranking : told.inDoubt;
            return;
        }
        confirmed++;
        if (told.receipt != null && !told.receipt.equals(cast.receipt().get())) {
            contradictions.add("A second receipt for the holder of " + told.receipt);
        }
        told.receipt = cast.receipt().get();
        told.ranking = ranking;
    }

    synchronized int confirmed() {
        return confirmed;
    }

    /** Every way in which the sealed box differs from what voters were told. */
    synchronized List<String> discrepancies(Connection database, Vote vote) throws SQLException {
        String inBudget = " where budget_id = " + vote.budgetId();
        Set<String> receipts = new HashSet<>(Queries.column(database, "select receipt from sealed_receipt" + inBudget));
        Map<String, Integer> unclaimed = new HashMap<>();
        List<String> ballots = Queries.column(
                database,
                "select array_to_string(ranking, '-') from sealed_ballot, generate_series(1, copies)" + inBudget);
        ballots.forEach(ranking -> unclaimed.merge(ranking, 1, Integer::sum));

        List<String> found = new ArrayList<>(contradictions);
        if (receipts.size() != ballots.size()) {
            found.add(receipts.size() + " receipts for " + ballots.size() + " ballots");
        }
        for (Told told : voters.values()) {
            if (told.receipt != null && !receipts.remove(told.receipt)) {
                found.add("Lost receipt " + told.receipt);
            }
            if (!claim(unclaimed, told.inDoubt) && told.ranking != null && !claim(unclaimed, told.ranking)) {
                found.add("Lost ballot " + told.ranking);
            }
        }
        unclaimed.keySet().forEach(ranking -> found.add("Counted twice, replaced or refused: " + ranking));
        return found;
    }

    @Override
    public synchronized String toString() {
        return "%,d casts confirmed to %,d voters, %d refused as late, %d of those after a try with no answer"
                .formatted(
                        confirmed,
                        voters.values().stream()
                                .filter(told -> told.receipt != null)
                                .count(),
                        refused,
                        voters.values().stream()
                                .filter(told -> told.inDoubt != null)
                                .count());
    }

    private static boolean claim(Map<String, Integer> unclaimed, String ranking) {
        boolean there = unclaimed.containsKey(ranking);
        unclaimed.computeIfPresent(ranking, (same, copies) -> copies == 1 ? null : copies - 1);
        return there;
    }
}
