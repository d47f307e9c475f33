package org.fairsplit.paper;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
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
            throw Refusal.conflict("This budget belongs to another district.");
        }
        if (!box.checkIn(election, budget, voter)) {
            throw Refusal.conflict(
                    "Do not hand out a ballot. This person has voted on this budget already, online or on paper.");
        }
        audit.record(
                electionId,
                clerk.email(),
                "checked-in",
                "voter " + voterId + ", " + budget.name().main());
    }

    public void undoCheckIn(Staff clerk, long electionId, long voterId, long budgetId) {
        Election election = takingPaper(electionId);
        Budget budget = election.budget(budgetId);
        if (!box.undoCheckIn(election, budget, roll.person(electionId, voterId).voter())) {
            throw Refusal.conflict("This person is not checked in.");
        }
        audit.record(
                electionId,
                clerk.email(),
                "check-in-undone",
                "voter " + voterId + ", " + budget.name().main());
    }

    /** Only for someone on the roll: nobody can tell whose an anonymous code was. */
    public String replaceCode(Staff clerk, long electionId, long voterId) {
        Election election = roll.holdBeforeClose(electionId);
        Roll.Person person = roll.person(electionId, voterId);
        if (!election.admission().takesCodes()
                || (election.admission().byEmail() && !person.email().isEmpty())
                || person.name().isEmpty()
                || person.revoked()) {
            throw Refusal.conflict(
                    "Only a person on the roll whose code is printed, and not mailed, can be given a new one.");
        }
        audit.record(electionId, clerk.email(), "code-replaced", "voter " + voterId);
        String code = codes.replace(election, voterId);
        roll.requireUnchanged(election);
        return code;
    }

    /** Only for someone who still has a budget to vote on. */
    Voter admitToKiosk(Staff clerk, long electionId, long voterId) {
        Election election = elections.holdUntilClose(electionId);
        Roll.Person person = roll.person(electionId, voterId);
        if (!election.accepting() || person.revoked() || person.name().isEmpty()) {
            throw Refusal.conflict("A kiosk ballot is for someone on the roll who may vote, while voting is open.");
        }
        if (box.standings(election, person.voter()).stream().allMatch(BallotBox.BudgetStanding::voted)) {
            throw Refusal.conflict("This person has voted already, online or on paper.");
        }
        audit.record(electionId, clerk.email(), "kiosk-ballot-started", "voter " + voterId);
        return person.voter();
    }

    private Election takingPaper(long electionId) {
        Election election = elections.holdUntilClose(electionId);
        if (!election.terms().takesPaper()) {
            throw Refusal.conflict("This election does not take paper ballots.");
        }
        return election;
    }
}
