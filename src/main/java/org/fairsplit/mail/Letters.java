package org.fairsplit.mail;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.language.Language;
import org.fairsplit.platform.Settings;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.Roll;
import org.fairsplit.voters.matching.Identifiers;

/** Writes a letter in the organiser's dress: their words, and their logo. */
@ApplicationScoped
class Letters {
    private final Cache<String, byte[]> logos =
            Caffeine.newBuilder().maximumSize(20).build();

    @Inject
    OwnWords ownWords;

    @Inject
    OptOuts optOuts;

    @Inject
    Settings settings;

    @Inject
    Sql sql;

    /** @param code empty in a result's letter */
    Letter write(Election election, MailKind kind, Language language, Roll.Person person, String code) {
        String logoId = election.logoId();
        byte[] logo = logoId == null
                ? null
                : logos.get(
                        logoId,
                        id -> sql.one(byte[].class, "select large from picture where id = ?", id)
                                .orElseThrow());
        return new Letter(
                election,
                kind,
                language,
                person.name(),
                person.email(),
                code,
                settings.publicUrl(),
                ownWords.of(election.id(), kind).in(language),
                logo,
                addressee(election, person),
                kind.optional()
                        ? settings.publicUrl() + optOuts.path(election, person) + "?lang=" + language.code()
                        : "");
    }

    /** The name. A number can be private, so it is shown only where the name does not tell a household apart. */
    private String addressee(Election election, Roll.Person person) {
        String name = Identifiers.isName(person.name()) ? person.name() : "";
        boolean ambiguous = !person.reference().isEmpty()
                && sql.exists(
                        "select from voter where election_id = ? and email = ? and id <> ? and not revoked and ? in ('', name)",
                        election.id(),
                        person.email(),
                        person.voter().id(),
                        name);
        if (!ambiguous) {
            return name;
        }
        return name.isEmpty() ? person.reference() : name + ", " + person.reference();
    }
}
