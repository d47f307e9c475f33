package org.fairsplit.waysin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fairsplit.testing.MailServer.inbox;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.Journeys;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.voters.RollLoader.Entry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Someone who has voted by one way in tries every way, that one too. They count once. */
@QuarkusTest
class EveryPairTest {
    enum Way {
        MAIL,
        SLIP,
        REGISTERING,
        PROOF,
        DESK_KIOSK,
        DESK_NEWCOMER,
        PAPER
    }

    private record Person(String number, String name, String address) {}

    @Inject
    Fixtures fixtures;

    @Inject
    Journeys journeys;

    @Inject
    CodeBatches batches;

    @Inject
    Sql sql;

    private Election election;
    private Client desk;
    private final Map<String, String> slips = new HashMap<>();

    @ParameterizedTest
    @EnumSource(Way.class)
    void noSecondWayGivesASecondVote(Way first) {
        election = fixtures.draft("identification", "register", "takesPaper", true);
        journeys.api(200, "PATCH", election, "/ways-in", "{'secondFact': 'birth_date'}");
        List<Person> people = Stream.of(Way.values())
                .map(second -> new Person(
                        "M-" + second.name(),
                        "Ann " + second.name().replace("_", ""),
                        second.name().toLowerCase(Locale.ROOT) + election.id() + "@example.org"))
                .toList();
        if (first != Way.REGISTERING && first != Way.DESK_NEWCOMER) {
            fixtures.enrol(
                    election,
                    people.stream()
                            .map(person -> new Entry(
                                    1,
                                    person.number(),
                                    person.name(),
                                    first == Way.MAIL ? person.address() : "",
                                    "",
                                    "1980-04-03"))
                            .toArray(Entry[]::new));
        }
        if (first == Way.SLIP) {
            printSlips();
        }
        election = fixtures.open(election);
        desk = fixtures.signedIn(fixtures.organiser());

        for (Way second : Way.values()) {
            Person person = people.get(List.of(Way.values()).indexOf(second));
            long before = ballots();
            vote(first, person);
            assertThat(ballots()).as("by " + first).isEqualTo(before + 1);
            vote(second, person);
            assertThat(ballots()).as(first + ", then " + second).isEqualTo(before + 1);
        }
    }

    /** Goes as far as the way lets the person, with the help that honest staff would give. */
    private void vote(Way way, Person person) {
        switch (way) {
            case MAIL -> {
                if (!hasAddress(person)) {
                    desk.post(election.staffPath() + "/roll/" + id(person), "email", person.address())
                            .expect(200);
                }
                cast(new Client(), "/vote", "code", mailedCode(person));
            }
            case SLIP -> {
                if (!slips.containsKey(person.name()) && !hasAddress(person)) {
                    printSlips();
                }
                cast(new Client(), "/vote", "code", slips.getOrDefault(person.name(), ""));
            }
            case REGISTERING -> {
                RegisteringTest.register(election, person.name(), person.address());
                if (hasAddress(person)) {
                    cast(new Client(), "/vote", "code", mailedCode(person));
                }
            }
            case PROOF ->
                cast(new Client(), "/vote/prove", "number", person.number(), "day", 3, "month", 4, "year", 1980);
            case DESK_KIOSK -> atKiosk(election.staffPath() + "/desk/voters/" + id(person));
            case DESK_NEWCOMER -> {
                var added = desk.post(
                        election.staffPath() + "/roll/new",
                        "name",
                        person.name().toUpperCase(Locale.ROOT));
                if (added.status() == 200) {
                    atKiosk(added.path());
                }
            }
            case PAPER ->
                desk.post(election.staffPath() + "/desk/voters/" + id(person) + "/check-in/"
                        + election.budgets().get(0).id());
        }
    }

    private void atKiosk(String personsPage) {
        desk.post(personsPage + "/kiosk");
        desk.post(Fixtures.ballotPath(election) + "/cast", "ranking", "1");
        if (desk.cookie("staff").isEmpty()) {
            desk = fixtures.signedIn(fixtures.organiser());
        }
    }

    private void cast(Client browser, String wayIn, Object... fields) {
        browser.post(election.path() + wayIn, fields);
        browser.post(Fixtures.ballotPath(election) + "/cast", "ranking", "1");
    }

    private void printSlips() {
        batches.forEach(
                election.id(),
                batches.issueForRoll(fixtures.organiser(), election.id()),
                0,
                100,
                code -> slips.put(code.name(), code.code()));
    }

    private static String mailedCode(Person person) {
        return await().atMost(Duration.ofMinutes(1))
                .until(() -> inbox(person.address()), mails -> !mails.isEmpty())
                .get(0)
                .code();
    }

    private boolean hasAddress(Person person) {
        return sql.exists("select from voter where election_id = ? and email = ?", election.id(), person.address());
    }

    private long id(Person person) {
        return sql.number(
                "select max(id) from voter where election_id = ? and name ilike ?", election.id(), person.name());
    }

    private long ballots() {
        return sql.number(
                "select count(*) from live_ballot where budget_id = ?",
                election.budgets().get(0).id());
    }
}
