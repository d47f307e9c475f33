package org.fairsplit.voters;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.roll.RollEditing;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.RollLoader.Entry;
import org.fairsplit.voters.matching.LookAlikes;
import org.fairsplit.web.Validation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
// A second node is put together by hand.
@SuppressWarnings("UnnecessaryAssignment")
class PossibleDoublesTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Roll roll;

    @Inject
    RollEditing editing;

    @Inject
    LookAlikes lookAlikes;

    @Inject
    Sql sql;

    private Election election;
    private long twin;

    /** Another node's memory, which counts its searches. */
    private class Node extends LookAlikes {
        final PossibleDoubles doubles = new PossibleDoubles();
        int searches;
        Runnable duringSearch = () -> {};

        Node() {
            doubles.lookAlikes = this;
            doubles.sql = sql;
        }

        long count() {
            return doubles.of(election).count();
        }

        @Override
        public void foldOlderRows(long electionId) {
            lookAlikes.foldOlderRows(electionId);
        }

        @Override
        public Doubles onRoll(long electionId) {
            searches++;
            CompletableFuture.runAsync(duringSearch).join();
            return lookAlikes.onRoll(electionId);
        }
    }

    @BeforeEach
    void aRollWithOneDouble() {
        election = fixtures.open(fixtures.draft());
        fixtures.enrol(election, new Entry(1, "007", "Ann Lee", "", "", ""));
        twin = editing.add(fixtures.organiser(), election.id(), person("7"), new Validation());
    }

    @Test
    void visitsAndVotesBringNoNewSearch() {
        var node = new Node();
        assertThat(node.count()).isEqualTo(1);
        Fixtures.vote(election, fixtures.codes(election, 1).get(0), "1");

        assertThat(node.count()).isEqualTo(1);
        assertThat(node.count()).isEqualTo(1);
        assertThat(node.searches).isEqualTo(1);
    }

    @Test
    void everyNodeSearchesOnceAfterEachChange() {
        List<Node> nodes = List.of(new Node(), new Node());
        assertEachShows(nodes, 1, 1);
        roll.setRevoked(fixtures.organiser(), election.id(), twin, true);
        assertEachShows(nodes, 0, 2);
        roll.setRevoked(fixtures.organiser(), election.id(), twin, false);
        assertEachShows(nodes, 1, 3);
        editing.correct(fixtures.organiser(), election.id(), twin, person("8"), new Validation());
        assertEachShows(nodes, 0, 4);
        fixtures.enrol(election, new Entry(1, "9", "Bo Roe", "", "", ""));
        assertEachShows(nodes, 0, 5);

        // As someone who signs in with an account does.
        sql.update(
                "insert into voter (id, election_id, name) values (?, ?, 'Bo Roe')",
                Voter.unorderedId(),
                election.id());
        assertEachShows(nodes, 1, 6);
    }

    @Test
    void aChangeDuringTheSearchThatIsUndoneLeavesNoWrongList() {
        var node = new Node();
        node.duringSearch = () -> sql.update("update voter set revoked = true where id = ?", twin);
        node.count();
        node.duringSearch = () -> {};
        roll.setRevoked(fixtures.organiser(), election.id(), twin, false);

        assertThat(node.count()).isEqualTo(1);
    }

    private static void assertEachShows(List<Node> nodes, long doubles, int searches) {
        for (Node node : nodes) {
            assertThat(List.of(node.count(), node.count())).containsOnly(doubles);
            assertThat(node.searches).isEqualTo(searches);
        }
    }

    private static RollEditing.Change person(String number) {
        return new RollEditing.Change(number, "Ann Lee", "", "", "", true);
    }
}
