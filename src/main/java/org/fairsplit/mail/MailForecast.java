package org.fairsplit.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;

/** Tells organisers whether their mail will get out in time. */
@ApplicationScoped
public class MailForecast {
    /** An ordinary mailbox may stop sending at about this many a day. */
    private static final int MAILS_OF_A_MAILBOX = 500;

    private record Backlog(long waiting, long failed, long waitingInAll, String outage) {}

    @Inject
    Smtp smtp;

    @Inject
    Allowance allowance;

    @Inject
    Sql sql;

    /** While voting is open: what keeps people from getting their codes. */
    public List<String> warnings(Election election) {
        if (!election.admission().byEmail() || !election.accepting()) {
            return List.of();
        }
        Backlog backlog = backlog(election);
        List<String> warnings = new ArrayList<>();
        if (backlog.waiting() > 0 && (!smtp.configured() || !backlog.outage().isEmpty())) {
            warnings.add(count(backlog.waiting(), "mail is", "mails are") + " waiting, because "
                    + (smtp.configured()
                            ? "the mail server is not taking mail. Sending goes on by itself when it does."
                            : "no mail server is set up."));
        }
        if (backlog.failed() > 0) {
            warnings.add(count(backlog.failed(), "invitation", "invitations") + " could not be sent.");
        }
        lateness(election, backlog).ifPresent(warnings::add);
        return warnings;
    }

    /** While voting is open: how long the sending rate holds the waiting mail up. Empty if it hardly does. */
    public String pace(Election election) {
        Backlog backlog = backlog(election);
        Duration time = timeFor(backlog);
        if (!election.accepting() || backlog.waiting() == 0 || time.toMinutes() == 0) {
            return "";
        }
        return lateness(election, backlog)
                .orElse(atTheRate() + "the last waiting mail goes out in about " + inWords(time) + ".");
    }

    /** Before the opening: whether so many invitations fit between then and the close. */
    Optional<Checklist.Item> item(Election election, long invitations, String path) {
        if (!smtp.configured()) {
            return Optional.empty();
        }
        if (!smtp.rate().stated() && invitations > MAILS_OF_A_MAILBOX) {
            return Optional.of(new Checklist.Item(
                    Checklist.Status.ADVICE,
                    "The mail server’s daily limit is not known, and " + count(invitations, "invitation", "invitations")
                            + " may exceed it. Ask whoever runs this server to set FAIRSPLIT_SMTP_RATE.",
                    path));
        }
        Duration time = smtp.rate().timeFor(invitations);
        if (time.toMinutes() == 0) {
            return Optional.empty();
        }
        Instant opening = Collections.max(List.of(sql.now(), election.terms().opensAt()));
        Duration voting = Duration.between(opening, election.terms().closesAt());
        String takes = atTheRate() + count(invitations, "invitation", "invitations") + " take about " + inWords(time);
        if (time.compareTo(voting) >= 0) {
            return Optional.of(new Checklist.Item(
                    Checklist.Status.ADVICE,
                    takes + ", so the roll cannot be mailed before the close. Close later, or ask for a higher limit.",
                    path));
        }
        return Optional.of(
                time.multipliedBy(2).compareTo(voting) > 0
                        ? new Checklist.Item(
                                Checklist.Status.ADVICE,
                                takes + ", which leaves the last people little time to vote.",
                                path)
                        : new Checklist.Item(Checklist.Status.DONE, takes + ".", path));
    }

    private Optional<String> lateness(Election election, Backlog backlog) {
        Duration time = timeFor(backlog);
        return backlog.waiting() == 0
                        || sql.now().plus(time).isBefore(election.terms().closesAt())
                ? Optional.empty()
                : Optional.of(atTheRate() + "the waiting mail takes about " + inWords(time)
                        + ", so some cannot go out before the close. Extend the deadline, or ask for a higher limit.");
    }

    /** All elections share the rate. */
    private Duration timeFor(Backlog backlog) {
        return allowance.waitingTime(smtp.rate()).plus(smtp.rate().timeFor(backlog.waitingInAll()));
    }

    private Backlog backlog(Election election) {
        return sql.first(
                        """
                        select count(due_at), count(*) filter (where due_at is null and kind = 'INVITATION'),
                            (select count(*) from queued_mail where due_at is not null),
                            coalesce((select outage from mailing where election_id = ?), '')
                        from queued_mail m join voter v on v.id = voter_id where m.election_id = ? and not revoked""",
                        row -> new Backlog(row.getLong(1), row.getLong(2), row.getLong(3), row.getString(4)),
                        election.id(),
                        election.id())
                .orElseThrow();
    }

    private String atTheRate() {
        return "At the mail server’s limit of " + smtp.rate().inWords() + ", ";
    }

    private static String inWords(Duration time) {
        long minutes = (time.toSeconds() + 59) / 60;
        if (minutes < 120) {
            return count(minutes, "minute", "minutes");
        }
        long hours = (minutes + 30) / 60;
        return hours < 48 ? count(hours, "hour", "hours") : count((hours + 12) / 24, "day", "days");
    }

    private static String count(long number, String one, String several) {
        return String.format(Locale.UK, "%,d %s", number, number == 1 ? one : several);
    }
}
