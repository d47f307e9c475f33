package org.fairsplit.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;

/** Tells organisers whether their mail will get out in time. */
@ApplicationScoped
public class MailForecast {
    /** An ordinary mailbox may stop sending at about this many a day. */
    private static final int MAILS_OF_A_MAILBOX = 500;

    private record Backlog(long waiting, long failed, long waitingInAll, boolean outage) {}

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
        if (backlog.waiting() > 0 && (!smtp.configured() || backlog.outage())) {
            warnings.add(
                    Words.say(smtp.configured() ? "mailForecast.outage" : "mailForecast.noServer", backlog.waiting()));
        }
        if (backlog.failed() > 0) {
            warnings.add(Words.say("mailForecast.failed", backlog.failed()));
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
                .orElse(Words.say("mailForecast.pace", smtp.rate().inWords(), inWords(time)));
    }

    /** Before the opening: whether so many invitations fit between then and the close. */
    Optional<Checklist.Item> item(Election election, long invitations, String path) {
        if (!smtp.configured()) {
            return Optional.empty();
        }
        if (!smtp.rate().stated() && invitations > MAILS_OF_A_MAILBOX) {
            return Optional.of(new Checklist.Item(
                    Checklist.Status.ADVICE, Words.say("mailForecast.rateUnknown", invitations), path));
        }
        Duration time = smtp.rate().timeFor(invitations);
        if (time.toMinutes() == 0) {
            return Optional.empty();
        }
        Instant opening = Collections.max(List.of(sql.now(), election.terms().opensAt()));
        Duration voting = Duration.between(opening, election.terms().closesAt());
        boolean tight = time.multipliedBy(2).compareTo(voting) > 0;
        String key = time.compareTo(voting) >= 0
                ? "mailForecast.tooSlow"
                : tight ? "mailForecast.tight" : "mailForecast.inTime";
        return Optional.of(new Checklist.Item(
                tight ? Checklist.Status.ADVICE : Checklist.Status.DONE,
                Words.say(key, smtp.rate().inWords(), invitations, inWords(time)),
                path));
    }

    private Optional<String> lateness(Election election, Backlog backlog) {
        Duration time = timeFor(backlog);
        return backlog.waiting() == 0
                        || sql.now().plus(time).isBefore(election.terms().closesAt())
                ? Optional.empty()
                : Optional.of(Words.say("mailForecast.late", smtp.rate().inWords(), inWords(time)));
    }

    /** All elections share the rate. */
    private Duration timeFor(Backlog backlog) {
        return allowance.waitingTime(smtp.rate()).plus(smtp.rate().timeFor(backlog.waitingInAll()));
    }

    private Backlog backlog(Election election) {
        return sql.one(Backlog.class, """
                select count(due_at) as waiting, count(*) filter (where due_at is null and kind = 'INVITATION') as failed,
                    (select count(*) from queued_mail where due_at is not null) as waiting_in_all,
                    exists (select from mailing where election_id = ? and outage <> '') as outage
                from queued_mail m join voter v on v.id = voter_id where m.election_id = ? and not revoked""", election.id(), election.id()).orElseThrow();
    }

    private static Message inWords(Duration time) {
        long minutes = (time.toSeconds() + 59) / 60;
        if (minutes < 120) {
            return Message.of("mailForecast.minutes", minutes);
        }
        long hours = (minutes + 30) / 60;
        return hours < 48
                ? Message.of("mailForecast.hours", hours)
                : Message.of("mailForecast.days", (hours + 12) / 24);
    }
}
