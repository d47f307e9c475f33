package org.fairsplit.voters;

import java.nio.ByteBuffer;
import org.fairsplit.platform.Tokens;

/**
 * Someone who may vote.
 *
 * @param district empty for someone who gets only the budgets that are for everyone
 * @param codeMark the start of the hash of the code that they came in with, in hexadecimal; empty without a code
 */
public record Voter(long id, String district, String codeMark) {
    public Voter(long id, String district) {
        this(id, district, "");
    }

    /** A random id, since the sequence would show the order of arrival. It is above the sequence, and exact in JSON. */
    public static long unorderedId() {
        return (1L << 52) | (ByteBuffer.wrap(Tokens.randomBytes(Long.BYTES)).getLong() >>> 12);
    }
}
