package org.fairsplit.results;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Kind;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.State;
import org.fairsplit.platform.Background;
import org.fairsplit.platform.DatabaseSession;
import org.fairsplit.platform.Lock;
import org.fairsplit.platform.Sql;

/**
 * Counts closed elections in the background. Every node tries; a lock keeps two from doing the same work, and the
 * result's primary key keeps one result even if the lock is lost. Real votes come first, then rehearsals and recounts,
 * then comparisons: less urgent work stops, to free the processor and memory, when more urgent work starts on its node.
 */
@ApplicationScoped
class Counting {
    private record Uncompared(long electionId, long budgetId) {}

    private final AtomicInteger votesInHand = new AtomicInteger();
    private final AtomicInteger trialsInHand = new AtomicInteger();
    private volatile boolean stopping;

    @Inject
    Elections elections;

    @Inject
    Lifecycle lifecycle;

    @Inject
    BudgetCount budgetCount;

    @Inject
    ResultStore store;

    @Inject
    Attempts attempts;

    @Inject
    Sql sql;

    @Inject
    DataSource dataSource;

    @Inject
    DatabaseSession session;

    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void countVotes() {
        countAll(kind -> kind == Kind.VOTE, votesInHand, () -> stopping);
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void countTrials() {
        countAll(kind -> kind != Kind.VOTE, trialsInHand, () -> stopping || votesInHand.get() > 0);
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void compareRules() {
        BooleanSupplier mustGiveWay = () -> stopping || votesInHand.get() + trialsInHand.get() > 0;
        Background.run("Comparing rules", () -> {
            for (Uncompared waiting : sql.all(Uncompared.class, """
                    select election_id, budget_id
                    from result join budget on budget.id = budget_id join election on election.id = election_id
                    where ballots > 0 and state in ('COUNTED', 'PUBLISHED')
                        and budget.id not in (select budget_id from result_comparison)
                        and budget.id not in (select budget_id from count_attempt where failure is not null)
                    order by kind <> 'VOTE', ballots""")) {
                if (!mustGiveWay.getAsBoolean()) {
                    alone(waiting.electionId(), () -> compare(waiting.electionId(), waiting.budgetId(), mustGiveWay));
                }
            }
        });
    }

    private void countAll(Predicate<Kind> kinds, AtomicInteger inHand, BooleanSupplier mustGiveWay) {
        Background.run("Looking for elections to count", () -> {
            for (Election election : elections.readyToCount()) {
                if (kinds.test(election.kind())) {
                    Background.run(
                            "Counting election " + election.id(),
                            () -> alone(election.id(), () -> count(election, inHand, mustGiveWay)));
                }
            }
        });
    }

    private void count(Election election, AtomicInteger inHand, BooleanSupplier mustGiveWay) {
        for (Budget budget : election.budgets()) {
            if (!mustGiveWay.getAsBoolean() && !store.has(budget.id())) {
                attempts.run(budget.id(), Attempts.Task.COUNT, mustGiveWay, monitor -> {
                    inHand.incrementAndGet();
                    try {
                        BudgetCount.Counted counted = budgetCount.count(election, budget, monitor);
                        unlessCancelled(election.id(), () -> store.save(budget.id(), counted));
                    } finally {
                        inHand.decrementAndGet();
                    }
                });
            }
        }
        if (election.budgets().stream().allMatch(budget -> store.has(budget.id()))) {
            QuarkusTransaction.requiringNew().run(() -> {
                if (elections.holdAlone(election.id()).state() == State.CLOSED) {
                    lifecycle.markCounted(election.id());
                }
            });
        }
    }

    private void compare(long electionId, long budgetId, BooleanSupplier mustGiveWay) {
        if (store.has(budgetId) && store.comparison(budgetId).isEmpty()) {
            Budget budget = elections.byId(electionId).budget(budgetId);
            attempts.run(budgetId, Attempts.Task.COMPARISON, mustGiveWay, monitor -> {
                String json = budgetCount.compare(budget, monitor);
                unlessCancelled(electionId, () -> store.saveComparison(budgetId, json));
            });
        }
    }

    /** What is saved can never be deleted, and the election may have been cancelled since the work began. */
    private void unlessCancelled(long electionId, Runnable save) {
        QuarkusTransaction.requiringNew().run(() -> {
            if (elections.hold(electionId).state() != State.CANCELLED) {
                save.run();
            }
        });
    }

    /** Does the work unless another node is at it. The lock ends with its connection, so a killed node frees it. */
    private void alone(long electionId, Runnable work) {
        try (Connection connection = dataSource.getConnection()) {
            session.begin(connection);
            try {
                if (Lock.COUNT.tryToHold(connection, electionId)) {
                    work.run();
                }
            } finally {
                connection.rollback();
            }
        } catch (SQLException e) {
            throw new IllegalStateException("The lock on counting election " + electionId + " failed.", e);
        }
    }
}
