package org.fairsplit.mail;

import static org.awaitility.Awaitility.await;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.testing.MovableClock;
import org.fairsplit.voters.RollLoader;

/** Elections by e-mail whose voters have mailboxes of their own. */
@ApplicationScoped
class MailFixtures {
    @Inject
    Fixtures fixtures;

    @Inject
    Sender sender;

    @Inject
    Pauses pauses;

    @Inject
    MovableClock clock;

    @Inject
    Sql sql;

    static String address(Election election, String name) {
        return name + "." + election.id() + "@example.org";
    }

    Election draft(Object... settings) {
        return fixtures.draft(Stream.concat(Stream.of("identification", "email"), Arrays.stream(settings))
                .toArray());
    }

    Election enrol(Election election, String... names) {
        fixtures.enrol(
                election,
                Arrays.stream(names)
                        .map(name -> Fixtures.person(1, name, name, address(election, name), ""))
                        .toArray(RollLoader.Entry[]::new));
        return election;
    }

    /** Returns when everyone has had their invitation. */
    Election invited(String... names) {
        Election election = fixtures.open(enrol(draft(), names));
        send(election);
        return election;
    }

    /** Works off what is due, without waiting for the timer. */
    void send(Election election) {
        await().atMost(Duration.ofSeconds(60)).pollDelay(Duration.ZERO).until(() -> {
            tick();
            return !sql.exists(
                    "select from queued_mail where election_id = ? and due_at is not null and reason = ''",
                    election.id());
        });
    }

    /** One turn of the sender, without sitting out its pause. */
    void tick() {
        if (!pauses.over()) {
            clock.advance(Duration.ofMinutes(1));
        }
        sender.tick();
    }

    long voterId(Election election, String name) {
        return sql.number("select id from voter where election_id = ? and reference = ?", election.id(), name);
    }
}
