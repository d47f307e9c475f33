package org.fairsplit.formats.result;

import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Outcome;
import org.fairsplit.tally.Purse;

/** An outcome as one line of JSON. What is written reads back as an equal outcome. */
public final class ResultJson {
    private ResultJson() {}

    public static String write(Outcome outcome) {
        return write(outcome, Provenance.NONE);
    }

    public static String write(Outcome outcome, Provenance provenance) {
        return JsonOut.document(provenance, json -> new OutcomeWriter(json, outcome).write());
    }

    /** The result of a contest with no ballots, or only blank ones: nothing is spent. It is no outcome, and cannot be read as one. */
    public static String writeWithoutBallots(Contest contest, String rule, Funding funding, Provenance provenance) {
        Purse purse = contest.purse();
        return JsonOut.document(provenance, json -> {
            json.put("rule", rule);
            json.put("funding", funding.id());
            json.put("ballots", 0);
            json.put("blankBallots", contest.profile().blank());
            if (purse != null) {
                json.put("decimals", purse.decimals());
                json.put("budget", purse.format(purse.budget()));
                json.put("unspent", purse.format(purse.budget()));
            }
            json.objects("projects", contest.projects(), project -> {
                json.put("id", project.id());
                json.put("name", project.name());
                json.put("cost", purse == null || project.cost() == null ? null : purse.format(project.cost()));
                json.put("share", 0.0);
                json.put("amount", purse == null ? null : purse.format(0));
                json.put("funded", false);
            });
        });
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
