package org.fairsplit.roll;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.mail.Mailings;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.Entries;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.RollLoader;
import org.fairsplit.voters.matching.Identifiers;
import org.fairsplit.voters.matching.Listed;
import org.fairsplit.voters.matching.LookAlikes;
import org.fairsplit.voters.ways.SecondFacts;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.voting.BallotBox;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** Adds or corrects one person. The audit log gets the row's id, never their name. */
@ApplicationScoped
@Transactional
public class RollEditing {
    /**
     * A null text leaves what the roll has, and an empty one removes it. An empty second fact leaves it too, because
     * no form can show it.
     *
     * @param differentPerson answers that someone who looks alike is another person
     */
    public record Change(
            @Nullable String reference,
            @Nullable String name,
            @Nullable String email,
            @Nullable String district,
            @Nullable String secondFact,
            boolean differentPerson) {}

    @Inject
    Elections elections;

    @Inject
    Roll roll;

    @Inject
    Entries entries;

    @Inject
    LookAlikes lookAlikes;

    @Inject
    WaySettings waySettings;

    @Inject
    BallotBox box;

    @Inject
    Mailings mailings;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** A newcomer without a number or an address is given a number. */
    public long add(Staff actor, long electionId, Change change, Validation validation) {
        Election election = roll.holdBeforeClose(electionId);
        long id = sql.number("select nextval(pg_get_serial_sequence('voter', 'id'))");
        String name = validation.required("name", change.name(), 200, "voter.name");
        boolean needsNumber = Validation.clean(change.reference()).isEmpty()
                && Validation.clean(change.email()).isEmpty();
        var entry = new RollLoader.Entry(
                0,
                needsNumber ? "NEW-" + id : Validation.clean(change.reference()),
                name,
                Validation.clean(change.email()),
                Validation.clean(change.district()),
                Validation.clean(change.secondFact()));
        Ways ways = waySettings.of(election);
        Entries.Checked checked = entries.check(election, ways, entry, validation);
        // With no number of their own, the name is all that shows that they are on the roll already.
        requireNobodyAlike(
                electionId,
                id,
                checked.person(),
                Validation.clean(change.reference()).isEmpty(),
                change.differentPerson(),
                validation);

        roll.requireUnchanged(election, ways);
        sql.update("insert into voter (id, election_id) values (?, ?)", id, electionId);
        save(id, checked);
        audit.record(
                electionId,
                actor.email(),
                "voter-added",
                Message.of("auditPeople.voterAdded", id, change.differentPerson()));
        mailings.inviteIfUninvited(election, id, election.language());
        return id;
    }

    /** It also lets someone who was locked out by wrong second facts try again. */
    public void correct(Staff actor, long electionId, long voterId, Change change, Validation validation) {
        Election election = roll.holdBeforeClose(electionId);
        Roll.Person known = roll.person(electionId, voterId);
        if (known.name().isEmpty()) {
            throw Refusal.notFound();
        }
        var saved = new Identifiers(known.reference(), known.name(), known.email());
        var entry = new RollLoader.Entry(
                0,
                requireNonNullElse(change.reference(), known.reference()),
                requireNonNullElse(change.name(), saved.nameKey().isEmpty() ? "" : known.name()),
                requireNonNullElse(change.email(), known.email()),
                requireNonNullElse(change.district(), known.voter().district()),
                Validation.clean(change.secondFact()));
        Ways ways = waySettings.of(election);
        Entries.Checked checked = entries.check(election, ways, entry, validation);

        boolean sameIdentifiers = checked.person().reference().equals(known.reference())
                && checked.person().email().equals(known.email());
        requireNobodyAlike(
                electionId, voterId, checked.person(), false, change.differentPerson() || sameIdentifiers, validation);

        boolean moves = !checked.district().equals(known.voter().district());
        if (moves) {
            // No cast may be in flight, so that "has not voted" stays true until the commit.
            elections.holdAloneUntilClose(electionId);
        }
        roll.requireUnchanged(election, ways);
        if (moves && box.standings(election, known.voter()).stream().anyMatch(BallotBox.BudgetStanding::voted)) {
            throw validation.reject("district", "voter.hasVoted").refusal();
        }
        save(voterId, checked);
        audit.record(
                electionId, actor.email(), "voter-corrected", Message.of("auditPeople.voterCorrected", voterId, moves));
        mailings.inviteIfUninvited(election, voterId, election.language());
    }

    private void requireNobodyAlike(
            long electionId,
            long id,
            Identifiers person,
            boolean byNameAlone,
            boolean answered,
            Validation validation) {
        if (sql.exists(
                "select from voter where election_id = ? and id <> ? and reference = ?",
                electionId,
                id,
                person.reference())) {
            validation.reject("reference", "voter.numberTaken", person.reference());
        } else if (person.reference().isEmpty()
                && sql.exists(
                        "select from voter where election_id = ? and id <> ? and reference is null and email = ?",
                        electionId,
                        id,
                        person.email())) {
            validation.reject("email", "voter.addressTaken");
        } else if (!answered) {
            lookAlikes.resembling(electionId, id, person).stream()
                    .filter(other -> byNameAlone || other.mayBe(Listed.of(person)))
                    .findFirst()
                    .ifPresent(other -> validation.reject(
                            "differentPerson",
                            "voter.alike",
                            other.identifiers().describe()));
        }
        validation.requireValid();
    }

    private void save(long id, Entries.Checked checked) {
        Identifiers person = checked.person();
        String standIn = person.email().isEmpty() ? person.reference() : person.email();
        sql.update(
                """
                update voter set reference = nullif(?, ''), name = ?, email = nullif(?, ''), district = ?, reference_key = ?,
                    joined_key = ?, name_key = ?, mailbox_key = ?, fact_hash = coalesce(%s, fact_hash), fact_misses = 0
                where id = ?""".formatted(SecondFacts.STORED.formatted("?::bytea", "id")),
                person.reference(),
                person.name().isEmpty() ? standIn : person.name(),
                person.email(),
                checked.district(),
                person.referenceKey(),
                person.storedJoinedKey(),
                person.nameKey(),
                person.mailboxKey(),
                checked.factKey(),
                id);
    }
}
