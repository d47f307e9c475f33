package org.fairsplit.formats.result;

import org.fairsplit.tally.Outcome;

/** An outcome as one line of JSON. What is written reads back as an equal outcome. */
public final class ResultJson {
    private ResultJson() {}

    public static String write(Outcome outcome) {
        return write(outcome, Provenance.NONE);
    }

    public static String write(Outcome outcome, Provenance provenance) {
        return JsonOut.document(provenance, json -> new OutcomeWriter(json, outcome).write());
    }

    /** @throws FormatException if this is not a result, or is one in a later format */
    public static Outcome read(String json) {
        return OutcomeReader.read(JsonIn.document(json));
    }

    /** @throws FormatException as {@link #read} does */
    public static Provenance provenance(String json) {
        JsonIn root = JsonIn.document(json);
        return new Provenance(
                root.optional("file", JsonIn::text),
                root.optional("seconds", JsonIn::number),
                root.optional("ballotsSha256", JsonIn::text),
                root.optional("version", JsonIn::text));
    }
}
