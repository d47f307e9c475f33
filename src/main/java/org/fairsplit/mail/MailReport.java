package org.fairsplit.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.Roll;

/** What organisers are told about their mail. */
@ApplicationScoped
public class MailReport implements Checklist.Contributor {
    private static final int FAILURES_SHOWN = 50;
    private static final String FAILURES = """
            select coalesce(reference, ''), coalesce(name, ''), coalesce(email, ''), kind, reason, due_at is not null
            from queued_mail m join voter v on v.id = voter_id
            where m.election_id = ? and reason <> '' and not revoked order by voter_id""";

    public record ResultMail(Instant startedAt, long waiting, long failed) {}

    public record Failure(String reference, String name, String email, String kind, String reason, boolean retrying) {}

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
        return sql.first(
                        """
                        select counts.*, reminded_at, reminders_sent, reminders_skipped, coalesce(outage, '') from (
                            select count(email), count(*) filter (where email is null and name is not null),
                                count(email) filter (where kind is null and %s),
                                count(due_at) filter (where kind = 'INVITATION'),
                                count(*) filter (where kind = 'INVITATION' and due_at is null),
                                count(due_at) filter (where kind = 'REMINDER'),
                                count(*) filter (where kind = 'REMINDER' and due_at is null),
                                count(due_at), count(*) filter (where reason <> '')
                            from voter v left join queued_mail on voter_id = id where v.election_id = ? and not revoked
                        ) as counts left join mailing on election_id = ?""".formatted(Mailings.NO_MAILED_CODE),
                        row -> new MailProgress(
                                row.getLong(1),
                                row.getLong(2),
                                row.getLong(3),
                                new MailProgress.Queued(row.getLong(4), row.getLong(5)),
                                new MailProgress.Queued(row.getLong(6), row.getLong(7)),
                                row.getLong(8),
                                row.getLong(9),
                                row.getObject(10) == null ? null : Sql.instant(row, 10),
                                row.getLong(11),
                                row.getLong(12),
                                row.getString(13),
                                optOuts.count(electionId)),
                        electionId,
                        electionId)
                .orElseThrow();
    }

    /** Empty until the result is mailed. */
    Optional<ResultMail> resultMail(long electionId) {
        return sql.first("""
                select result_mailed_at, count(due_at), count(voter_id) - count(due_at)
                from mailing m left join queued_mail q on q.election_id = m.election_id and kind = 'RESULT'
                where m.election_id = ? and result_mailed_at is not null group by 1""", row -> new ResultMail(Sql.instant(row, 1), row.getLong(2), row.getLong(3)), electionId);
    }

    List<Failure> firstFailures(long electionId) {
        return sql.list(FAILURES + " limit ?", MailReport::failure, electionId, FAILURES_SHOWN);
    }

    @Transactional
    void exportFailures(long electionId, Consumer<List<Object>> rows) {
        rows.accept(List.of("number", "name", "email", "mail", "reason", "status"));
        sql.forEach(
                FAILURES,
                row -> {
                    Failure failure = failure(row);
                    rows.accept(List.of(
                            failure.reference(),
                            failure.name(),
                            failure.email(),
                            failure.kind(),
                            failure.reason(),
                            failure.retrying() ? "will be tried again" : "failed"));
                },
                electionId);
    }

    @Override
    public List<Checklist.Item> items(Election election) {
        if (!election.admission().byEmail()) {
            return List.of();
        }
        String path = election.staffPath() + "/mail";
        var server = Checklist.Item.of(
                smtp.configured(),
                "Invitations will go out by e-mail when voting opens.",
                "No mail server is set up, so invitations cannot be sent.",
                path);
        List<Checklist.Item> items = new ArrayList<>(List.of(server));
        MailProgress progress = progress(election.id());
        forecast.item(election, progress.addressed(), path).ifPresent(items::add);
        long unaddressed = roll.withoutAnyCode(election);
        String advice = String.format(
                Locale.UK,
                "%,d %s no e-mail address, and will get no invitation. You can print slips for them.",
                unaddressed,
                unaddressed == 1 ? "person on the roll has" : "people on the roll have");
        if (unaddressed > 0) {
            items.add(new Checklist.Item(Checklist.Status.ADVICE, advice, path));
        }
        return items;
    }

    private static Failure failure(ResultSet row) throws SQLException {
        return new Failure(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                MailKind.valueOf(row.getString(4)).label(),
                row.getString(5),
                row.getBoolean(6));
    }
}
