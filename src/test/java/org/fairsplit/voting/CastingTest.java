package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Fixtures.ballotPath;
import static org.fairsplit.testing.Fixtures.form;
import static org.fairsplit.testing.Fixtures.voter;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.election.ProjectSetup;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.CodeBatches;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A voter's way from code to receipt over plain HTTP, and everything that turns them back. */
@QuarkusTest
class CastingTest {
    @Inject
    Fixtures fixtures;

    @Inject
    SealedBox sealedBox;

    @Inject
    ProjectSetup projects;

    @Inject
    CodeBatches batches;

    @Inject
    Lifecycle lifecycle;

    private Election election;
    private List<String> codes;
    private String ballot;

    @BeforeEach
    void openElection() {
        Election draft = fixtures.draft("minRanks", 2);
        codes = fixtures.codes(draft, 3);
        election = fixtures.open(draft);
        ballot = ballotPath(election);
    }

    @Test
    void aCodeIsForgivenItsCaseSpacesAndLookAlikes() {
        String typed = " "
                + codes.get(0)
                        .toLowerCase(Locale.ROOT)
                        .replace('-', ' ')
                        .replace('0', 'o')
                        .replace('1', 'l') + " ";
        assertThat(new Client()
                        .post(election.path() + "/vote", "code", typed)
                        .expect(200)
                        .path())
                .isEqualTo(ballot);
        assertThat(TypedCode.normalise("oO-Il u\u200b ٣ａ С")).isEqualTo("0011V3AC");
    }

    @Test
    void aWrongCodeComesBackWithTheErrorBesideIt() {
        var answer = new Client()
                .post(election.path() + "/vote", "code", "AAAA-BBBB-CCCC")
                .expect(422);
        assertThat(answer.value("code")).isEqualTo("AAAA-BBBB-CCCC");
        assertThat(answer.error("code")).contains("does not work");
        assertThat(new Client()
                        .post(election.path() + "/vote", "code", "AAAA")
                        .expect(422)
                        .error("code"))
                .contains("You entered 4");
    }

    @Test
    void anotherElectionsCodeAndSessionDoNotWork() {
        Election other = fixtures.open(fixtures.draft());
        new Client().post(other.path() + "/vote", "code", codes.get(0)).expect(422);
        Client visitor = new Client();
        visitor.get("/");
        visitor.header(
                "Cookie",
                "voter=" + voter(election, codes.get(0)).cookie("voter").orElseThrow());
        assertThat(visitor.get(ballotPath(other)).path()).isEqualTo(other.path() + "/vote");
        assertThat(visitor.get(ballot).path()).isEqualTo(ballot);
    }

    @Test
    void aWrongBallotComesBackWithItsInput() {
        Client voter = voter(election, codes.get(0));
        Map.of("4", "at least 2", "4-1-2-3", "at most 3", "4-4-1", "twice", "4-99-1", "not on this ballot")
                .forEach((ranking, complaint) -> {
                    var answer =
                            voter.post(ballot + "/cast", "ranking", ranking).expect(422);
                    assertThat(answer.text(".list .error")).contains(complaint);
                    assertThat(answer.value("ranking")).startsWith("4");
                });
        assertThat(counted()).isEmpty();
    }

    @Test
    void anAbandonedDraftIsNotCountedAndEveryPageSaysSo() {
        Client voter = voter(election, codes.get(0));
        assertThat(voter.post(ballot, "ranking", "2-1", "do", "check")
                        .expect(200)
                        .path())
                .isEqualTo(ballot + "/check");
        for (String path : List.of(
                ballot,
                ballot + "/check",
                election.path() + "/vote",
                election.path(),
                election.path() + "/projects",
                election.path() + "/projects/1",
                election.path() + "/log")) {
            assertThat(voter.get(path).text()).as(path).contains("not cast yet");
        }
        assertThat(counted()).isEmpty();
    }

    @Test
    void whoVotesAgainIsToldThatTheEarlierBallotStands() {
        Client voter = voter(election, codes.get(0));
        assertThat(voter.get(ballot).text()).doesNotContain("voted already");
        voter.post(ballot + "/cast", "ranking", "3-1").expect(200);

        for (var page : List.of(voter.get(ballot), voter.post(ballot, "ranking", "2-1", "do", "check"))) {
            assertThat(page.text())
                    .contains("This new list is not cast yet", "You have voted already")
                    .doesNotContain("Your vote is not cast");
        }
        assertThat(voter.get(election.path() + "/vote").text()).contains("will be lost");
        assertThat(voter.post(election.path() + "/vote/finish").text()).contains("was not cast, so it does not count");
        assertThat(counted()).containsExactly("3 1");
    }

    @Test
    void theWayBackLeadsToTheBallotThatWasStarted() {
        Election draft = fixtures.draft();
        String north =
                draft.path() + "/vote/" + fixtures.addDistrict(draft, "North").id();
        String code = fixtures.codes(draft, 1, "North").get(0);
        Client voter = voter(fixtures.open(draft), code);
        voter.post(north, "do", "add:6").expect(200);

        assertThat(voter.get(draft.path() + "/projects/1").response().asString())
                .contains("href=\"" + north + "\">Back to your ballot");
    }

    @Test
    void anExpiredSessionKeepsTheRankingForItsOwnerOnly() {
        Client browser = voter(election, codes.get(0));
        String owner = browser.get(ballot).value("owner");
        browser.forget("voter");
        assertThat(browser.post(ballot + "/cast", "ranking", "3-1", "owner", owner)
                        .text())
                .contains("not cast yet");
        assertThat(browser.post(election.path() + "/vote", "code", codes.get(0)).value("ranking"))
                .isEqualTo("3-1");

        assertThat(browser.post(election.path() + "/vote", "code", codes.get(1)).value("ranking"))
                .isEmpty();
        assertThat(browser.post(ballot + "/cast", "ranking", "3-1", "owner", owner)
                        .text("#receipt"))
                .isEmpty();
        assertThat(counted()).isEmpty();
    }

    @Test
    void aReturningVoterSeesThatTheyVotedAndTheLastBallotCounts() {
        String receipt = Fixtures.vote(election, codes.get(0), "1-2");
        assertThat(new Client()
                        .post(election.path() + "/vote", "code", codes.get(0))
                        .text())
                .contains("You have voted");
        assertThat(Fixtures.vote(election, codes.get(0), "5-4-3")).isEqualTo(receipt);
        assertThat(counted()).containsExactly("5 4 3");
    }

    @Test
    void openingALinkSpendsNothing() {
        for (int scan = 0; scan < 3; scan++) {
            new Client().get(election.path() + "/vote").expect(200);
            voter(election, codes.get(0)).get(ballot).expect(200);
        }
        assertThat(Fixtures.vote(election, codes.get(0), "1-2")).hasSize(19);
    }

    @Test
    void aFormSentAfterTheCloseIsRefusedWithoutThanks() {
        Client voter = voter(election, codes.get(0));
        voter.post(ballot, "ranking", "2-1", "do", "check").expect(200);
        lifecycle.closeEarly(fixtures.organiser(), election.id(), form("reason", "Done."));
        var answer = voter.post(ballot + "/cast", "ranking", "2-1").expect(409);
        assertThat(answer.text()).contains("too late").doesNotContain("Your vote is cast");
        assertThat(voter.get(ballot + "/receipt").text("#receipt")).isEmpty();
    }

    @Test
    void aReceiptIsShownEvenIfTheBoxIsSealedRightAfterTheCast() {
        Client voter = voter(election, codes.get(0));
        voter.postOnce(ballot + "/cast", "ranking", "2-1").expect(303);
        Election sealed = fixtures.close(election);
        assertThat(sealedBox.findReceipt(sealed, voter.get(ballot + "/receipt").text("#receipt")))
                .isPresent();
    }

    @Test
    void aWithdrawalKeepsTheOtherRanksAlsoOnFormsAlreadyOpen() {
        Fixtures.vote(election, codes.get(0), "1-2-3");
        Client midway = voter(election, codes.get(1));
        midway.post(ballot, "ranking", "2-4", "do", "check").expect(200);
        projects.withdraw(fixtures.organiser(), election.id(), 2, form("reason", "The land was sold."));

        assertThat(midway.post(ballot + "/cast", "ranking", "2-4").expect(200).text("#receipt"))
                .isNotEmpty();
        var later = voter(election, codes.get(2)).get(ballot);
        assertThat(later.text(".notice")).contains("Project 2", "The land was sold.");
        assertThat(later.html().select("#project-2")).isEmpty();
        assertThat(counted()).containsExactlyInAnyOrder("1 3", "4");
    }

    @Test
    void aRevokedCodeStopsWorkingAndItsConfirmedBallotStays() {
        Fixtures.vote(election, codes.get(0), "1-2");
        Client signedIn = voter(election, codes.get(1));
        batches.revoke(
                fixtures.organiser(),
                election.id(),
                batches.of(election.id()).get(0).id());
        assertThat(signedIn.post(ballot + "/cast", "ranking", "3-4").expect(403).text())
                .contains("revoked");
        new Client().post(election.path() + "/vote", "code", codes.get(2)).expect(422);
        assertThat(counted()).containsExactly("1 2");
    }

    @Test
    void finishingLeavesNothingOnTheDevice() {
        Client voter = voter(election, codes.get(0));
        voter.post(ballot + "/cast", "ranking", "1-2").expect(200);
        voter.post(ballot, "ranking", "3", "do", "add:4").expect(200);
        voter.post(election.path() + "/vote/finish").expect(200);
        assertThat(voter.cookieNames()).containsExactlyInAnyOrder("fairsplit-csrf", "csrf-token");
    }

    @Test
    void eachVoterHasOneStableOrderWithEveryProjectOnce() {
        Election draft = fixtures.draftWith(40);
        List<String> two = fixtures.codes(draft, 2);
        Election large = fixtures.open(draft);
        Function<String, List<String>> order = code ->
                voter(large, code).get(ballotPath(large)).html().select(".card").eachAttr("id");
        List<String> first = order.apply(two.get(0));
        assertThat(first).hasSize(40).doesNotHaveDuplicates().isEqualTo(order.apply(two.get(0)));
        assertThat(order.apply(two.get(1)))
                .containsExactlyInAnyOrderElementsOf(first)
                .isNotEqualTo(first);
    }

    @Test
    void aVoterGetsTheirOwnDistrictAndNoOther() {
        Election draft = fixtures.draft();
        Budget north = fixtures.addDistrict(draft, "North");
        Budget south = fixtures.addDistrict(draft, "South");
        String code = fixtures.codes(draft, 1, "north ").get(0);
        Election city = fixtures.open(draft);
        Client voter = voter(city, code);

        assertThat(voter.post(ballotPath(city) + "/cast", "ranking", "1").text())
                .contains("one more budget", "Vote on: North");
        assertThat(voter.get(city.path() + "/vote").html().select(".panel .tag").eachText())
                .containsExactly("You have voted", "You have not voted yet");
        voter.get(city.path() + "/vote/" + south.id()).expect(403);
        voter.post(city.path() + "/vote/" + south.id() + "/cast", "ranking", "9")
                .expect(403);
        voter.post(city.path() + "/vote/" + north.id() + "/cast", "ranking", "9")
                .expect(422);
        voter.post(city.path() + "/vote/" + north.id() + "/cast", "ranking", "6")
                .expect(200);

        fixtures.close(city);
        assertThat(city.budgets().stream()
                        .map(budget -> sealedBox.totals(budget.id()).online()))
                .containsExactly(1L, 1L, 0L);
    }

    @Test
    void oneGuesserIsStoppedAndTheirNeighbourIsNot() {
        var guesser = new Client();
        List<Integer> statuses = IntStream.range(0, 12)
                .mapToObj(guess -> guesser.post(election.path() + "/vote", "code", "AAAABBBBCCCC")
                        .status())
                .toList();
        assertThat(statuses).startsWith(422).endsWith(429);
        guesser.post(election.path() + "/vote", "code", codes.get(0)).expect(429);
        assertThat(Fixtures.vote(election, codes.get(0), "1-2")).isNotEmpty();
    }

    private List<String> counted() {
        return fixtures.sealedRankings(fixtures.close(election));
    }
}
