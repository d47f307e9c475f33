package org.fairsplit.mail;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.language.Language;
import org.fairsplit.platform.Settings;
import org.fairsplit.platform.Sql;

/** Writes a letter in the organiser's dress: their words, and their logo. */
@ApplicationScoped
class Letters {
    private final Cache<String, byte[]> logos =
            Caffeine.newBuilder().maximumSize(20).build();

    @Inject
    OwnWords ownWords;

    @Inject
    Settings settings;

    @Inject
    Sql sql;

    /** @param code empty in a result's letter */
    Letter write(Election election, MailKind kind, Language language, String name, String to, String code) {
        String logoId = election.logoId();
        byte[] logo = logoId == null
                ? null
                : logos.get(
                        logoId,
                        id -> sql.first("select large from picture where id = ?", row -> row.getBytes(1), id)
                                .orElseThrow());
        return new Letter(
                election,
                kind,
                language,
                name,
                to,
                code,
                settings.publicUrl(),
                ownWords.of(election.id(), kind).in(language),
                logo);
    }
}
