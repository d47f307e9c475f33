package org.fairsplit.voters;

/** Someone who may vote. An empty district gets only the budgets that are for everyone. */
public record Voter(long id, String district) {}
