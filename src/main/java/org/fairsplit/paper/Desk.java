package org.fairsplit.paper;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.Voter;
import org.fairsplit.voters.VotingCodes;
import org.fairsplit.voting.BallotBox;
import org.fairsplit.web.Refusal;

/** What a clerk does for a person in front of them. The audit log gets the voter's row number, never their name. */
@ApplicationScoped
@Transactional
public class Desk {
    @Inject
    Elections elections;

    @Inject
    Roll roll;

    @Inject
    VotingCodes codes;

    @Inject
    BallotBox box;

    @Inject
    Audit audit;

    /** Takes the person's place in the box, so that they cannot also vote online. */
    public void checkIn(Staff clerk, long electionId, long voterId, long budgetId) {
        Election election = takingPaper(electionId);
        Voter voter = roll.person(electionId, voterId).voter();
        Budget budget = election.budget(budgetId);
        if (!election.budgetsFor(voter.district()).contains(budget)) {
            throw Refusal.because("desk.otherDistrict");
        }
        if (!box.checkIn(election, budget, voter)) {
            throw Refusal.because("desk.noBallot");
        }
        audit.record(
                electionId,
                clerk.email(),
                "checked-in",
                Message.of("auditPeople.voterAndBudget", voterId, budget.name().main()));
    }

    public void undoCheckIn(Staff clerk, long electionId, long voterId, long budgetId) {
        Election election = takingPaper(electionId);
        Budget budget = election.budget(budgetId);
        if (!box.undoCheckIn(election, budget, roll.person(electionId, voterId).voter())) {
            throw Refusal.because("desk.notCheckedIn");
        }
        audit.record(
                electionId,
                clerk.email(),
                "check-in-undone",
                Message.of("auditPeople.voterAndBudget", voterId, budget.name().main()));
    }

    /** Only for someone on the roll: nobody can tell whose an anonymous code was. */
    public String replaceCode(Staff clerk, long electionId, long voterId) {
        Election election = roll.holdBeforeClose(electionId);
        Roll.Person person = roll.person(electionId, voterId);
        if (!election.admission().takesCodes()
                || (election.admission().byEmail() && !person.email().isEmpty())
                || person.name().isEmpty()
                || person.revoked()) {
            throw Refusal.because("desk.noNewCode");
        }
        audit.record(electionId, clerk.email(), "code-replaced", Message.of("auditPeople.voter", voterId));
        String code = codes.replace(election, voterId);
        roll.requireUnchanged(election);
        return code;
    }

    /** Only for someone who still has a budget to vote on. */
    Voter admitToKiosk(Staff clerk, long electionId, long voterId) {
        Election election = elections.holdUntilClose(electionId);
        Roll.Person person = roll.person(electionId, voterId);
        if (!election.accepting() || person.revoked() || person.name().isEmpty()) {
            throw Refusal.because("desk.noKiosk");
        }
        if (box.standings(election, person.voter()).stream().allMatch(BallotBox.BudgetStanding::voted)) {
            throw Refusal.because("desk.votedAlready");
        }
        audit.record(electionId, clerk.email(), "kiosk-ballot-started", Message.of("auditPeople.voter", voterId));
        return person.voter();
    }

    private Election takingPaper(long electionId) {
        Election election = elections.holdUntilClose(electionId);
        if (!election.terms().takesPaper()) {
            throw Refusal.because("desk.noPaper");
        }
        return election;
    }
}
