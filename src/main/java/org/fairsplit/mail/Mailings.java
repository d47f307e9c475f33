package org.fairsplit.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.election.Elections;
import org.fairsplit.election.State;
import org.fairsplit.formats.text.EmailAddress;
import org.fairsplit.language.Language;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.Roll;
import org.fairsplit.web.Refusal;

/** Puts mail in the queue, a whole roll in one statement, and stops it when voting ends. */
@ApplicationScoped
@Transactional
public class Mailings {
    /**
     * An SQL condition: the voter's present address has not been mailed a code. A code with a batch was printed
     * instead.
     */
    static final String NO_MAILED_CODE = "(code_hash is null or batch_id is not null)";

    private static final String ADDRESSED = " from voter where election_id = ? and email is not null and not revoked";

    @Inject
    Elections elections;

    @Inject
    Roll roll;

    @Inject
    Smtp smtp;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    void opened(@Observes ElectionEvent.Opened opened) {
        if (opened.election().admission().byEmail()) {
            sql.update(
                    "insert into mailing (election_id) values (?)",
                    opened.election().id());
            queueInvitations(Audit.SYSTEM, opened.election().id());
        }
    }

    void closing(@Observes ElectionEvent.Closing closing) {
        stop(closing.election(), Message.of("mailFailure.closed"));
    }

    void abandoned(@Observes ElectionEvent.Abandoned abandoned) {
        stop(abandoned.election(), Message.of("mailFailure.cancelled"));
    }

    /** Those who were added, or whose address was corrected, after the opening. */
    int inviteNewcomers(Staff actor, long electionId) {
        holdSending(electionId);
        return queueInvitations(actor.email(), electionId);
    }

    /** For one person who was just added or corrected. Before the opening, the opening invites them. */
    public void inviteIfUninvited(Election election, long voterId, Language language) {
        // The caller's copy may be from before the opening or the close.
        Election held = elections.hold(election.id());
        if (held.admission().byEmail() && held.accepting()) {
            queueFirst(held, NO_MAILED_CODE + " and id = ?", voterId, language);
        }
    }

    void remind(Staff actor, long electionId) {
        remind(actor, electionId, false);
    }

    /**
     * Everyone who was invited is queued. Who has voted is asked only when their turn comes.
     *
     * @param partial also those who have voted on only some of their budgets
     */
    public void remind(Staff actor, long electionId, boolean partial) {
        holdSending(electionId);
        int started = sql.update("""
                update mailing set reminded_at = now(), reminders_sent = 0, reminders_skipped = 0, remind_partial = ?
                where election_id = ? and (reminded_at is null or reminded_at < now() - interval '1 hour')""", partial, electionId);
        if (started == 0) {
            throw Refusal.because("mailing.remindedLately");
        }
        sql.update(
                "insert into queued_mail (voter_id, election_id, kind, due_at) select id, election_id, 'REMINDER', now()"
                        + ADDRESSED + " and not " + NO_MAILED_CODE + " and not " + OptOuts.OPTED_OUT
                        + " on conflict do nothing",
                electionId);
        audit.record(electionId, actor.email(), "reminders-started", "");
    }

    /** Once, to everyone with an address, so that who gets it does not show who voted. Returns how many that is. */
    public int mailResult(Staff actor, long electionId) {
        Election election = elections.hold(electionId);
        if (election.state() != State.PUBLISHED) {
            throw Refusal.because("mailing.unpublished");
        }
        if (election.erasedAt() != null) {
            throw Refusal.because("mailing.erased");
        }
        smtp.require();
        sql.update("insert into mailing (election_id) values (?) on conflict do nothing", electionId);
        if (sql.update(
                        "update mailing set result_mailed_at = now() where election_id = ? and result_mailed_at is null",
                        electionId)
                == 0) {
            throw Refusal.because("mailing.resultMailed");
        }
        int count = sql.update(
                "insert into queued_mail (voter_id, election_id, kind, due_at) select id, election_id, 'RESULT', now()"
                        + ADDRESSED + " and not " + OptOuts.OPTED_OUT + " order by id on conflict do nothing",
                electionId);
        audit.record(electionId, actor.email(), "result-mailed", Message.of("auditAccounts.queued", count));
        return count;
    }

    int retry(Staff actor, long electionId) {
        holdSending(electionId);
        int count = sql.update(
                "update queued_mail set due_at = now(), attempts = 0, reason = '' where election_id = ? and reason <> ''",
                electionId);
        audit.record(electionId, actor.email(), "mail-retried", Message.of("auditAccounts.queued", count));
        return count;
    }

    /** At the help desk. */
    void sendAgain(Staff clerk, long electionId, long voterId) {
        Election election = holdSending(electionId);
        Roll.Person person = roll.person(electionId, voterId);
        if (queueFirst(election, "id = ?", person.voter().id(), election.language()) == 0) {
            throw Refusal.because("mailing.unreachable");
        }
        audit.record(electionId, clerk.email(), "invitation-sent-again", Message.of("auditPeople.voter", voterId));
    }

    /** At a voter's own request, to everyone who shares the address. It is not audited: the time would hint at when they voted. */
    public void resend(long electionId, String email, Language language) {
        Election election = elections.holdUntilClose(electionId);
        if (election.accepting()) {
            EmailAddress.parse(email)
                    .ifPresent(address -> queueFirst(election, "email = any (?)", address.storedForms(), language));
        }
    }

    private int queueInvitations(String actor, long electionId) {
        int count = sql.update(
                "insert into queued_mail (voter_id, election_id, kind, due_at) select id, election_id, 'INVITATION', now()"
                        + ADDRESSED + " and " + NO_MAILED_CODE + " order by id on conflict do nothing",
                electionId);
        audit.record(electionId, actor, "invitations-started", Message.of("auditAccounts.queued", count));
        return count;
    }

    /** Someone is waiting for this one, so it goes ahead of a city's invitations. */
    private int queueFirst(Election election, String condition, Object value, Language language) {
        return sql.update("""
                insert into queued_mail as m (voter_id, election_id, kind, language, due_at)
                select id, election_id, case when %s then 'INVITATION' else 'RESEND' end, ?, 'epoch' %s and %s
                on conflict (voter_id) do update set language = excluded.language, due_at = excluded.due_at,
                    attempts = 0, reason = '', kind = case m.kind when 'INVITATION' then m.kind else excluded.kind end
                """.formatted(NO_MAILED_CODE, ADDRESSED, condition), language.code(), election.id(), value);
    }

    /**
     * Stops all waiting mail. Reminders and requests for a code are deleted, because they hint at when someone voted.
     * Unsent invitations stay, to show who was never invited.
     */
    private void stop(Election election, Message reason) {
        if (!election.admission().byEmail()) {
            return;
        }
        sql.update("delete from queued_mail where election_id = ? and kind <> 'INVITATION'", election.id());
        sql.update("""
                update queued_mail set due_at = null, language = null, attempts = 0, reason = coalesce(nullif(reason, ''), ?)
                where election_id = ?""", reason, election.id());
    }

    private Election holdSending(long electionId) {
        Election election = elections.holdUntilClose(electionId);
        if (!election.admission().byEmail() || !election.accepting()) {
            throw Refusal.because("mailing.notOpen");
        }
        smtp.require();
        return election;
    }
}
