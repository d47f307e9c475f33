package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.voters.Voter;
import org.fairsplit.web.Refusal;

/** The box while voting is open. The database decides every race: see enter_box and cast_ballot in the migrations. */
@ApplicationScoped
public class BallotBox {
    public static final int RECEIPT_LENGTH = 16;

    public enum Verdict {
        ACCEPTED,
        CLOSED,
        /** The election changed after it was read: read it again and retry. */
        CHANGED,
        REVOKED,
        ON_PAPER,
        /** The voter's district was corrected after they signed in. */
        MOVED
    }

    public enum Standing {
        NOT_VOTED,
        ONLINE,
        PAPER;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The receipt is empty unless the ballot was accepted. */
    public record Cast(Verdict verdict, String receipt) {}

    public record BudgetStanding(Budget budget, Standing standing) {
        public boolean voted() {
            return standing != Standing.NOT_VOTED;
        }

        public boolean onPaper() {
            return standing == Standing.PAPER;
        }
    }

    @Inject
    ServerSecret secret;

    @Inject
    Sql sql;

    /** One statement that commits by itself. When it returns ACCEPTED, the ballot is on disk and will be counted. */
    public Cast cast(Election election, Budget budget, Voter voter, Ranking ranking) {
        if (election.salt() == null) {
            return new Cast(Verdict.CLOSED, "");
        }
        int[] numbers = budget.ballot().stored(ranking.withoutWithdrawn(budget).numbers()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        return sql.one(
                        Cast.class,
                        "select verdict, coalesce(kept_receipt, '') as receipt from cast_ballot(?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        election.id(),
                        election.revision(),
                        voter.id(),
                        voter.district(),
                        budget.id(),
                        key(election, voter.id()),
                        numbers,
                        TypedCode.of(Tokens.randomBytes(RECEIPT_LENGTH), RECEIPT_LENGTH),
                        voter.codeMark())
                .orElseThrow();
    }

    /** For each of the voter's budgets, whether they have voted; never how. Only until the box is sealed. */
    public List<BudgetStanding> standings(Election election, Voter voter) {
        record Row(long budgetId, boolean onPaper) {}
        List<Budget> budgets = election.budgetsFor(voter.district());
        Map<Long, Standing> found = new HashMap<>();
        sql.each(
                Row.class,
                "select budget_id, ranking is null as on_paper from live_ballot where budget_id = any (?) and voter_key = ?",
                row -> found.put(row.budgetId(), row.onPaper() ? Standing.PAPER : Standing.ONLINE),
                ids(budgets),
                key(election, voter.id()));
        return budgets.stream()
                .map(budget -> new BudgetStanding(budget, found.getOrDefault(budget.id(), Standing.NOT_VOTED)))
                .toList();
    }

    /** Takes the voter's one place in the box for a paper ballot. False if it is taken already. */
    @Transactional(Transactional.TxType.MANDATORY)
    public boolean checkIn(Election election, Budget budget, Voter voter) {
        enter(election, voter);
        return sql.update("""
                insert into live_ballot (budget_id, voter_key, hour, district)
                values (?, ?, date_trunc('hour', clock_timestamp(), 'UTC'), ?)
                on conflict do nothing""", budget.id(), key(election, voter.id()), voter.district()) == 1;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public boolean undoCheckIn(Election election, Budget budget, Voter voter) {
        enter(election, voter);
        return sql.update(
                        "delete from live_ballot where budget_id = ? and voter_key = ? and ranking is null",
                        budget.id(),
                        key(election, voter.id()))
                == 1;
    }

    /** Without both the server secret and the salt, nobody can tell whose key this is. */
    byte[] key(Election election, long voterId) {
        return secret.hash("ballot key", Objects.requireNonNull(election.salt(), "The box is sealed"), voterId);
    }

    static long[] ids(List<Budget> budgets) {
        return budgets.stream().mapToLong(Budget::id).toArray();
    }

    private void enter(Election election, Voter voter) {
        Verdict verdict = sql.one(
                        Verdict.class, "select enter_box(?, ?, ?)", election.id(), election.revision(), voter.id())
                .orElseThrow();
        if (verdict != Verdict.ACCEPTED) {
            throw Refusal.because(
                    switch (verdict) {
                        case CLOSED -> "desk.notOpen";
                        case REVOKED -> "desk.revoked";
                        default -> "desk.changed";
                    });
        }
    }
}
