package org.fairsplit.voters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.fairsplit.election.Election;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Sql;
import org.fairsplit.platform.Tokens;
import org.fairsplit.platform.TypedCode;

/** Single-voter codes: 60 random bits each, stored only as keyed hashes. */
@ApplicationScoped
public class VotingCodes {
    public static final int LENGTH = 12;

    @Inject
    ServerSecret secret;

    @Inject
    Sql sql;

    public byte[] hash(long electionId, String code) {
        return secret.hash("code", electionId, code);
    }

    /** Looking a code up spends nothing. */
    public Optional<Voter> find(Election election, String typed) {
        return sql.one(
                Voter.class,
                "select id, district, left(encode(code_hash, 'hex'), 16) as code_mark from voter"
                        + " where code_hash = ? and election_id = ? and not revoked",
                hash(election.id(), TypedCode.normalise(typed)),
                election.id());
    }

    /** The old code stops working. The voter stays the same, so a new code is no second vote. */
    @Transactional(Transactional.TxType.MANDATORY)
    public String replace(Election election, long voterId) {
        String code = TypedCode.of(Tokens.randomBytes(LENGTH), LENGTH);
        sql.update(
                "update voter set code_hash = ?, batch_id = null where id = ? and election_id = ?",
                hash(election.id(), code),
                voterId,
                election.id());
        return TypedCode.grouped(code);
    }
}
