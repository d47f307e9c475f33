package org.fairsplit.voters;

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
}
