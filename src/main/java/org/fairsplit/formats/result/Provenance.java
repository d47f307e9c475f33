package org.fairsplit.formats.result;

import org.jspecify.annotations.Nullable;

/**
 * Where a result came from. Each part is optional, and left out of the JSON when null.
 *
 * @param file the ballot file, as it was named on the command line
 * @param seconds the time that the count took
 * @param ballotsSha256 of the published ballot file, in hexadecimal
 * @param version of the program that counted
 */
public record Provenance(
        @Nullable String file,
        @Nullable Double seconds,
        @Nullable String ballotsSha256,
        @Nullable String version) {
    public static final Provenance NONE = new Provenance(null, null, null, null);

    /** For a result that is stored and published beside its ballots. */
    public static Provenance published(String ballotsSha256, String version) {
        return new Provenance(null, null, ballotsSha256, version);
    }
}
