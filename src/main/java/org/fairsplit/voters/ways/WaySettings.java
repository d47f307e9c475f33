package org.fairsplit.voters.ways;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.election.Elections;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;

/** Reads and changes the details of an election's ways in. */
@ApplicationScoped
public class WaySettings {
    @Inject
    Elections elections;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** As they apply: a second fact counts only in an election that it fits. */
    public Ways of(Election election) {
        // Past the session, which would hide another's change from a check that is repeated under the lock.
        Ways ways = sql.one(
                        Ways.class,
                        "select most_voters, domains, declaration, approval, second_fact, fact_label, date_order from ways_in where election_id = ?",
                        election.id())
                .orElse(Ways.DEFAULT);
        return Ways.proofFits(election.admission()) ? ways : ways.withoutProof();
    }

    /** Who may vote is frozen at the opening. The number of voters by link can still be raised, and approval changed. */
    @Transactional
    public void change(Staff actor, long electionId, WaysCommand command, Validation validation) {
        Election election = elections.holdAloneUntilClose(electionId);
        if (!election.beforeClose()) {
            throw Refusal.because("ways.over");
        }
        Ways saved = of(election);
        Ways ways = command.applyTo(saved, validation);
        if (election.accepting() && !ways.equals(saved.with(ways.mostVoters(), ways.approval()))) {
            throw Refusal.because("ways.frozen");
        }
        if (election.accepting() && ways.mostVoters() < saved.mostVoters()) {
            validation.reject("mostVoters", "ways.onlyRaised", saved.mostVoters());
        }
        if (ways.takesProof() && !Ways.proofFits(election.admission())) {
            validation.reject("secondFact", "ways.needsRoll");
        } else if (ways.takesProof()
                && sql.exists("select from voter where election_id = ? and name is null and not revoked", electionId)) {
            validation.reject("secondFact", "ways.anonymousCodes");
        }
        validation.requireValid();

        if (ways.secondFact() != saved.secondFact()) {
            sql.update("update voter set fact_hash = null where election_id = ? and fact_hash is not null", electionId);
        }
        WaysEntity.save(electionId, ways);
        audit.record(
                electionId,
                actor.email(),
                "ways-in-changed",
                Message.of(
                        "auditPeople.ways",
                        ways.mostVoters(),
                        ways.domains(),
                        ways.approval(),
                        ways.declaration().main(),
                        ways.secondFact(),
                        ways.factLabel().main()));
        if (election.accepting() && ways.mostVoters() > saved.mostVoters()) {
            audit.announce(electionId, actor.email(), "places-raised", Integer.toString(ways.mostVoters()), "");
        }
    }

    /** Whether people can register beside others whom staff have listed, and so may be one of those. */
    public boolean registersBesideRoll(Election election) {
        return election.admission().byRegistering()
                && sql.exists(
                        "select from voter where election_id = ? and name is not null and not registered and not revoked",
                        election.id());
    }

    /**
     * For a page that has just brought registering and a roll together. Scripts do not come here, so they keep their
     * default. True if approval was off.
     */
    @Transactional
    public boolean turnApprovalOn(Staff actor, long electionId) {
        if (!registersBesideRoll(elections.byId(electionId))) {
            return false;
        }
        Ways ways = of(elections.hold(electionId));
        if (!ways.approval()) {
            WaysEntity.save(electionId, ways.with(ways.mostVoters(), true));
            audit.record(electionId, actor.email(), "ways-in-changed", Message.of("auditPeople.approvalOn"));
        }
        return !ways.approval();
    }

    /** A rehearsal has test codes alone. */
    void copy(@Observes ElectionEvent.Copied copied) {
        if (!elections.byId(copied.copyId()).rehearsal()) {
            WaysEntity.save(copied.copyId(), of(copied.source()));
        }
    }
}
