package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.fairsplit.testing.Fixtures.form;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionSetup;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.paper.PaperBatches;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voting.Ranking;
import org.fairsplit.web.Invalid;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An uploaded and a typed batch, each of two ballots, against a change to the election at the same moment. */
@QuarkusTest
class PaperRacesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Elections elections;

    @Inject
    ElectionSetup setup;

    @Inject
    ProjectSetup projects;

    @Inject
    Lifecycle lifecycle;

    @Inject
    PaperBatches batches;

    @Inject
    Sql sql;

    private Election election;
    private long budget;

    @BeforeEach
    void open() {
        election = fixtures.open(fixtures.draft("takesPaper", true));
        budget = election.budgets().get(0).id();
    }

    @ParameterizedTest
    @CsvSource({
        "close,    true,  4, 0",
        "close,    false, 4, 0",
        "withdraw, true,  4, 0",
        "withdraw, false, 4, 0",
        "finish,   true,  0, 4",
        "finish,   false, 0, 0",
        "cancel,   true,  0, 0",
        "cancel,   false, 0, 0"
    })
    void aBatchIsWhollyBeforeOrAfterAChange(String change, boolean batchesFirst, long waiting, long inTheBox) {
        if (change.equals("finish")) {
            fixtures.close(election);
        }
        Client uploader = fixtures.signedIn(fixtures.organiser());
        Client typist = fixtures.signedIn(fixtures.organiser());
        String upload = new Clerk(uploader)
                .paste(Clerk.paper(election), "Choice 1,Choice 2\n3,1\n2,")
                .page
                .path();
        String typed = election.staffPath() + "/paper/" + budget + "/batches";

        QuarkusTransaction.requiringNew()
                .call(() -> {
                    if (batchesFirst) {
                        sql.one(Long.class, "select id from budget where id = ? for update", budget);
                    } else {
                        elections.holdAlone(election.id());
                    }
                    var both = CompletableFuture.allOf(
                            start(() -> uploader.post(upload, "run", 0, "import", true, "label", "Sent")),
                            start(() -> typist.post(typed, "label", "Typed", "ballots", "3 1\n2")));
                    awaitWaiting(2);
                    if (!batchesFirst) {
                        make(change);
                        return both;
                    }
                    var changed = start(() -> make(change));
                    awaitWaiting(3);
                    return CompletableFuture.allOf(both, changed);
                })
                .join();
        // The import may outlast its request, but not its lock.
        QuarkusTransaction.requiringNew().run(() -> elections.holdAlone(election.id()));

        assertThat(sql.number("select coalesce(sum(size), 0) from paper_batch where budget_id = ?", budget))
                .isEqualTo(waiting);
        assertThat(sql.number("select coalesce(sum(copies), 0) from sealed_ballot where budget_id = ?", budget))
                .isEqualTo(inTheBox);
        if (change.equals("close")) {
            assertThat(sql.all(String.class, "select ballots from paper_batch where budget_id = ?", budget))
                    .as("the order of the stack is gone")
                    .containsOnly("{2}\n{3,1}");
        }
    }

    @Test
    void paperCannotBeTurnedOffWhileItCanBeEntered() {
        assertThatThrownBy(() -> setup.update(
                        fixtures.organiser(),
                        election.id(),
                        ElectionSetup.formOf(election).set("takesPaper", false).set("reason", "No paper.")))
                .hasMessageContaining("can no longer change: takesPaper");
        assertThat(fixtures.reload(election).terms().takesPaper()).isTrue();
    }

    @Test
    void oneBundleEnteredTwiceAtOnceInTwoSpellingsCountsOnce() {
        CompletableFuture<Void> second = QuarkusTransaction.requiringNew().call(() -> {
            enter("Library 1");
            var other = start(() -> enter("library 1"));
            await().until(() -> other.isDone() || waiting() > 0);
            return other;
        });
        assertThatThrownBy(second::join).hasCauseInstanceOf(Invalid.class);
        assertThat(batches.reconcile(election).get(0).entered()).isOne();
    }

    private void enter(String label) {
        batches.add(
                fixtures.organiser(), election.id(), budget, form("label", label), List.of(new Ranking(List.of(1))));
    }

    private void make(String change) {
        switch (change) {
            case "close" -> fixtures.close(election);
            case "withdraw" -> projects.withdraw(fixtures.organiser(), election.id(), 2, form("reason", "No land."));
            case "finish" -> batches.complete(fixtures.organiser(), election.id(), form("reason", "No check-ins."));
            default -> lifecycle.cancel(fixtures.organiser(), election.id(), form("reason", "A court order."));
        }
    }

    private static CompletableFuture<Void> start(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task).start());
    }

    private long waiting() {
        return sql.number("select count(*) from pg_locks where not granted");
    }

    private void awaitWaiting(int transactions) {
        await().atMost(Duration.ofMinutes(1)).until(() -> waiting() >= transactions);
    }
}
