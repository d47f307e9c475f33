package org.fairsplit.results.recount;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.results.Results;
import org.fairsplit.results.Votes;
import org.fairsplit.tally.Allocation;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recounts of the files that Fairsplit publishes, and of sheets of ticks and points. */
@QuarkusTest
class OwnBallotsTest {
    private static final Path MARKS = Path.of("src/test/resources/sheets/marks");

    @Inject
    Fixtures fixtures;

    @Inject
    Votes votes;

    @Inject
    Elections elections;

    @Inject
    Results results;

    @TempDir
    Path folder;

    private Client staff;

    @BeforeEach
    void signIn() {
        staff = fixtures.signedIn(fixtures.organiser());
    }

    @ParameterizedTest
    @CsvSource({
        "ranking,  whole,  pf,          3-1 4-2 4 5-1,         vote_type;ordinal,    Proportional fairness",
        "ranking,  capped, harmonic,    3-1 4-2 4 5-1,         vote_type;ordinal,    Harmonic points",
        "approval, whole,  greedy,      1-3 2-4 4 1-5,         vote_type;approval,   Most votes first",
        "knapsack, whole,  greedy-stop, 1-3 2-4 4 1-5,         max_sum_cost;60000,   Most votes first",
        "points,   whole,  greedy,      5x10 1x6-4x4 1x6-4x4, vote_type;cumulative, Most points first"
    })
    void aRecountOfOurFileGivesOurResult(
            String ballot, String funding, String rule, String cast, String inPabulib, String title)
            throws IOException {
        Election draft = fixtures.draft("ballot", ballot, "funding", funding, "rule", rule, "amount", 60_000);
        Election vote = votes.publish(votes.cast(draft, cast.split(" ", -1)).election());
        assertThat(download(vote, "pabulib.pb")).contains(inPabulib + "\n");
        Path file = Files.writeString(folder.resolve("ballots.pb"), download(vote, "ballots.pb"));
        assertThat(staff.post("/staff/recounts", "preview", true, "file", file).text("#own"))
                .contains("The recount does the same");

        List<Long> recounts = Stream.of("", "as-held")
                .map(chosen -> votes.upload(staff, file, "funding", "", "rule", chosen))
                .toList();
        for (long recount : recounts) {
            Outcome again = outcome(recount);
            assertThat(List.of(again.rule(), again.funding().id())).containsExactly(rule, funding);
            assertThat(again.projects()).isEqualTo(outcome(vote.id()).projects());
        }
        for (Election each : List.of(vote, elections.byId(recounts.get(0)))) {
            assertThat(staff.get(Votes.page(each) + "/details").text("main")).contains(title);
        }
        assertThat(staff.header("Accept-Language", "pl")
                        .get(vote.staffPath() + "/budgets/"
                                + vote.budgets().get(0).id())
                        .text(".summary"))
                .contains(title);
    }

    @Test
    void whatIsChosenComesBeforeTheFile() throws IOException {
        Election vote = votes.publish(votes.cast(fixtures.draft("funding", "whole", "rule", "greedy"), "1-2")
                .election());
        Path file = Files.writeString(folder.resolve("ballots.pb"), download(vote, "ballots.pb"));
        long capped = votes.upload(staff, file, "funding", "capped", "rule", "");
        long harmonic = votes.upload(staff, file, "funding", "", "rule", "harmonic");
        long fair = votes.upload(staff, file, "funding", "", "rule", "pf");
        assertThat(Stream.of(capped, harmonic, fair)
                        .map(this::outcome)
                        .map(each -> each.rule() + " " + each.funding().id()))
                .containsExactly("pf capped", "harmonic capped", "pf whole");
    }

    @Test
    void aSheetKeepsItsPointsWhereItHasCostsAndItsOrderWhereItHasNone() {
        Path sheet = MARKS.resolve("points-totals.csv");
        long costed = votes.upload(
                staff,
                sheet,
                "projects",
                MARKS.resolve("projects.csv"),
                "budget",
                100,
                "funding",
                "whole",
                "rule",
                "greedy");
        long open = votes.upload(staff, sheet);
        assertThat(outcome(costed).projects()).extracting(Allocation::score).containsExactly(26L, 24L, 0L);
        assertThat(outcome(open).funding()).isEqualTo(Funding.OPEN);
        assertThat(staff.post("/staff/recounts", "file", sheet, "threshold", 5)
                        .expect(422)
                        .error("threshold"))
                .contains("needs a budget");
    }

    private Outcome outcome(long electionId) {
        Election published = fixtures.awaitState(elections.byId(electionId), State.PUBLISHED);
        return results.published(published, published.budgets().get(0)).outcome();
    }

    private String download(Election election, String name) {
        return staff.get(Votes.page(election) + "/files/" + name)
                .expect(200)
                .response()
                .asString();
    }
}
