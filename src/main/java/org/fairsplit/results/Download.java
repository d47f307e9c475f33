package org.fairsplit.results;

/**
 * One of a published budget's files.
 *
 * @param name such as {@code ballots.pb}, {@code receipts.txt} or {@code result.json}
 * @param savedAs the name that a browser gives it, which tells one budget's files from another's
 * @param path its public address, without the host
 */
public record Download(String name, String savedAs, String mediaType, String path) {}
