package org.fairsplit.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.fairsplit.language.Words;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the audit log. An entry joins the caller's transaction, so it exists exactly when the change does.
 * Never give it a code, a ranking or a voter's name: it cannot be erased.
 */
@ApplicationScoped
public class Audit {
    /** The actor of what happens by the clock. */
    public static final String SYSTEM = "Fairsplit";

    public static final int PAGE_SIZE = 100;

    private record Exported(
            long id,
            Instant at,
            String election,
            String actor,
            String action,
            String detail,
            String reason,
            boolean announced) {}

    @Inject
    Sql sql;

    /** Streams a header and then every entry of one election, or of all, oldest first. */
    @Transactional
    public void export(@Nullable Long electionId, Consumer<List<Object>> rows) {
        rows.accept(List.of("entry", "time", "election", "actor", "action", "detail", "reason", "public"));
        sql.each(
                Exported.class,
                """
                select id, at, coalesce(election_id::text, '') as election, actor, action, detail, reason, announced
                from audit_entry where ?::bigint is null or election_id = ? order by id""",
                row -> rows.accept(List.of(
                        row.id(),
                        row.at(),
                        row.election(),
                        row.actor(),
                        row.action(),
                        row.detail(),
                        row.reason(),
                        row.announced() ? "yes" : "no")),
                electionId,
                electionId);
    }

    @Transactional
    public void record(@Nullable Long electionId, String actor, String action, Message facts) {
        AuditEntry entry = AuditEntry.of(electionId, actor, action, facts.english());
        entry.facts = Words.toStored(facts);
        entry.persist();
    }

    /** @param detail a name or a value, with no words of ours */
    @Transactional
    public void record(@Nullable Long electionId, String actor, String action, String detail) {
        AuditEntry.of(electionId, actor, action, detail).persist();
    }

    /** Also shown in the election's public log, as the message {@code log.ACTION}, without the actor. */
    @Transactional
    public void announce(long electionId, String actor, String action, String detail, String reason) {
        AuditEntry entry = AuditEntry.of(electionId, actor, action, detail);
        entry.reason = reason;
        entry.announced = true;
        entry.persist();
    }

    public List<AuditEntry> announced(long electionId) {
        return AuditEntry.list("electionId = ?1 and announced = true order by id", electionId);
    }

    /** A page of one election's entries, or of all, newest first and older than the given entry. */
    public List<AuditEntry> before(@Nullable Long electionId, long entryId) {
        var query = electionId == null
                ? AuditEntry.<AuditEntry>find("id < ?1 order by id desc", entryId)
                : AuditEntry.<AuditEntry>find("id < ?1 and electionId = ?2 order by id desc", entryId, electionId);
        return query.page(0, PAGE_SIZE).list();
    }
}
