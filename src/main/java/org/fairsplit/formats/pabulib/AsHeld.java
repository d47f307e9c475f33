package org.fairsplit.formats.pabulib;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;
import org.jspecify.annotations.Nullable;

/**
 * How a Pabulib file says that its vote was counted, always with whole funding.
 *
 * @param warning null unless the file's rule is one that we lack
 */
public record AsHeld(Rule rule, long threshold, @Nullable String warning) {
    /** What stands for it where a rule is named. */
    public static final String ID = "as-held";

    private static final String THRESHOLD = "min_project_score_threshold";
    private static final Map<String, String> RULES = Map.of(
            "greedy",
            "greedy",
            "greedy-threshold",
            "greedy",
            "greedy-no-skip",
            "greedy-stop",
            "equalshares/add1",
            "equal-shares");

    /** @throws FormatException if the file is not Pabulib, or its threshold is no number */
    public static AsHeld of(ElectionFile file) {
        if (!file.metadata().containsKey("vote_type")) {
            throw new FormatException(
                    "Only a Pabulib file says how its vote was held. Name a rule instead of " + ID + ".");
        }
        String stated = file.metadata().getOrDefault("rule", "unknown");
        String rule = RULES.get(stated.toLowerCase(Locale.ROOT));
        String threshold = file.metadata().getOrDefault(THRESHOLD, "");
        if (!threshold.matches("(\\d{1,15}(\\.\\d{1,20})?)?")) {
            throw new FormatException(
                    THRESHOLD + " is " + FormatException.quote(threshold) + ", which is not a number.");
        }
        return new AsHeld(
                Rules.byId(rule == null ? "greedy" : rule),
                threshold.isEmpty()
                        ? file.contest().conditions().threshold()
                        : new BigDecimal(threshold)
                                .setScale(0, RoundingMode.CEILING)
                                .longValueExact(),
                rule != null
                        ? null
                        : "The file's rule is " + FormatException.quote(stated)
                                + ", which Fairsplit does not have. It is counted by greedy, so the winners may differ from the official ones.");
    }

    public Contest applyTo(Contest contest) {
        return contest.withConditions(contest.conditions().withThreshold(threshold));
    }
}
