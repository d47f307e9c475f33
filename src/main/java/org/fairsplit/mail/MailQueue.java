package org.fairsplit.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.fairsplit.platform.Sql;

/**
 * The sender's side of the queue. Claiming a mail moves its due time on, so other nodes leave it alone, and it comes
 * back by itself if its node dies. No transaction is open while the mail server is spoken to.
 */
@ApplicationScoped
class MailQueue {
    static final Duration LEASE = Duration.ofMinutes(1);
    /** With {@link #backOff}, about a day. */
    static final int MOST_ATTEMPTS = 30;

    private static final int BATCH = 25;

    /** The lease is the due time that claiming set. Updates match on it, so they skip mail that has changed since. */
    record Claim(long voterId, long electionId, MailKind kind, String language, int attempts, Instant lease) {
        /** Only mail that someone is waiting for names a language. */
        boolean inBulk() {
            return language.isEmpty();
        }
    }

    @Inject
    Sql sql;

    List<Claim> claim() {
        return sql.all(Claim.class, """
                with due as materialized (
                    select voter_id, due_at from queued_mail where due_at <= now()
                    order by due_at limit ? for update skip locked
                ), claimed as (
                    update queued_mail m set due_at = now() + make_interval(secs => ?) from due
                    where m.voter_id = due.voter_id returning m.*, due.due_at as was_due
                )
                select voter_id, election_id, kind, coalesce(language, '') as language, attempts, due_at as lease
                from claimed order by was_due, voter_id""", BATCH, LEASE.toSeconds());
    }

    /** Whether all that allowed this mail still holds, as one moment saw it. */
    boolean stillDue(Claim mail, String address) {
        return sql.exists(
                """
                select from queued_mail m join voter on voter.id = voter_id join election e on e.id = m.election_id
                where voter_id = ? and due_at = ? and email = ? and not revoked and not (? and %s)
                    and (m.kind = 'RESULT' or state = 'OPEN' and closes_at > clock_timestamp())""".formatted(OptOuts.OPTED_OUT),
                mail.voterId(),
                mail.lease(),
                address,
                mail.kind().optional());
    }

    /** Removes the mail, even if the close stopped it meanwhile. It stays queued if its address was just corrected. */
    void sent(Claim mail, String address) {
        sql.update("""
                with gone as (
                    delete from queued_mail using voter
                    where voter_id = ? and id = voter_id and email = ? and (due_at = ? or due_at is null)
                    returning voter.election_id, kind
                )
                update mailing m set outage = '', reminders_sent = reminders_sent + (kind = 'REMINDER')::integer
                from gone where m.election_id = gone.election_id and (kind = 'REMINDER' or outage <> '')""", mail.voterId(), address, mail.lease());
    }

    void notNeeded(Claim mail) {
        sql.update("""
                with gone as (delete from queued_mail where voter_id = ? and due_at = ? returning election_id, kind)
                update mailing m set reminders_skipped = reminders_skipped + 1
                from gone where m.election_id = gone.election_id and kind = 'REMINDER'""", mail.voterId(), mail.lease());
    }

    void failed(Claim mail, Undelivered failure) {
        boolean again = failure.why() != Undelivered.Cause.PERMANENT && mail.attempts() + 1 < MOST_ATTEMPTS;
        sql.update("""
                update queued_mail set attempts = attempts + 1, reason = ?,
                    due_at = case when ? then now() + make_interval(secs => ?) end
                where voter_id = ? and due_at = ?""", failure.stored(), again, backOff(mail.attempts()).toSeconds(), mail.voterId(), mail.lease());
    }

    /** The fault is not this mail's. It loses no attempt, and goes to the back so that it cannot block others. */
    void postpone(Claim mail) {
        sql.update(
                "update queued_mail set due_at = now() where voter_id = ? and due_at = ?",
                mail.voterId(),
                mail.lease());
    }

    /** Takes back a failure for good, unless the close has stopped the mail: the fault turned out to be the server's. */
    void revive(Claim mail) {
        sql.update("""
                update queued_mail m set due_at = now() + make_interval(secs => ?) from election e
                where voter_id = ? and due_at is null and attempts < ? and e.id = m.election_id
                    and (m.kind = 'RESULT' or e.state = 'OPEN' and e.closes_at > now())""", backOff(mail.attempts()).toSeconds(), mail.voterId(), MOST_ATTEMPTS);
    }

    /** Hands back mail that was not tried, to the head of the queue where it came from. */
    void release(List<Claim> untried) {
        for (Claim mail : untried) {
            sql.update(
                    "update queued_mail set due_at = 'epoch' where voter_id = ? and due_at = ?",
                    mail.voterId(),
                    mail.lease());
        }
    }

    boolean remindsPartial(long electionId) {
        return sql.exists("select from mailing where election_id = ? and remind_partial", electionId);
    }

    /** For every election whose mail is waiting. */
    void noteOutage(Undelivered outage) {
        sql.update("""
                update mailing m set outage = ?
                where exists (select from queued_mail where election_id = m.election_id and due_at is not null)""", outage.stored());
    }

    /** A minute, doubling up to an hour. */
    private static Duration backOff(int attempts) {
        return Duration.ofMinutes(Math.min(60, 1L << attempts));
    }
}
