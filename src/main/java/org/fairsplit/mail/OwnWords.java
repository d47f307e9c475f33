package org.fairsplit.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.function.Function;
import org.fairsplit.access.Staff;
import org.fairsplit.audit.Audit;
import org.fairsplit.election.ElectionEvent;
import org.fairsplit.election.Elections;
import org.fairsplit.election.commands.TextCommand;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.LocalTexts;
import org.fairsplit.platform.Sql;
import org.fairsplit.web.Validation;

/** What an organiser adds to each kind of mail, as plain text. */
@ApplicationScoped
public class OwnWords {
    /** By the name of their field. A code that is sent again has the invitation's words. */
    public static final Map<String, MailKind> KINDS =
            Map.of("invitation", MailKind.INVITATION, "reminder", MailKind.REMINDER, "result", MailKind.RESULT);

    private static final int LONGEST = 2000;

    @Inject
    Elections elections;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    public LocalText of(long electionId, MailKind kind) {
        MailKind stored = kind == MailKind.RESEND
                ? MailKind.INVITATION
                : kind == MailKind.PARTIAL_REMINDER ? MailKind.REMINDER : kind;
        return sql.first(
                        "select words from mail_words where election_id = ? and kind = ?",
                        row -> LocalTexts.fromJson(row.getString(1)),
                        electionId,
                        stored)
                .orElse(LocalText.EMPTY);
    }

    /** They go into all mail that is sent from now on. */
    @Transactional
    public void change(Staff actor, long electionId, Function<String, TextCommand> byField, Validation validation) {
        elections.hold(electionId);
        KINDS.forEach((field, kind) -> sql.update(
                "insert into mail_words values (?, ?, ?::jsonb) on conflict (election_id, kind) do update set words = excluded.words",
                electionId,
                kind,
                LocalTexts.toJson(byField.apply(field).applyTo(of(electionId, kind), field, LONGEST, validation))));
        validation.requireValid();
        audit.record(electionId, actor.email(), "mail-words-changed", "");
    }

    void copy(@Observes ElectionEvent.Copied copied) {
        sql.update(
                "insert into mail_words select ?, kind, words from mail_words where election_id = ?",
                copied.copyId(),
                copied.source().id());
    }
}
