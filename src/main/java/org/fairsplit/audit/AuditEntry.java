package org.fairsplit.audit;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.hibernate.annotations.Generated;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity
@Immutable
public class AuditEntry extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public Long id;

    @Generated
    public Instant at;

    public @Nullable Long electionId;
    public String actor;
    public String action;
    public String detail;
    public String reason;
    public boolean announced;

    @Nullable
    String facts;

    /** The actor, for whoever reads the log now. The two that are neither people nor Fairsplit are stored in English. */
    public Message who() {
        return switch (actor) {
            case "Identity provider" -> Message.of("auditAccounts.provider");
            case "Command line" -> Message.of("auditAccounts.commandLine");
            default -> Message.verbatim(actor);
        };
    }

    /** The detail, for whoever reads the log now. */
    public Message details() {
        return facts == null ? Message.verbatim(detail) : Words.fromStored(facts);
    }

    static AuditEntry of(@Nullable Long electionId, String actor, String action, String detail) {
        var entry = new AuditEntry();
        entry.electionId = electionId;
        entry.actor = actor;
        entry.action = action;
        entry.detail = detail;
        entry.reason = "";
        return entry;
    }
}
