package org.fairsplit.results;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.fairsplit.formats.FormatException;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.CountException;
import org.fairsplit.tally.Message;

/** Runs a budget's count or comparison, and keeps the record of how it went. The caller holds the election's lock. */
@ApplicationScoped
class Attempts {
    /** After this many crashes during one task, the task is assumed to cause them and is not tried again. */
    static final int MOST_CRASHES = 5;

    enum Task {
        COUNT,
        COMPARISON
    }

    private record Key(long budgetId, Task task) {}

    /** Attempts that a database outage ended. They are still recorded as unfinished, and must not count as crashes. */
    private final Set<Key> endedByOutage = ConcurrentHashMap.newKeySet();

    @Inject
    Sql sql;

    void run(long budgetId, Task task, BooleanSupplier mustGiveWay, Consumer<CountMonitor> work) {
        var key = new Key(budgetId, task);
        if (endedByOutage.contains(key)) {
            discount(key);
        }
        Optional<Integer> unfinished = sql.one(Integer.class, """
                insert into count_attempt as attempt (budget_id, task, unfinished, started_at) values (?, ?, 1, now())
                on conflict (budget_id, task)
                do update set unfinished = attempt.unfinished + 1, started_at = now() where attempt.failure is null
                returning unfinished""", budgetId, task);
        if (unfinished.isEmpty()) {
            return;
        }
        if (unfinished.get() > MOST_CRASHES) {
            fail(key, Message.of("counting.crashes", MOST_CRASHES));
            return;
        }
        try {
            work.accept(new CountMonitor(mustGiveWay, stage -> set(key, "progress", stage)));
            sql.update("delete from count_attempt where budget_id = ? and task = ?", budgetId, task);
        } catch (CountMonitor.GaveWay later) {
            discount(key);
        } catch (CountException refused) {
            fail(key, refused.problem());
        } catch (FormatException unreadable) {
            fail(key, unreadable.problem());
        } catch (OutOfMemoryError exhausted) {
            fail(key, Message.of("counting.outOfMemory"));
        } catch (RuntimeException | StackOverflowError unexpected) {
            if (Sql.isOutage(unexpected)) {
                endedByOutage.add(key);
                throw unexpected;
            }
            // A rehearsal or a recount can be deleted under its count.
            if (sql.exists("select from budget where id = ?", budgetId)) {
                Log.errorf(unexpected, "Counting budget %d met an error.", budgetId);
                fail(key, Message.of("counting.unexpected"));
            }
        }
    }

    /** Lets the election's failed work start again, and says how much there was. */
    int clearFailures(long electionId) {
        return sql.update("""
                delete from count_attempt
                where failure is not null and budget_id in (select id from budget where election_id = ?)""", electionId);
    }

    private void discount(Key key) {
        sql.update(
                "update count_attempt set unfinished = unfinished - 1, progress = '' where budget_id = ? and task = ?",
                key.budgetId(),
                key.task());
        endedByOutage.remove(key);
    }

    private void fail(Key key, Message reason) {
        Log.warnf(
                "The %s of budget %d failed: %s",
                key.task().name().toLowerCase(Locale.ROOT), key.budgetId(), reason.english());
        set(key, "failure", reason);
    }

    private void set(Key key, String column, Message value) {
        sql.update(
                "update count_attempt set " + column + " = ? where budget_id = ? and task = ?",
                value,
                key.budgetId(),
                key.task());
    }
}
