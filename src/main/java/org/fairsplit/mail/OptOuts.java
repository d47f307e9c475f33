package org.fairsplit.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.fairsplit.election.Election;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Sql;
import org.fairsplit.voters.Roll;

/** The addresses that want no reminders and no result of an election. Not audited: that log cannot be erased. */
@ApplicationScoped
class OptOuts {
    /** An SQL condition on the table {@code voter}. */
    static final String OPTED_OUT =
            "exists (select from mail_opt_out o where o.election_id = voter.election_id and o.email = voter.email)";

    /** Whom a link was sent to. */
    record Recipient(long electionId, long voterId, String email) {}

    @Inject
    ServerSecret secret;

    @Inject
    Sql sql;

    /** The link gives no way to vote, so it may pass through a mail provider's servers and a proxy's log. */
    String path(Election election, Roll.Person person) {
        return election.path() + "/stop-mail/"
                + token(new Recipient(election.id(), person.voter().id(), person.email()));
    }

    /** Empty for a forged token, and once the address has been corrected or erased. */
    Optional<Recipient> recipient(String token) {
        if (!token.matches("\\d{1,18}-[0-9a-f]+")) {
            return Optional.empty();
        }
        long voterId = Long.parseLong(token.substring(0, token.indexOf('-')));
        return sql.one(
                        Recipient.class,
                        "select election_id, id as voter_id, email from voter where id = ? and email is not null",
                        voterId)
                .filter(found -> MessageDigest.isEqual(token(found).getBytes(UTF_8), token.getBytes(UTF_8)));
    }

    /** The lock makes it wait for an erasure that is under way, and then add nothing. */
    void add(Recipient recipient) {
        sql.update("""
                insert into mail_opt_out (voter_id, election_id, email)
                select id, election_id, email from voter where id = ? and email = ? for key share
                on conflict do nothing""", recipient.voterId(), recipient.email());
    }

    void remove(Recipient recipient) {
        sql.update(
                "delete from mail_opt_out where election_id = ? and email = ?",
                recipient.electionId(),
                recipient.email());
    }

    boolean has(long electionId, String email) {
        return sql.exists("select from mail_opt_out where election_id = ? and email = ?", electionId, email);
    }

    /** People, not addresses. */
    long count(long electionId) {
        return sql.number(
                "select count(*) from voter where election_id = ? and not revoked and " + OPTED_OUT, electionId);
    }

    private String token(Recipient recipient) {
        byte[] hash = secret.hash("opt out", recipient.electionId(), recipient.voterId(), recipient.email());
        return recipient.voterId() + "-" + HexFormat.of().formatHex(hash, 0, 16);
    }
}
