package org.fairsplit.mail;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How far an election's mail has got. People who were struck off are left out.
 *
 * @param troubled mail of any kind that was refused or deferred
 * @param outage why the mail server takes nothing, or an empty text
 * @param optedOut people whose address gets no reminders and no result
 */
public record MailProgress(
        long addressed,
        long unaddressed,
        long uninvited,
        Queued invitations,
        Queued reminders,
        long waiting,
        long troubled,
        @Nullable Instant remindedAt,
        long remindersSent,
        long remindersSkipped,
        String outage,
        long optedOut) {
    public record Queued(long waiting, long failed) {}

    /** @deprecated Give every component. */
    @Deprecated
    public MailProgress(
            long addressed,
            long unaddressed,
            long uninvited,
            Queued invitations,
            Queued reminders,
            long waiting,
            long troubled,
            @Nullable Instant remindedAt,
            long remindersSent,
            long remindersSkipped,
            String outage) {
        this(
                addressed,
                unaddressed,
                uninvited,
                invitations,
                reminders,
                waiting,
                troubled,
                remindedAt,
                remindersSent,
                remindersSkipped,
                outage,
                0);
    }

    long subscribed() {
        return addressed - optedOut;
    }

    public long invited() {
        return addressed - uninvited - invitations.waiting() - invitations.failed();
    }
}
