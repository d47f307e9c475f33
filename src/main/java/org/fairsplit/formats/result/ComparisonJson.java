package org.fairsplit.formats.result;

import java.util.Locale;
import org.fairsplit.tally.Comparison;
import org.fairsplit.tally.Funding;

/** A comparison as one line of JSON. What is written reads back as an equal comparison. */
public final class ComparisonJson {
    private ComparisonJson() {}

    public static String write(Comparison comparison) {
        return write(comparison, Provenance.NONE);
    }

    public static String write(Comparison comparison, Provenance provenance) {
        return JsonOut.document(provenance, json -> {
            json.put("funding", comparison.funding().id());
            json.objects("results", comparison.outcomes(), outcome -> new OutcomeWriter(json, outcome).write());
            json.objects("skipped", comparison.skipped(), skipped -> {
                json.put("rule", skipped.rule());
                json.put(
                        "cause", skipped.cause().name().toLowerCase(Locale.ROOT).replace('_', '-'));
                json.put("message", skipped.message());
            });
        });
    }

    /** @throws FormatException if this is not a comparison, or is one in a later format */
    public static Comparison read(String json) {
        JsonIn root = JsonIn.document(json);
        return new Comparison(
                root.at("funding").choice(Funding::fromId),
                root.at("results").list(OutcomeReader::read),
                root.at("skipped")
                        .list(skipped -> new Comparison.Skipped(
                                skipped.at("rule").text(),
                                skipped.at("cause")
                                        .choice(id -> Comparison.Cause.valueOf(
                                                id.toUpperCase(Locale.ROOT).replace('-', '_'))),
                                skipped.at("message").text())));
    }
}
