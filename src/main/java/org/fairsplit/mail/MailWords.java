package org.fairsplit.mail;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairsplit.language.LocalText;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;

/** An organiser's words in one kind of mail. */
@Entity
@IdClass(MailWords.Key.class)
class MailWords extends PanacheEntityBase {
    record Key(long electionId, MailKind kind) {}

    @Id
    long electionId;

    @Id
    @Enumerated(EnumType.STRING)
    MailKind kind;

    @JdbcTypeCode(SqlTypes.JSON)
    LocalText words;

    static Map<MailKind, LocalText> of(long electionId) {
        return MailWords.<MailWords>list("electionId", electionId).stream()
                .collect(Collectors.toMap(saved -> saved.kind, saved -> saved.words));
    }

    /** In one statement, so that a form that is sent twice at once does not fail. */
    static void save(long electionId, MailKind kind, LocalText words) {
        getEntityManager()
                .createQuery("""
                insert into MailWords (electionId, kind, words) values (?1, ?2, ?3)
                on conflict (electionId, kind) do update set words = excluded.words""")
                .setParameter(1, electionId)
                .setParameter(2, kind)
                .setParameter(3, words)
                .executeUpdate();
    }
}
