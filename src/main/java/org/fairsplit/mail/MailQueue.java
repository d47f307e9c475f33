package org.fairsplit.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fairsplit.language.Language;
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

    /** A change that names the lease does nothing if the mail was since requeued, claimed by another or stopped. */
    record Claim(
            long voterId, long electionId, MailKind kind, Optional<Language> language, int attempts, Instant lease) {}

    @Inject
    Sql sql;

    List<Claim> claim() {
        return sql.list(
                """
                with due as materialized (
                    select voter_id, due_at from queued_mail where due_at <= now()
                    order by due_at limit ? for update skip locked
                ), claimed as (
                    update queued_mail m set due_at = now() + make_interval(secs => ?) from due
                    where m.voter_id = due.voter_id returning m.*, due.due_at as was_due
                )
                select voter_id, election_id, kind, coalesce(language, ''), attempts, due_at
                from claimed order by was_due, voter_id""",
                row -> new Claim(
                        row.getLong(1),
                        row.getLong(2),
                        MailKind.valueOf(row.getString(3)),
                        Language.fromCode(row.getString(4)),
                        row.getInt(5),
                        Sql.instant(row, 6)),
                BATCH,
                LEASE.toSeconds());
    }

    /** The mail stays queued if its address was corrected meanwhile. One that the close stopped has gone all the same. */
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
                where voter_id = ? and due_at = ?""", failure.reason(), again, backOff(mail.attempts()).toSeconds(), mail.voterId(), mail.lease());
    }

    /** Hands back mail that was not tried. Having been at the head of the queue, it returns there. */
    void release(List<Claim> untried) {
        for (Claim mail : untried) {
            sql.update(
                    "update queued_mail set due_at = 'epoch' where voter_id = ? and due_at = ?",
                    mail.voterId(),
                    mail.lease());
        }
    }

    void noteOutage(long electionId, String reason) {
        sql.update("update mailing set outage = ? where election_id = ?", reason, electionId);
    }

    /** A minute, doubling up to an hour. */
    private static Duration backOff(int attempts) {
        return Duration.ofMinutes(Math.min(60, 1L << attempts));
    }
}
