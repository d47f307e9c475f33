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

    /** Plain SQL, because the sender asks for every letter and has no session. */
    public LocalText of(long electionId, MailKind kind) {
        MailKind stored = kind == MailKind.RESEND
                ? MailKind.INVITATION
                : kind == MailKind.PARTIAL_REMINDER ? MailKind.REMINDER : kind;
        return sql.one(
                        LocalText.class,
                        "select words from mail_words where election_id = ? and kind = ?",
                        electionId,
                        stored)
                .orElse(LocalText.EMPTY);
    }

    /** They go into all mail that is sent from now on. */
    @Transactional
    public void change(Staff actor, long electionId, Function<String, TextCommand> byField, Validation validation) {
        elections.hold(electionId);
        Map<MailKind, LocalText> saved = MailWords.of(electionId);
        KINDS.forEach((field, kind) -> MailWords.save(
                electionId,
                kind,
                byField.apply(field).applyTo(saved.getOrDefault(kind, LocalText.EMPTY), field, LONGEST, validation)));
        validation.requireValid();
        audit.record(electionId, actor.email(), "mail-words-changed", "");
    }

    void copy(@Observes ElectionEvent.Copied copied) {
        sql.update(
                "insert into mail_words (election_id, kind, words) select ?, kind, words from mail_words where election_id = ?",
                copied.copyId(),
                copied.source().id());
    }
}
