package org.fairsplit.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.voters.Roll;
import org.jspecify.annotations.Nullable;

/** What organisers are told about their mail. */
@ApplicationScoped
public class MailReport implements Checklist.Contributor {
    private static final int FAILURES_SHOWN = 50;
    private static final String FAILURES = """
            select coalesce(reference, '') as reference, coalesce(name, '') as name, coalesce(email, '') as email,
                kind, reason, due_at is not null as retrying
            from queued_mail m join voter v on v.id = voter_id
            where m.election_id = ? and reason <> '' and not revoked order by voter_id""";

    public record ResultMail(Instant startedAt, long waiting, long failed) {}

    public record Failure(String reference, String name, String email, String kind, String reason, boolean retrying) {}

    private record Troubled(
            String reference, String name, String email, MailKind kind, Message reason, boolean retrying) {}

    private record Figures(
            long addressed,
            long unaddressed,
            long uninvited,
            long invitationsWaiting,
            long invitationsFailed,
            long remindersWaiting,
            long remindersFailed,
            long waiting,
            long troubled,
            @Nullable Instant remindedAt,
            long remindersSent,
            long remindersSkipped,
            Message outage) {}

    @Inject
    Smtp smtp;

    @Inject
    MailForecast forecast;

    @Inject
    Roll roll;

    @Inject
    OptOuts optOuts;

    @Inject
    Sql sql;

    public MailProgress progress(long electionId) {
        Figures row = sql.one(Figures.class, """
                select counts.*, reminded_at, coalesce(reminders_sent, 0) as reminders_sent,
                    coalesce(reminders_skipped, 0) as reminders_skipped, coalesce(outage, '') as outage
                from (
                    select count(email) as addressed,
                        count(*) filter (where email is null and name is not null) as unaddressed,
                        count(email) filter (where kind is null and %s) as uninvited,
                        count(due_at) filter (where kind = 'INVITATION') as invitations_waiting,
                        count(*) filter (where kind = 'INVITATION' and due_at is null) as invitations_failed,
                        count(due_at) filter (where kind = 'REMINDER') as reminders_waiting,
                        count(*) filter (where kind = 'REMINDER' and due_at is null) as reminders_failed,
                        count(due_at) as waiting, count(*) filter (where reason <> '') as troubled
                    from voter v left join queued_mail on voter_id = id where v.election_id = ? and not revoked
                ) as counts left join mailing on election_id = ?""".formatted(Mailings.NO_MAILED_CODE), electionId, electionId)
                .orElseThrow();
        return new MailProgress(
                row.addressed(),
                row.unaddressed(),
                row.uninvited(),
                new MailProgress.Queued(row.invitationsWaiting(), row.invitationsFailed()),
                new MailProgress.Queued(row.remindersWaiting(), row.remindersFailed()),
                row.waiting(),
                row.troubled(),
                row.remindedAt(),
                row.remindersSent(),
                row.remindersSkipped(),
                Words.say(row.outage()),
                optOuts.count(electionId));
    }

    /** Empty until the result is mailed. */
    Optional<ResultMail> resultMail(long electionId) {
        return sql.one(ResultMail.class, """
                select result_mailed_at as started_at, count(due_at) as waiting, count(voter_id) - count(due_at) as failed
                from mailing m left join queued_mail q on q.election_id = m.election_id and kind = 'RESULT'
                where m.election_id = ? and result_mailed_at is not null group by 1""", electionId);
    }

    List<Failure> firstFailures(long electionId) {
        return sql.all(Troubled.class, FAILURES + " limit ?", electionId, FAILURES_SHOWN).stream()
                .map(mail -> new Failure(
                        mail.reference(),
                        mail.name(),
                        mail.email(),
                        Words.say(mail.kind().label()),
                        Words.say(mail.reason()),
                        mail.retrying()))
                .toList();
    }

    @Transactional
    void exportFailures(long electionId, Consumer<List<Object>> rows) {
        rows.accept(Stream.of(
                        "mailing.numberColumn",
                        "mailing.nameColumn",
                        "mailing.emailColumn",
                        "mailing.mailColumn",
                        "mailing.reasonColumn",
                        "mailing.statusColumn")
                .<Object>map(Words::say)
                .toList());
        sql.each(
                Troubled.class,
                FAILURES,
                mail -> rows.accept(List.of(
                        mail.reference(),
                        mail.name(),
                        mail.email(),
                        Words.say(mail.kind().label()),
                        Words.say(mail.reason()),
                        Words.say("mailing.status", mail.retrying()))),
                electionId);
    }

    @Override
    public List<Checklist.Item> items(Election election) {
        if (!election.admission().byEmail()) {
            return List.of();
        }
        String path = election.staffPath() + "/mail";
        var server = Checklist.Item.of(
                smtp.configured(), Words.say("mailForecast.willGoOut"), Words.say("mailForecast.cannotGoOut"), path);
        List<Checklist.Item> items = new ArrayList<>(List.of(server));
        MailProgress progress = progress(election.id());
        forecast.item(election, progress.addressed(), path).ifPresent(items::add);
        long unaddressed = roll.withoutAnyCode(election);

        if (unaddressed > 0) {
            items.add(new Checklist.Item(
                    Checklist.Status.ADVICE, Words.say("mailForecast.unaddressed", unaddressed), path));
        }
        return items;
    }
}
