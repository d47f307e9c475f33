package org.fairsplit.election;

/** How voters show that they may vote. */
public enum Identification {
    CODES,
    EMAIL,
    ACCOUNTS
}
