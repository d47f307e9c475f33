package org.fairsplit.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import java.util.Objects;
import org.fairsplit.election.Election;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.TypedCode;
import org.fairsplit.voters.VotingCodes;

/** A mailed code is worked out again for every mail, so it is always the same one and is stored nowhere. */
@ApplicationScoped
class MailedCodes {
    @Inject
    ServerSecret secret;

    @Inject
    VotingCodes codes;

    @Inject
    Sql sql;

    @Inject
    TransactionSynchronizationRegistry transaction;

    /** The code works from now on, unless voting has just ended or the address has just been corrected. */
    @Transactional
    String issue(Election election, long voterId, String email) {
        byte[] salt = Objects.requireNonNull(election.salt(), "The box is sealed");
        String code = TypedCode.of(secret.hash("mailed code", salt, voterId, email), VotingCodes.LENGTH);
        byte[] hash = codes.hash(election.id(), code);
        // Writes only if the hash changes. Each write moves the row, and so would show who had asked for a code last.
        int written = sql.update("""
                update voter set code_hash = ?, batch_id = null
                where id = ? and email = ? and code_hash is distinct from ?""", hash, voterId, email, hash);
        // Asked afterwards, since the write may have waited for the seal, whose order of rows it would disturb.
        if (written > 0
                && !sql.exists(
                        "select from election where id = ? and state = 'OPEN' and closes_at > clock_timestamp()",
                        election.id())) {
            transaction.setRollbackOnly();
        }
        return TypedCode.grouped(code);
    }
}
