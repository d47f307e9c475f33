package org.fairsplit.voters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Admission;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Lock;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.matching.LookAlikes;
import org.fairsplit.voters.ways.WaySettings;
import org.fairsplit.voters.ways.Ways;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** The people who may vote, named or not. */
@ApplicationScoped
public class Roll implements Checklist.Contributor {
    static final int MOST_MATCHES = 20;
    private static final int HOLD_TRIES = 30;
    private static final int STEADY_TRIES = 10;

    /** The texts are empty for the holder of an anonymous code. */
    public record Person(Voter voter, String reference, String name, String email, boolean revoked) {}

    public record Size(long voters, long named, long withoutCode, long withEmail) {}

    static final String PEOPLE = """
            select id, district, '' as code_mark, coalesce(reference, '') as reference, coalesce(name, '') as name,
                coalesce(email, '') as email, revoked
            from voter where election_id = ?\s""";

    @Inject
    Elections elections;

    @Inject
    RollSearch search;

    @Inject
    LookAlikes lookAlikes;

    @Inject
    WaySettings waySettings;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** @deprecated Use {@link #checkDistrict}. */
    @Deprecated
    public static String readDistrict(Election election, Form form) {
        return checkDistrict(election, form.value("district"), form.validation());
    }

    /** A voter's district, in the election's own spelling. */
    public static String checkDistrict(Election election, @Nullable String given, Validation validation) {
        String typed = Validation.clean(given);
        if (typed.isEmpty() || election.districts().isEmpty()) {
            if (election.budgetsFor("").isEmpty()) {
                validation.reject("district", "voter.districtNeeded");
            }
            return "";
        }
        return election.district(typed).orElseGet(() -> {
            validation.reject("district", "voter.unknownDistrict", typed, election.districts());
            return "";
        });
    }

    /** Keeps other changes to the roll out until the transaction ends. Casting goes on. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Election holdBeforeClose(long electionId) {
        Lock.ROLL.hold(sql, electionId);
        Election election = elections.byId(electionId);
        if (!election.beforeClose()) {
            throw Refusal.because("voter.over");
        }
        if (election.admission().byLink()) {
            throw Refusal.because("voter.byLink");
        }
        return election;
    }

    /** Keeps staff from changing the roll until the transaction ends. False while they are at it, as in a long import. */
    @Transactional(Transactional.TxType.MANDATORY)
    public boolean holdSteady(long electionId) {
        return Lock.ROLL.tryToShare(sql, electionId, STEADY_TRIES);
    }

    /**
     * Call this last in a change to the roll: it refuses the change if what that rests on changed meanwhile, and
     * otherwise keeps it so until the commit. The election's lock is taken only now, because a change to the election
     * would otherwise wait for the whole import, and every cast would queue behind it. It polls for the lock, because
     * its holder may be waiting for the changed rows.
     */
    public void requireUnchanged(Election before) {
        boolean held = Lock.ELECTION.tryToShare(sql, before.id(), HOLD_TRIES);
        Election now = elections.byId(before.id());
        if (!held
                || !now.beforeClose()
                || now.accepting() != before.accepting()
                || !now.admission().equals(before.admission())
                || !now.districts().equals(before.districts())
                || now.budgetsFor("").isEmpty() != before.budgetsFor("").isEmpty()) {
            throw Refusal.because("voter.changedMeanwhile");
        }
    }

    /** For a change that also rests on the second fact. */
    public void requireUnchanged(Election before, Ways ways) {
        requireUnchanged(before);
        Ways now = waySettings.of(before);
        if (now.secondFact() != ways.secondFact()
                || now.dateOrder() != ways.dateOrder()
                || (!now.asksBirthDate()
                        && !now.factLabel().main().equals(ways.factLabel().main()))) {
            throw Refusal.because("voter.changedMeanwhile");
        }
    }

    /** Nobody knows who holds an anonymous code, so it goes with no other way in. */
    static void requireCodesAlone(Election election, Ways ways) {
        if (!election.admission().byCodes() || ways.takesProof()) {
            throw Refusal.because("codes.notAlone");
        }
    }

    public Size size(long electionId) {
        return sql.one(Size.class, """
                select count(*) as voters, count(name) as named, count(*) filter (where code_hash is null) as without_code,
                    count(email) as with_email
                from voter where election_id = ? and not revoked""", electionId).orElseThrow();
    }

    /** These totals outlast the erasure of personal data. */
    public Map<String, Long> sizeByDistrict(long electionId) {
        record Row(String district, long voters) {}
        Map<String, Long> sizes = new TreeMap<>();
        sql.each(Row.class, """
                select district, count(*) as voters from voter where election_id = ? and not revoked group by district
                union all select district, voters from erased_roll where election_id = ?""", row -> sizes.put(row.district(), row.voters()), electionId, electionId);
        return sizes;
    }

    public Person person(long electionId, long voterId) {
        return sql.one(Person.class, PEOPLE + "and id = ?", electionId, voterId).orElseThrow(Refusal::notFound);
    }

    /** By code, by number or e-mail address, or else by parts of the name. */
    public List<Person> search(Election election, String typed) {
        return search.find(election, typed);
    }

    /** Takes someone off the roll or puts them back. A ballot that was confirmed stays in the count. */
    @Transactional
    public void setRevoked(Staff actor, long electionId, long voterId, boolean revoked) {
        Election election = holdBeforeClose(electionId);
        Ways ways = waySettings.of(election);
        if (!revoked
                && person(electionId, voterId).name().isEmpty()
                && sql.exists("select from voter where id = ? and subject is null", voterId)) {
            requireCodesAlone(election, ways);
        }
        if (sql.update("update voter set revoked = ? where id = ? and election_id = ?", revoked, voterId, electionId)
                == 0) {
            throw Refusal.notFound();
        }
        requireUnchanged(election, ways);
        audit.record(
                electionId,
                actor.email(),
                revoked ? "voter-struck-off" : "voter-restored",
                Message.of("auditPeople.voter", voterId));
    }

    @Override
    public List<Checklist.Item> items(Election election) {
        String path = election.staffPath() + "/voters";
        Admission admission = election.admission();
        if (admission.byLink()) {
            return List.of();
        }
        if (admission.byAccounts() && !admission.rollOnly()) {
            return election.terms().takesPaper()
                    ? List.of(new Checklist.Item(
                            Checklist.Status.MISSING,
                            Words.say("voter.paperNeedsRoll"),
                            election.staffPath() + "/settings"))
                    : List.of();
        }
        long ready = admission.byAccounts()
                ? size(election.id()).named()
                : sql.number("""
                select count(*) from voter where election_id = ? and not revoked
                and (code_hash is not null or fact_hash is not null or (? and email is not null))""", election.id(), admission.byEmail());
        List<Checklist.Item> items = new ArrayList<>();
        items.add(Checklist.Item.of(
                ready > 0 || admission.byRegistering(),
                admission.byRegistering() ? Words.say("voter.canRegister") : Words.say("voter.canVote", ready),
                Words.say(
                        admission.byCodes()
                                ? "voter.noCodes"
                                : admission.byEmail() ? "voter.noAddresses" : "voter.rollEmpty"),
                path));
        long shutOut = admission.byCodes() && ready > 0
                ? sql.number(
                        "select count(name) from voter where election_id = ? and not revoked and code_hash is null and fact_hash is null",
                        election.id())
                : 0;
        if (shutOut > 0) {
            items.add(new Checklist.Item(Checklist.Status.ADVICE, Words.say("voter.shutOut", shutOut), path));
        }
        long unmailable = admission.byEmail() ? unmailable(election.id()) : 0;
        if (unmailable > 0) {
            items.add(new Checklist.Item(Checklist.Status.ADVICE, Words.say("voter.unmailable", unmailable), path));
        }

        Map<String, Long> byDistrict = sizeByDistrict(election.id());
        for (String district : election.districts()) {
            if (ready > 0
                    && !byDistrict.containsKey(district)
                    && admission.districtClaim().isEmpty()
                    && !admission.byRegistering()) {
                items.add(
                        new Checklist.Item(Checklist.Status.ADVICE, Words.say("voter.emptyDistrict", district), path));
            }
        }
        // Those who register choose their own, so here an empty district shows nothing.
        if (admission.byRegistering()
                && !election.districts().isEmpty()
                && byDistrict.containsKey("")
                && !election.budgetsFor("").isEmpty()) {
            items.add(new Checklist.Item(
                    Checklist.Status.ADVICE, Words.say("importRoll.withoutDistrict", byDistrict.get("")), path));
        }
        for (String district : byDistrict.keySet()) {
            if (election.budgetsFor(district).isEmpty()) {
                items.add(new Checklist.Item(
                        Checklist.Status.ADVICE,
                        Words.say(district.isEmpty() ? "voter.noBudget" : "voter.noBudgetIn", district),
                        path));
            }
        }
        return items;
    }

    /** People who need a printed slip: they have no code, and will not be mailed one. */
    public long withoutAnyCode(Election election) {
        return sql.number(
                "select count(*) from voter where election_id = ? and not revoked and code_hash is null and (email is null or ?)",
                election.id(),
                !election.admission().byEmail());
    }

    /** A page of the people who have a name or a number, in the order of the roll. */
    public List<Person> list(long electionId, long afterId, int most) {
        return sql.all(
                Person.class,
                PEOPLE + "and name is not null and id > ? order by id limit ?",
                electionId,
                afterId,
                most);
    }

    private long unmailable(long electionId) {
        lookAlikes.foldOlderRows(electionId);
        return sql.number(
                "select count(email) from voter where election_id = ? and mailbox_key is null and not revoked",
                electionId);
    }
}
