package org.fairsplit.waysin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.language.Language;
import org.fairsplit.language.Words;
import org.fairsplit.mail.Mailings;
import org.fairsplit.platform.Lock;
import org.fairsplit.platform.Sql;
import org.fairsplit.roll.RollEditing;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.matching.Identifiers;
import org.fairsplit.voters.matching.LookAlikes;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;

/**
 * Puts people who register on the roll. Someone waits for an organiser if everyone has to, if a roll is being loaded,
 * or if they may be on the roll already: under their address or a variant of it, or under their name with a number.
 * Two who register under one name are usually two people, so that is only shown as a sign.
 */
@ApplicationScoped
@Transactional
public class Registrations implements Checklist.Contributor {
    private static final int MOST_LISTED = 200;

    /** @param resembles whom they may be; empty if they wait only because everyone does */
    public record Waiting(long id, String name, String email, String district, String resembles) {}

    @Inject
    Elections elections;

    @Inject
    LookAlikes lookAlikes;

    @Inject
    Roll roll;

    @Inject
    RollEditing editing;

    @Inject
    WaySettings waySettings;

    @Inject
    Mailings mailings;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** It is not audited, because the time would hint at when someone voted. */
    void register(long electionId, String name, EmailAddress address, String district, Language language) {
        boolean steady = roll.holdSteady(electionId);
        Election election = elections.holdUntilClose(electionId);
        Ways ways = waySettings.of(election);
        if (!election.beforeClose() || !election.admission().byRegistering() || !ways.admits(address)) {
            return;
        }
        // The settings can have changed since the form was checked.
        boolean placed = district.isEmpty() || election.districts().contains(district);
        // Registrations of one mailbox take turns, so that the second sees the first.
        Lock.MAILBOX.hold(sql, address.mailbox());
        lookAlikes.foldOlderRows(electionId);
        var person = new Identifiers("", name, address.stored());
        if (isOnRoll(electionId, address)) {
            mailings.resend(electionId, address.stored(), language);
            if (holdsAddress(electionId, address, person)) {
                return;
            }
        }
        String resembles = resemblance(electionId, person);
        // Approval may be off by now, which must not undo an organiser's answer.
        boolean answered = sql.exists(
                "select from registration where election_id = ? and mailbox_key = ? and declined",
                electionId,
                address.mailbox());
        if (ways.approval() || !steady || !placed || answered || !resembles.isEmpty()) {
            sql.update("""
                    insert into registration (election_id, name, email, mailbox_key, district, resembles)
                    values (?, ?, ?, ?, ?, ?) on conflict do nothing""", electionId, name, person.email(), address.mailbox(), district, resembles);
        } else {
            enrol(election, person, district, language);
        }
    }

    /** The earliest two hundred. */
    public List<Waiting> waiting(long electionId) {
        return sql.all(Waiting.class, """
                select id, name, email, district, coalesce(nullif(resembles, ''), (
                    select min(email) from registration other
                    where other.election_id = r.election_id and other.mailbox_key = r.mailbox_key and other.id <> r.id
                ), '') as resembles
                from registration r where election_id = ? and not declined order by id limit ?""", electionId, MOST_LISTED).stream()
                .map(waiting -> waiting.resembles().isEmpty() ? comparedAgain(electionId, waiting) : waiting)
                .toList();
    }

    public long countWaiting(Election election) {
        return election.admission().byRegistering()
                ? sql.number("select count(*) from registration where election_id = ? and not declined", election.id())
                : 0;
    }

    /** A declined address is remembered, so that registering again does not bring it back. Nobody is told. */
    public void decide(Staff actor, long electionId, long registrationId, boolean approved) {
        Election election = holdForDecision(electionId, registrationId);
        RegistrationEntity waiting = take(election, registrationId);
        if (approved) {
            waiting.delete();
            EmailAddress address = EmailAddress.parse(waiting.email).orElseThrow();
            // People who share an address each need a number.
            var person = new Identifiers(
                    isOnRoll(electionId, address) ? "REG-" + registrationId : "", waiting.name, waiting.email);
            if (!holdsAddress(electionId, address, person)) {
                enrol(election, person, election.district(waiting.district).orElse(""), election.language());
            }
        }
        audit.record(
                electionId,
                actor.email(),
                approved ? "registration-approved" : "registration-declined",
                Message.of("auditPeople.registration", registrationId));
    }

    /**
     * Answers that someone who registered is this person on the roll, who keeps their one place. Anyone can borrow a
     * name, so an address that the roll has is never replaced: the code goes there.
     */
    public void recognise(Staff actor, long electionId, long registrationId, long voterId) {
        Election election = holdForDecision(electionId, registrationId);
        RegistrationEntity waiting = take(election, registrationId);
        Roll.Person person = roll.person(electionId, voterId);
        if (person.email().isEmpty()) {
            var address = new RollEditing.Change(null, null, waiting.email, null, null, true);
            editing.correct(actor, electionId, voterId, address, new Validation());
        } else {
            mailings.resend(electionId, person.email(), election.language());
        }
        audit.record(
                electionId,
                actor.email(),
                "registration-recognised",
                Message.of("auditPeople.recognised", registrationId, voterId));
    }

    Waiting one(long electionId, long registrationId) {
        return RegistrationEntity.waiting(electionId, registrationId)
                .orElseThrow(Registrations::notWaiting)
                .snapshot();
    }

    @Override
    public List<Checklist.Item> items(Election election) {
        if (!waySettings.registersBesideRoll(election)) {
            return List.of();
        }
        String path = election.staffPath() + "/ways-in";
        return List.of(
                waySettings.of(election).approval()
                        ? new Checklist.Item(Checklist.Status.DONE, Words.say("registering.approvalOn"), path)
                        : new Checklist.Item(Checklist.Status.ADVICE, Words.say("registering.approvalOff"), path));
    }

    void closing(@Observes ElectionEvent.Closing closing) {
        forget(closing.election());
    }

    void abandoned(@Observes ElectionEvent.Abandoned abandoned) {
        forget(abandoned.election());
    }

    /** Whom on the roll this may be, or an empty text. */
    private String resemblance(long electionId, Identifiers person) {
        return sql.one(
                        Identifiers.class,
                        "select '' as reference, name, email from voter where election_id = ? and mailbox_key = ? limit 1",
                        electionId,
                        person.mailboxKey())
                .or(() -> lookAlikes.numberedWithNameLike(electionId, person))
                .map(Identifiers::describe)
                .orElse("");
    }

    /** They may have come onto the roll since, above all with the list that was being loaded when they registered. */
    private Waiting comparedAgain(long electionId, Waiting waiting) {
        String resembles = resemblance(electionId, new Identifiers("", waiting.name(), waiting.email()));
        return new Waiting(waiting.id(), waiting.name(), waiting.email(), waiting.district(), resembles);
    }

    private Election holdForDecision(long electionId, long registrationId) {
        one(electionId, registrationId);
        roll.holdBeforeClose(electionId);
        return elections.holdUntilClose(electionId);
    }

    private static RegistrationEntity take(Election election, long registrationId) {
        RegistrationEntity waiting = RegistrationEntity.waiting(election.id(), registrationId)
                .filter(unused -> election.beforeClose())
                .orElseThrow(Registrations::notWaiting);
        waiting.declined = true;
        return waiting;
    }

    private static Refusal notWaiting() {
        return new Refusal(404, Message.of("registering.notWaiting"));
    }

    private void forget(Election election) {
        RegistrationEntity.delete("electionId", election.id());
    }

    private boolean isOnRoll(long electionId, EmailAddress address) {
        return sql.exists(
                "select from voter where election_id = ? and email = any (?)", electionId, address.storedForms());
    }

    /** Otherwise this is someone else in the household that has the address. */
    private boolean holdsAddress(long electionId, EmailAddress address, Identifiers person) {
        return sql.exists(
                "select from voter where election_id = ? and email = any (?) and (name_key = '' or name_key = any (?))",
                electionId,
                address.storedForms(),
                person.likelyNameKeys().toArray(String[]::new));
    }

    private void enrol(Election election, Identifiers person, String district, Language language) {
        long id = Voter.unorderedId();
        sql.update(
                """
                insert into voter (id, election_id, reference, name, email, district, reference_key, name_key, mailbox_key, registered)
                values (?, ?, nullif(?, ''), ?, ?, ?, ?, ?, ?, true) on conflict do nothing""",
                id,
                election.id(),
                person.reference(),
                person.name(),
                person.email(),
                district,
                person.referenceKey(),
                person.nameKey(),
                person.mailboxKey());
        mailings.inviteIfUninvited(election, id, language);
    }
}
