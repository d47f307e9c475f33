package org.fairsplit.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Fixtures.ballotPath;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import org.fairsplit.access.Role;
import org.fairsplit.election.Election;
import org.fairsplit.election.State;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.VotingCodes;
import org.fairsplit.voting.Ranking;
import org.fairsplit.voting.SealedBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PaperTest {
    @Inject
    Fixtures fixtures;

    @Inject
    VotingCodes votingCodes;

    @Inject
    SealedBox sealedBox;

    @Inject
    Roll roll;

    private Election election;
    private List<String> codes;
    private Client clerk;
    private Client organiser;
    private String batches;

    @BeforeEach
    void openElection() {
        Election draft = fixtures.draft("takesPaper", true);
        fixtures.enrol(draft, Fixtures.person(1, "17", "Test Resident", "", ""));
        codes = fixtures.codes(draft, 4);
        election = fixtures.open(draft);
        clerk = fixtures.signedIn(fixtures.member(election, Role.CLERK));
        organiser = fixtures.signedIn(fixtures.organiser());
        batches = election.staffPath() + "/paper/" + election.budgets().get(0).id() + "/batches";
    }

    @Test
    void paperThenOnlineOrTheReverseCountsOnce() {
        Client midway = Fixtures.voter(election, codes.get(0));
        assertThat(checkIn(codes.get(0)).expect(200).text()).contains("Hand over the paper ballot");
        assertThat(midway.post(ballotPath(election) + "/cast", "ranking", "1")
                        .expect(409)
                        .text())
                .contains("checked in for a paper ballot");
        checkIn(codes.get(0)).expect(409);

        Fixtures.vote(election, codes.get(1), "2");
        assertThat(clerk.post(election.staffPath() + "/desk", "search", codes.get(1))
                        .text())
                .contains("Voted online");
        assertThat(checkIn(codes.get(1)).expect(409).text()).contains("Do not hand out a ballot");
        checkIn(codes.get(1), "undo", true).expect(409);

        checkIn(codes.get(2)).expect(200);
        checkIn(codes.get(2), "undo", true).expect(200);
        Fixtures.vote(election, codes.get(2), "3");

        fixtures.close(election);
        checkIn(codes.get(3)).expect(409);
        assertThat(sealedBox.totals(election.budgets().get(0).id())).isEqualTo(new SealedBox.Totals(2, 1, 0));
    }

    @Test
    void theCountWaitsForAllPaperWhichCanBeCorrectedUntilThen() {
        Fixtures.vote(election, codes.get(0), "2-1");
        codes.subList(1, 4).forEach(code -> checkIn(code).expect(200));
        clerk.post(batches, "label", "Library", "ballots", "2 1\n\n5,4").expect(200);
        String complete = election.staffPath() + "/paper/complete";
        organiser.post(complete).expect(409);
        assertThat(fixtures.close(election).awaitsPaper()).isTrue();
        assertThat(organiser.post(complete).expect(422).text()).contains("1 not entered");

        String batch = clerk.get(election.staffPath() + "/paper")
                .html()
                .selectFirst("a:contains(Correct)")
                .attr("href");
        assertThat(clerk.get(batch).value("ballots")).isEqualTo("2 1\n5 4");
        clerk.post(batch, "label", "Library", "version", 0, "ballots", "2 1\n5+3\nBlank")
                .expect(200);
        organiser.post(batch, "label", "Library", "version", 0, "ballots", "1").expect(422);
        organiser.post(complete).expect(200);
        clerk.post(batches, "label", "Found later", "ballots", "1").expect(409);

        assertThat(fixtures.sealedRankings(election)).containsExactlyInAnyOrder("2 1", "2 1", "5 3");
        assertThat(sealedBox.totals(election.budgets().get(0).id())).isEqualTo(new SealedBox.Totals(1, 3, 3));
        fixtures.awaitState(election, State.PUBLISHED);
    }

    @Test
    void spoiledIsTakenForBlank() {
        assertThat(TypedBallots.read(
                        Fixtures.form("ballots", "Spoiled\n2"),
                        election.budgets().get(0)))
                .containsExactly(Ranking.EMPTY, new Ranking(List.of(2)));
    }

    @Test
    void aDifferenceNeedsAPublicReason() {
        checkIn(codes.get(0)).expect(200);
        fixtures.close(election);
        organiser
                .post(election.staffPath() + "/paper/complete", "reason", "One person left with their ballot.")
                .expect(200);
        assertThat(new Client().get(election.path() + "/log").text()).contains("One person left with their ballot.");
    }

    @Test
    void typingMistakesAreNamedByLineAndNothingIsSaved() {
        var answer = clerk.post(batches, "label", "Library", "ballots", "1 2\n1 9\n3 3\n1 2 3 4")
                .expect(422);
        assertThat(answer.error("ballots"))
                .contains("Line 2", "number 9", "Line 3", "twice", "Line 4", "from 1 to 3")
                .doesNotContain("Line 1");
        assertThat(answer.value("ballots")).isEqualTo("1 2\n1 9\n3 3\n1 2 3 4");
        clerk.post(batches, "label", "Library", "ballots", "1").expect(200);
        assertThat(clerk.post(batches, "label", "library", "ballots", "1")
                        .expect(422)
                        .error("label"))
                .contains("entered already");
    }

    @Test
    void beforeTheCloseOnlyItsClerkReadsABatch() {
        String batch = clerk.post(batches, "label", "Library", "ballots", "3\n1")
                .html()
                .selectFirst("a:contains(Correct)")
                .attr("href");
        organiser.get(batch).expect(403);
        fixtures.close(election);
        assertThat(organiser.get(batch).value("ballots")).isEqualTo("1\n3");
    }

    @Test
    void aTypedBatchOutlivesTheClerksSession() {
        clerk.forget("staff");
        assertThat(clerk.post(batches, "label", "Library", "ballots", "3 1")
                        .expect(403)
                        .value("ballots"))
                .isEqualTo("3 1");
        assertThat(clerk.postOnce(batches, "ballots", "3 1", "csrf-token", "forged")
                        .text())
                .doesNotContain("Send it again");
    }

    @Test
    void aStruckOffCodeCanStillBeFoundAndRestored() {
        long voter = votingCodes.find(election, codes.get(0)).orElseThrow().id();
        organiser
                .post(election.staffPath() + "/desk/voters/" + voter + "/revoked", "revoked", true)
                .expect(200);
        assertThat(organiser
                        .post(election.staffPath() + "/desk", "search", codes.get(0))
                        .text())
                .contains("Allow to vote again");
    }

    @Test
    void aLostCodeIsReplacedWithoutASecondVote() {
        assertThat(clerk.post(election.staffPath() + "/desk", "search", "resident test")
                        .text())
                .contains("No. 17");
        clerk.post(election.staffPath() + "/desk", "search", "%").expect(422);
        String replace = election.staffPath() + "/desk/voters/"
                + roll.search(election, "17").get(0).voter().id() + "/code";
        Supplier<String> newCode = () -> clerk.post(replace).text(".success").replaceAll(".*is (\\S{14})\\..*", "$1");
        String lost = newCode.get();
        Fixtures.vote(election, lost, "1");
        Client finder = Fixtures.voter(election, lost);
        Fixtures.vote(election, newCode.get(), "2");
        finder.post(ballotPath(election) + "/cast", "ranking", "3").expect(403);
        new Client().post(election.path() + "/vote", "code", lost).expect(422);
        assertThat(fixtures.sealedRankings(fixtures.close(election))).containsExactly("2");
    }

    private Client.Answer checkIn(String code, Object... fields) {
        return clerk.post(
                election.staffPath() + "/desk/voters/"
                        + votingCodes.find(election, code).orElseThrow().id() + "/check-in/"
                        + election.budgets().get(0).id(),
                fields);
    }
}
