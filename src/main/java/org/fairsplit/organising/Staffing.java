package org.fairsplit.organising;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.fairsplit.access.Accounts;
import org.fairsplit.access.Level;
import org.fairsplit.access.Role;
import org.fairsplit.access.SignIn;
import org.fairsplit.access.Staff;
import org.fairsplit.access.Teams;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Elections;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Validation;

/** Changes to an election's team. */
@ApplicationScoped
@Transactional
public class Staffing {
    @Inject
    Elections elections;

    @Inject
    Teams teams;

    @Inject
    Accounts accounts;

    @Inject
    SignIn signIn;

    @Inject
    Audit audit;

    /**
     * Adds someone or changes their role. Only an administrator can create a missing built-in account, because whoever
     * holds its link can become that person.
     */
    Optional<Accounts.Invitation> assign(Staff actor, long electionId, String email, Role role, Validation validation) {
        elections.hold(electionId);
        validation.requireValid();
        Accounts.Invitation invitation = null;
        if (accounts.byEmail(email).isEmpty()) {
            if (!actor.administers() || !signIn.builtIn()) {
                throw validation
                        .reject("email", signIn.builtIn() ? "team.askAdministrator" : "team.askToSignIn")
                        .refusal();
            }
            invitation = accounts.invite(actor, email, Level.STAFF, validation);
        }
        long accountId = accounts.byEmail(email).orElseThrow().id();
        requireSomeoneElse(actor, accountId);
        teams.assign(electionId, accountId, role);
        audit.record(
                electionId,
                actor.email(),
                "role-given",
                Message.of("auditSetup.roleGiven", email, Message.of("access.role", role)));
        return Optional.ofNullable(invitation);
    }

    void remove(Staff actor, long electionId, long accountId) {
        Teams.Member member = teams.of(electionId).stream()
                .filter(found -> found.accountId() == accountId)
                .findFirst()
                .orElseThrow(Refusal::notFound);
        requireSomeoneElse(actor, accountId);
        teams.remove(electionId, accountId);
        audit.record(electionId, actor.email(), "role-removed", member.email());
    }

    private static void requireSomeoneElse(Staff actor, long accountId) {
        if (actor.id() == accountId) {
            throw Refusal.because("teamPage.ownRole");
        }
    }
}
