package org.fairsplit.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.State;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The background count: once, from the public file, and honest when it cannot. */
@QuarkusTest
class CountingTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    Results results;

    @Inject
    Counting counting;

    @Inject
    Attempts attempts;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Sql sql;

    @Test
    void racingCountersLeaveOneResultThatCannotChange() throws Exception {
        Election election = voted("1-2", "2", "3-1");
        fixtures.close(election);
        ExecutorService threads = Executors.newFixedThreadPool(4);
        for (Future<Object> counter :
                threads.invokeAll(Collections.nCopies(4, Executors.callable(counting::countVotes)))) {
            counter.get();
        }
        threads.shutdown();
        Election published = fixtures.awaitState(election, State.PUBLISHED);
        Budget budget = published.budgets().get(0);

        assertThat(results.published(published, budget).outcome().ballots()).isEqualTo(3);
        assertThat(sql.number(
                        "select count(*) from audit_entry where election_id = ? and action = 'counted'", election.id()))
                .isOne();
        await().until(() -> results.comparison(published, budget).isPresent());
        for (String change : List.of(
                "update result set json = ''",
                "delete from result",
                "update result_file set part = 9",
                "delete from result_file",
                "delete from result_comparison")) {
            assertThatThrownBy(() -> sql.update(change + " where budget_id = ?", budget.id()))
                    .rootCause()
                    .hasMessageContaining("never change");
        }
    }

    @ParameterizedTest
    @CsvSource({"COUNT, result", "COMPARISON, result_comparison"})
    void workThatACancellationOvertakesSavesNothing(String task, String table) {
        Election election =
                votes.cast(fixtures.draft("publishAtOnce", false), "1-2").election();
        long budget = election.budgets().get(0).id();
        // The work has seen the election, and waits to record its attempt for as long as this row is not committed.
        QuarkusTransaction.requiringNew().run(() -> {
            sql.update(
                    "insert into count_attempt (budget_id, task, unfinished, started_at) values (?, ?, 0, now())",
                    budget,
                    task);
            CompletableFuture.runAsync(() -> fixtures.close(election)).join();
            await().until(() -> sql.exists("select from pg_locks where locktype = 'transactionid' and not granted"));
            CompletableFuture.runAsync(() -> lifecycle.cancel(
                            fixtures.organiser(), election.id(), Fixtures.form("reason", "A court order.")))
                    .join();
        });
        await().until(() -> !sql.exists("select from count_attempt where budget_id = ?", budget));
        assertThat(sql.exists("select from " + table + " where budget_id = ?", budget))
                .isFalse();
        assertThat(fixtures.reload(election).state()).isEqualTo(State.CANCELLED);
    }

    @Test
    void noBallotsIsAResult() {
        Election published = fixtures.awaitState(fixtures.close(voted()), State.PUBLISHED);
        StoredResult result = results.published(published, published.budgets().get(0));
        assertThat(result.outcome()).isNull();
        assertThat(result.json()).contains("\"ballots\":0", "\"unspent\":\"100000.00\"");
    }

    @Test
    void aCountThatKeepsKillingTheServerStopsUntilItIsRetried() {
        Election election = voted("1");
        Budget budget = election.budgets().get(0);
        sql.update("insert into count_attempt values (?, 'COUNT', ?, now())", budget.id(), Attempts.MOST_CRASHES);
        fixtures.close(election);
        await().until(() -> results.countStatus(budget).failed());
        assertThat(results.countStatus(budget).failure()).contains("stopped 5 times");

        results.retry(fixtures.organiser(), election.id());
        fixtures.awaitState(election, State.PUBLISHED);
    }

    @Test
    void givingWayAndAnOutageAreNotHeldAgainstACount() {
        Budget budget = fixtures.draft().budgets().get(0);
        for (int round = 0; round <= Attempts.MOST_CRASHES; round++) {
            attempts.run(budget.id(), Attempts.Task.COUNT, () -> true, job -> job.step("pf", 1));
            assertThatThrownBy(() -> attempts.run(budget.id(), Attempts.Task.COUNT, () -> false, job -> {
                        throw new IllegalStateException(new SQLException("gone", "08006"));
                    }))
                    .hasMessageContaining("gone");
        }
        assertThat(results.countStatus(budget).failed()).isFalse();
    }

    private Election voted(String... rankings) {
        return votes.cast(fixtures.draft(), rankings).election();
    }
}
