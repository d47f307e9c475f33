package org.fairsplit.voteraccounts;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.ObserverMethod;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.fairsplit.access.Identity;
import org.fairsplit.access.SignIn;
import org.fairsplit.election.Admission;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.election.Elections;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Lock;
import org.fairsplit.platform.Sql;
import org.fairsplit.voteraccounts.NotAdmitted.Reason;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.matching.Identifiers;

/** Decides whether an account may vote, and gives it one place on the roll for the whole election. */
@ApplicationScoped
class AccountVoters implements Checklist.Contributor {
    private record Place(long id, String district, boolean revoked, boolean addressed) {}

    @Inject
    Elections elections;

    @Inject
    SignIn signIn;

    @Inject
    Roll roll;

    @Inject
    Sql sql;

    /** Empty if voting is not open. */
    @Transactional
    Optional<Voter> admit(long electionId, Identity identity) {
        Election election = elections.holdUntilClose(electionId);
        if (!election.accepting()) {
            return Optional.empty();
        }
        Admission admission = election.admission();
        if ((!admission.requiredRole().isEmpty() && !identity.hasRole(admission.requiredRole()))
                || (!admission.requiredGroup().isEmpty() && !identity.inGroup(admission.requiredGroup()))) {
            throw new NotAdmitted(Reason.ROLE);
        }
        // Sign-ins of one account take turns, so they agree on its place and its district.
        Lock.VOTER_ACCOUNT.hold(sql, identity.subject());
        Place place = find(election, identity).orElseGet(() -> enrol(election, identity));
        if (place.revoked()) {
            throw new NotAdmitted(Reason.REVOKED);
        }
        if (!place.addressed()) {
            identity.verifiedEmail()
                    .flatMap(EmailAddress::parse)
                    .ifPresent(address -> addAddress(election, place, address));
        }
        String district = place.district().isEmpty() ? settleDistrict(election, identity, place) : place.district();
        if (election.budgetsFor(district).isEmpty()) {
            throw new NotAdmitted(Reason.DISTRICT);
        }
        return Optional.of(new Voter(place.id(), district));
    }

    /** Rewrites the rows sorted by id after the seal, because a dump would list them in the order of signing in. */
    void forgetOrder(@Observes @Priority(ObserverMethod.DEFAULT_PRIORITY + 1) ElectionEvent.Closing closing) {
        if (closing.election().admission().byAccounts()) {
            // Whole rows go back into their own table. A list of columns would lose one that is added later.
            sql.update("""
                    with taken as (delete from voter where election_id = ? and subject is not null returning *)
                    insert into voter select * from taken order by id""", closing.election().id());
        }
    }

    @Override
    public List<Checklist.Item> items(Election election) {
        Admission admission = election.admission();
        if (!admission.byAccounts()) {
            return List.of();
        }
        String path = election.staffPath() + "/settings";
        var provider = Checklist.Item.of(
                !signIn.builtIn(), Words.say("signIn.votersAtProvider"), Words.say("signIn.noProviderForVoters"), path);
        if (election.districts().isEmpty()
                || admission.rollOnly()
                || !admission.districtClaim().isEmpty()) {
            return List.of(provider);
        }
        return List.of(
                provider, new Checklist.Item(Checklist.Status.ADVICE, Words.say("signIn.noDistrictClaim"), path));
    }

    private Optional<Place> find(Election election, Identity identity) {
        return sql.one(
                Place.class,
                "select id, district, revoked, email is not null as addressed from voter where election_id = ? and subject = ?",
                election.id(),
                identity.subject());
    }

    /** Takes the place on the roll with the account's verified address, or else a new one. */
    private Place enrol(Election election, Identity identity) {
        EmailAddress address =
                identity.verifiedEmail().flatMap(EmailAddress::parse).orElse(null);
        boolean rollOnly = election.admission().rollOnly();
        boolean steady = rollOnly || roll.holdSteady(election.id());
        // A place of their own would be a second one for someone who is on the roll under that address.
        boolean mayBeListed = identity.unverifiedEmail()
                .flatMap(EmailAddress::parse)
                .filter(claimed -> sql.exists(
                        "select from voter where election_id = ? and email = any (?)",
                        election.id(),
                        claimed.storedForms()))
                .isPresent();
        if (address == null && (rollOnly || mayBeListed)) {
            throw new NotAdmitted(Reason.UNVERIFIED);
        }
        var account = new Identifiers("", identity.name(), address == null ? "" : address.stored());
        Optional<Long> listed = address == null ? Optional.empty() : listedAs(election, address, account);
        if (listed.isPresent()) {
            sql.update(
                    "update voter set subject = ? where id = ? and subject is null", identity.subject(), listed.get());
        } else if (rollOnly) {
            throw new NotAdmitted(Reason.ROLL);
        } else if (!steady) {
            // The list that is being loaded may have them.
            throw new NotAdmitted(Reason.INTERRUPTED);
        } else {
            // With its keys, because adding them later would show who had signed in by then.
            sql.update(
                    """
                    insert into voter (id, election_id, subject, name, email, name_key, mailbox_key)
                    values (?, ?, ?, ?, nullif(?, ''), ?, ?) on conflict do nothing""",
                    Voter.unorderedId(),
                    election.id(),
                    identity.subject(),
                    account.name(),
                    account.email(),
                    account.nameKey(),
                    account.mailboxKey());
        }
        return find(election, identity)
                .orElseThrow(() -> new NotAdmitted(address == null ? Reason.INTERRUPTED : Reason.TAKEN));
    }

    /**
     * For someone who first came without a verified address. If the address has another place, they have two until the
     * organiser strikes one off. Otherwise it is kept, so that no second account can come in with it.
     */
    private void addAddress(Election election, Place place, EmailAddress address) {
        List<Boolean> othersRevoked = sql.all(
                Boolean.class,
                "select revoked from voter where election_id = ? and email = any (?)",
                election.id(),
                address.storedForms());
        if (othersRevoked.contains(false)) {
            throw new NotAdmitted(Reason.TWICE);
        }
        if (othersRevoked.isEmpty()) {
            sql.update(
                    "update voter set email = ?, mailbox_key = ? where id = ?",
                    address.stored(),
                    new Identifiers("", "", address.stored()).mailboxKey(),
                    place.id());
        }
    }

    /** Of several people who share the address, the one with the account's name. */
    private Optional<Long> listedAs(Election election, EmailAddress address, Identifiers account) {
        record Holder(long id, String name) {}
        List<Holder> holders = sql.all(
                Holder.class,
                "select id, name from voter where election_id = ? and email = any (?)",
                election.id(),
                address.storedForms());
        if (holders.size() > 1) {
            holders = holders.stream()
                    .filter(holder ->
                            new Identifiers("", holder.name(), "").nameKey().equals(account.nameKey()))
                    .toList();
            if (holders.size() != 1) {
                throw new NotAdmitted(Reason.SHARED);
            }
        }
        return holders.stream().map(Holder::id).findFirst();
    }

    /** The first district that a voter is given stays theirs, so a move during the vote opens no second ballot. */
    private String settleDistrict(Election election, Identity identity, Place place) {
        List<String> named = identity.values(election.admission().districtClaim()).stream()
                .flatMap(value -> election.district(value).stream())
                .distinct()
                .toList();
        if (named.size() > 1) {
            throw new NotAdmitted(Reason.DISTRICT);
        }
        if (named.isEmpty()) {
            return "";
        }
        sql.update("update voter set district = ? where id = ?", named.get(0), place.id());
        return named.get(0);
    }
}
