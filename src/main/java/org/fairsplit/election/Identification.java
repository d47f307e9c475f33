package org.fairsplit.election;

/** How voters show that they may vote. */
public enum Identification {
    CODES,
    EMAIL,
    ACCOUNTS,
    /** Anyone with the link, once for each browser. */
    LINK,
    /** As {@link #EMAIL}, and people can also put themselves on the roll. */
    REGISTER
}
