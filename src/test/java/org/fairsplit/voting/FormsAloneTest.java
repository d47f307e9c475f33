package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairsplit.testing.Fixtures.ballotPath;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.paper.Desk;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.VotingCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the server alone does for a ballot: its buttons, its draft, and who may replace one. */
@QuarkusTest
class FormsAloneTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Desk desk;

    @Inject
    VotingCodes votingCodes;

    @Inject
    Lifecycle lifecycle;

    @Inject
    Sql sql;

    private Election election;
    private List<String> codes;
    private String ballot;

    @Test
    void theButtonsChangeTheListAndLeadBackToWhereTheVoterWas() {
        Client voter = voter();
        BiFunction<String, String, String> press = (list, button) ->
                voter.post(ballot, "ranking", list, "do", button).expect(200).value("ranking");

        assertThat(press.apply("1-2", "add:3")).isEqualTo("1-2-3");
        assertThat(press.apply("1-2-3", "up:2")).isEqualTo("2-1-3");
        assertThat(press.apply("1-2-3", "down:1")).isEqualTo("2-1-3");
        assertThat(press.apply("1-2-3", "down:2")).isEqualTo("1-3-2");
        assertThat(Stream.of("up:1", "down:3", "down:4").map(button -> press.apply("1-2-3", button)))
                .containsOnly("1-2-3");
        assertThat(press.apply("1", "remove:1")).isEmpty();
        assertThat(voter.postOnce(ballot, "ranking", "", "do", "add:2")
                        .response()
                        .header("Location"))
                .endsWith("#project-2");
        assertThat(voter.get(ballot).html().select(".ranked").eachAttr("id")).containsExactly("project-2");
    }

    @Test
    void typedPointsAreCastAsTypedAndNonsenseStaysInItsField() {
        Client voter = voter("ballot", "points");

        assertThat(voter.post(ballot, "points-1", "٤", "points-2", "2", "do", "add:2")
                        .value("ranking"))
                .isEqualTo("1x4-2x3");
        assertThat(voter.post(ballot, "points-1", "4", "points-2", "", "do", "less:1")
                        .value("ranking"))
                .isEqualTo("1x3");
        for (String nonsense : List.of("many", "1001")) {
            Client.Answer refused = voter.post(ballot, "points-1", nonsense, "points-2", "2", "do", "check")
                    .expect(422);
            assertThat(Stream.of(1, 2, 3).map(project -> refused.value("points-" + project)))
                    .containsExactly(nonsense, "2", "0");
        }
    }

    @Test
    void castingForgetsTheDraftAndReplacingItAsksWhoIsThere() {
        Client voter = voter();
        assertThat(check(voter, "1").html().select("#code")).isEmpty();
        voter.post(ballot + "/cast", "ranking", "1").expect(200);
        assertThat(voter.get(ballot).value("ranking")).isEmpty();

        assertThat(check(voter, "2").html().select("#code")).hasSize(1);
        assertThat(check(Fixtures.voter(election, codes.get(0)), "2").html().select("#code"))
                .as("just after signing in again")
                .isEmpty();
    }

    @Test
    void anothersCodeMakesTheListTheirsAndLeavesTheFirstBallot() {
        Client device = voter();
        device.post(ballot + "/cast", "ranking", "1").expect(200);

        Client.Answer theirs = device.post(ballot + "/cast", "ranking", "2", "code", codes.get(1));
        assertThat(theirs.path()).endsWith("/check");
        device.post(ballot + "/cast", "ranking", theirs.value("ranking"), "owner", theirs.value("owner"))
                .expect(200);

        assertThat(fixtures.sealedRankings(fixtures.close(election))).containsExactlyInAnyOrder("1", "2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theLiveBoxEndsWithTheVoteAndOnlyTheSealMarksWhoVoted(boolean cancelled) {
        voter().post(ballot + "/cast", "ranking", "1").expect(200);
        long voted = votingCodes.find(election, codes.get(0)).orElseThrow().id();

        if (cancelled) {
            lifecycle.cancel(fixtures.organiser(), election.id(), Fixtures.form("reason", "Floods"));
        } else {
            fixtures.close(election);
        }

        assertThat(sql.exists(
                        "select from live_ballot where budget_id = ?",
                        election.budgets().get(0).id()))
                .isFalse();
        assertThat(sql.all(Long.class, "select id from voter where election_id = ? and voted", election.id()))
                .isEqualTo(cancelled ? List.of() : List.of(voted));
    }

    @Test
    void finishingLeavesNothingOfTheVoter() {
        Client voter = voter();
        voter.post(ballot + "/cast", "ranking", "1").expect(200);
        check(voter, "2");
        voter.post(election.path() + "/vote/finish");

        assertThat(voter.cookieNames()).noneMatch(name -> name.matches("voter|arrived|(draft|receipt)-.*"));
    }

    @Test
    void someoneWhoWasCheckedInIsToldSoAndOfferedNoBallot() {
        Client voter = voter("takesPaper", true);
        desk.checkIn(
                fixtures.organiser(),
                election.id(),
                votingCodes.find(election, codes.get(0)).orElseThrow().id(),
                election.budgets().get(0).id());

        Client.Answer page = voter.get(election.path() + "/vote");
        assertThat(page.html().select(".standing-paper")).hasSize(1);
        assertThat(page.html().select("a[href='" + ballot + "']")).isEmpty();
    }

    @Test
    void aProjectThatWasChosenBeforeSigningInIsAddedOnce() {
        voter();
        Client stranger = new Client();
        stranger.post(ballot + "/add", "project", 4);

        Client.Answer arrived = stranger.post(election.path() + "/vote", "code", codes.get(1));
        assertThat(arrived.value("ranking")).isEqualTo("4");
        assertThat(arrived.text("#wished")).contains("Project 4");
        assertThat(stranger.get(ballot).text("#wished")).isEmpty();
        assertThat(stranger.get(election.path() + "/projects/4").html().select("button[name=project]"))
                .isEmpty();
        assertThat(stranger.get(election.path() + "/projects/3").html().select("button[name=project]"))
                .hasSize(1);
    }

    private Client.Answer check(Client voter, String list) {
        return voter.post(ballot, "ranking", list, "do", "check").expect(200);
    }

    private Client voter(Object... settings) {
        Election draft = fixtures.draft(settings);
        codes = fixtures.codes(draft, 2);
        election = fixtures.open(draft);
        ballot = ballotPath(election);
        return Fixtures.voter(election, codes.get(0));
    }
}
