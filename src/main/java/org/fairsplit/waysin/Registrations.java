package org.fairsplit.waysin;

import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.language.Language;
import org.fairsplit.mail.Mailings;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.matching.Identifiers;
import org.fairsplit.voters.matching.Listed;
import org.fairsplit.voters.matching.LookAlikes;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Refusal;

/**
 * Puts people who register on the roll. Someone waits for an organiser if everyone has to, or if they may be on the
 * roll already: under a variant of their address, or under their name with a number.
 */
@ApplicationScoped
@Named
@Unremovable
@Transactional
public class Registrations {
    private static final int MOST_LISTED = 200;

    /** @param resembles whom they may be; empty if they wait only because everyone does */
    public record Waiting(long id, String name, String email, String district, String resembles) {}

    @Inject
    Elections elections;

    @Inject
    LookAlikes lookAlikes;

    @Inject
    Mailings mailings;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** It is not audited, because the time would hint at when someone voted. */
    void register(long electionId, Ways ways, String name, EmailAddress address, String district, Language language) {
        Election election = elections.hold(electionId);
        if (!election.beforeClose()) {
            return;
        }
        // Registrations of one mailbox take turns, so that the second sees the first.
        sql.forEach("select pg_advisory_xact_lock(5, hashtext(?))", row -> {}, address.mailbox());
        if (isOnRoll(electionId, address)) {
            mailings.resend(electionId, address.stored(), language);
            return;
        }
        var person = new Identifiers("", name, address.stored());
        String resembles = sql.first(
                        "select email from voter where election_id = ? and mailbox_key = ? limit 1",
                        row -> row.getString(1),
                        electionId,
                        address.mailbox())
                .or(() -> listedLike(electionId, person))
                .orElse("");
        if (ways.approval() || !resembles.isEmpty()) {
            sql.update("""
                    insert into registration (election_id, name, email, mailbox_key, district, resembles)
                    values (?, ?, ?, ?, ?, ?) on conflict do nothing""", electionId, name, person.email(), address.mailbox(), district, resembles);
        } else {
            enrol(election, person, district, language);
        }
    }

    /** The earliest two hundred. */
    public List<Waiting> waiting(long electionId) {
        return sql.list(
                """
                select id, name, email, district, coalesce(nullif(resembles, ''), (
                    select min(email) from registration other
                    where other.election_id = r.election_id and other.mailbox_key = r.mailbox_key and other.id <> r.id
                ), '') from registration r where election_id = ? and not declined order by id limit ?""",
                row -> new Waiting(
                        row.getLong(1), row.getString(2), row.getString(3), row.getString(4), row.getString(5)),
                electionId,
                MOST_LISTED);
    }

    public long countWaiting(Election election) {
        return election.admission().byRegistering()
                ? sql.number("select count(*) from registration where election_id = ? and not declined", election.id())
                : 0;
    }

    /** A declined address is remembered, so that registering again does not bring it back. Nobody is told. */
    public void decide(Staff actor, long electionId, long registrationId, boolean approved) {
        Election election = elections.hold(electionId);
        Waiting waiting = sql.first(
                        "update registration set declined = true where id = ? and election_id = ? and not declined returning name, email, district",
                        row -> new Waiting(registrationId, row.getString(1), row.getString(2), row.getString(3), ""),
                        registrationId,
                        electionId)
                .filter(unused -> election.beforeClose())
                .orElseThrow(() -> new Refusal(404, "This registration is not waiting any more."));
        if (approved) {
            sql.update("delete from registration where id = ?", registrationId);
            if (!isOnRoll(electionId, EmailAddress.parse(waiting.email()).orElseThrow())) {
                enrol(
                        election,
                        new Identifiers("", waiting.name(), waiting.email()),
                        election.district(waiting.district()).orElse(""),
                        election.language());
            }
        }
        audit.record(
                electionId,
                actor.email(),
                approved ? "registration-approved" : "registration-declined",
                "registration " + registrationId);
    }

    void closing(@Observes ElectionEvent.Closing closing) {
        forget(closing.election());
    }

    void abandoned(@Observes ElectionEvent.Abandoned abandoned) {
        forget(abandoned.election());
    }

    private void forget(Election election) {
        sql.update("delete from registration where election_id = ?", election.id());
    }

    private boolean isOnRoll(long electionId, EmailAddress address) {
        return sql.exists(
                "select from voter where election_id = ? and email = any (?)", electionId, address.storedForms());
    }

    /** Two who register under one name are usually two people. Someone whom staff listed has another way in. */
    private Optional<String> listedLike(long electionId, Identifiers person) {
        return lookAlikes.resembling(electionId, 0, person).stream()
                .filter(other -> other.numbered() || other.mayBe(Listed.of(person)))
                .map(other -> other.identifiers().describe())
                .findFirst();
    }

    private void enrol(Election election, Identifiers person, String district, Language language) {
        long id = Voter.unorderedId();
        sql.update(
                """
                insert into voter (id, election_id, name, email, district, name_key, mailbox_key, registered)
                values (?, ?, ?, ?, ?, ?, ?, true) on conflict do nothing""", id, election.id(), person.name(), person.email(), district, person.nameKey(), person.mailboxKey());
        mailings.inviteIfUninvited(election, id, language);
    }
}
