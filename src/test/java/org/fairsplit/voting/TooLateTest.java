package org.fairsplit.voting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;
import org.fairsplit.election.Election;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.language.Language;
import org.fairsplit.mail.Mailings;
import org.fairsplit.paper.Desk;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.voters.Voter;
import org.fairsplit.web.Refusal;
import org.junit.jupiter.api.Test;

/** Sealing a large box holds the election's lock for a long time. Whoever is too late must not queue behind it. */
@QuarkusTest
class TooLateTest {
    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    Lifecycle lifecycle;

    @Inject
    LinkVoters linkVoters;

    @Inject
    Mailings mailings;

    @Inject
    Desk desk;

    @Inject
    DataSource database;

    @Inject
    Sql sql;

    @Test
    void nothingThatIsTooLateWaitsForTheSeal() throws Exception {
        Election draft = fixtures.draft("takesPaper", true);
        Client organiser = fixtures.signedIn(fixtures.organiser());
        organiser
                .post(draft.staffPath() + "/survey", "questions", "Age?\nYoung\nOld")
                .expect(200);
        String code = fixtures.codes(draft, 1).get(0);
        Election election = fixtures.open(draft);
        Client voter = Fixtures.voter(election, code);
        String ticket = voter.post(Fixtures.ballotPath(election) + "/cast", "ranking", "1")
                .value("ticket");
        long holder = sql.number("select min(id) from voter where election_id = ?", election.id());
        long budget = election.budgets().get(0).id();
        Map<String, Runnable> late = new TreeMap<>(Map.of(
                "survey",
                        () -> assertThat(
                                        voter.post(election.path() + "/who-took-part", "ticket", ticket, "question0", 0)
                                                .path())
                                .endsWith("/late"),
                "link", () -> linkVoters.takePlace(election.id(), new Voter(Voter.unorderedId(), "")),
                "resend", () -> mailings.resend(election.id(), "ann@example.org", Language.EN),
                "check-in",
                        () -> assertThatThrownBy(
                                        () -> desk.checkIn(fixtures.organiser(), election.id(), holder, budget))
                                .isInstanceOf(Refusal.class),
                "extend",
                        () -> journeys.api(
                                409, "POST", election, "/extend", "{'closesAt': '2099-01-01T00:00', 'reason': 'More'}"),
                "project", () -> journeys.api(409, "PATCH", election, "/projects/1", "{'reason': 'Typo'}"),
                "ways", () -> journeys.api(409, "PATCH", election, "/ways-in", "{}")));

        try (Connection sealing = database.getConnection();
                Statement lock = sealing.createStatement()) {
            sealing.setAutoCommit(false);
            lock.execute("select pg_advisory_xact_lock(" + election.id() + ")");
            try {
                fixtures.reach(election, "closes_at");
                late.forEach((what, request) -> assertThat(
                                CompletableFuture.runAsync(request, task -> new Thread(task).start()))
                        .as(what)
                        .succeedsWithin(Duration.ofSeconds(30)));
            } finally {
                sealing.rollback();
            }
        }
        lifecycle.closeIfDue(election.id());
        assertThat(fixtures.sealedRankings(fixtures.reload(election))).containsExactly("1");
    }
}
