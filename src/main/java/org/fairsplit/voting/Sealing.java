package org.fairsplit.voting;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.platform.Sql;

/**
 * Cuts every link between voters and ballots, in the transaction that closes the election. Whatever it writes is
 * written in sorted order, so that not even the order of rows tells who voted when.
 */
@ApplicationScoped
class Sealing {
    private static final int CHUNK = 20_000;

    @Inject
    BallotBox box;

    @Inject
    Sql sql;

    void seal(@Observes ElectionEvent.Closing closing) {
        Election election = closing.election();
        long[] budgets = BallotBox.ids(election.budgets());
        sql.update("""
                insert into sealed_ballot (budget_id, ranking, copies)
                select budget_id, ranking, count(*) from live_ballot
                where budget_id = any (?) and ranking is not null group by 1, 2 order by 1, 2""", budgets);
        sql.update("""
                insert into sealed_receipt (budget_id, receipt)
                select budget_id, receipt collate "C" from live_ballot
                where budget_id = any (?) and receipt is not null order by 1, 2""", budgets);
        sql.update("""
                insert into sealed_total (budget_id, online, checked_in)
                select id, count(ranking), count(voter_key) - count(ranking)
                from unnest(?) as id left join live_ballot on budget_id = id group by 1 order by 1""", budgets);
        sql.update(
                "insert into sealed_turnout (election_id, hour, district, voters) select ?, hour, district, voters from ("
                        + Turnout.LIVE + ") as live order by 2, 3",
                election.id(),
                budgets);
        markVoters(election, budgets);
        emptyLiveBox(budgets);
    }

    void discard(@Observes ElectionEvent.Abandoned abandoned) {
        emptyLiveBox(BallotBox.ids(abandoned.election().budgets()));
    }

    private void emptyLiveBox(long[] budgets) {
        sql.update("delete from live_ballot where budget_id = any (?)", budgets);
    }

    /** Marks who voted, in the order of the roll. It holds only the first 64 bits of each key, to save memory. */
    private void markVoters(Election election, long[] budgets) {
        LongStream.Builder keys = LongStream.builder();
        sql.each(
                byte[].class,
                "select voter_key from live_ballot where budget_id = any (?)",
                key -> keys.add(prefix(key)),
                budgets);
        long[] used = keys.build().sorted().toArray();
        LongStream.Builder ids = LongStream.builder();
        sql.each(
                Long.class,
                "select id from voter where election_id = ? order by id",
                id -> {
                    if (Arrays.binarySearch(used, prefix(box.key(election, id))) >= 0) {
                        ids.add(id);
                    }
                },
                election.id());
        long[] voted = ids.build().toArray();
        for (int done = 0; done < voted.length; done += CHUNK) {
            sql.update(
                    "update voter set voted = true where id = any (?)",
                    Arrays.copyOfRange(voted, done, Math.min(voted.length, done + CHUNK)));
        }
    }

    private static long prefix(byte[] key) {
        return ByteBuffer.wrap(key).getLong();
    }
}
