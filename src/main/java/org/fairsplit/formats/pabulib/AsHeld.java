package org.fairsplit.formats.pabulib;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairsplit.formats.ElectionFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Rule;
import org.fairsplit.tally.Rules;
import org.jspecify.annotations.Nullable;

/**
 * How a file says that its vote was counted. Ours name their rule and funding; any other Pabulib file has whole funding.
 *
 * @param remark null unless the winners may differ from those that were published
 */
public record AsHeld(Rule rule, long threshold, @Nullable Message remark, Funding funding) {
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

    private static final Pattern OUR_COUNT =
            Pattern.compile("(?:#\\d: |^)(?:" + PabulibWriter.SIGNATURE + ", which counted it|("
                    + PabulibDonation.SIGNATURE + ")) with the rule ([\\w-]{1,40}) and (open|capped|whole) funding");

    public AsHeld(Rule rule, long threshold, @Nullable String warning) {
        this(rule, threshold, warning == null ? null : Message.verbatim(warning), Funding.WHOLE);
    }

    /** {@link #remark} in English. */
    public @Nullable String warning() {
        return remark == null ? null : remark.english();
    }

    /** How Fairsplit counted a file that it published. Null for any other file, and for a rule that this release lacks. */
    public static @Nullable AsHeld ofOurs(ElectionFile file) {
        // In Pabulib the description is the vote's title, which can be any text.
        Matcher ours = OUR_COUNT.matcher(file.metadata().getOrDefault(isPabulib(file) ? "comment" : "description", ""));
        Rule rule = ours.find() ? Rules.find(ours.group(2)).orElse(null) : null;
        if (rule == null) {
            return null;
        }
        return new AsHeld(
                rule,
                file.contest().conditions().threshold(),
                ours.group(1) == null ? null : Message.of("pabulib.donatedCopy"),
                Funding.fromId(ours.group(3)));
    }

    /** @throws FormatException if the file is neither Pabulib nor ours, or its threshold is no number */
    public static AsHeld of(ElectionFile file) {
        AsHeld ours = ofOurs(file);
        if (ours != null) {
            return ours;
        }
        if (!isPabulib(file)) {
            throw new FormatException(Message.of("pabulib.notStatedHowHeld", ID));
        }
        String stated = file.metadata().getOrDefault("rule", "unknown");
        String rule = RULES.get(stated.toLowerCase(Locale.ROOT));
        String threshold = file.metadata().getOrDefault(THRESHOLD, "");
        if (!threshold.matches("(\\d{1,15}(\\.\\d{1,20})?)?")) {
            throw new FormatException(
                    Message.of("pabulib.thresholdNotANumber", THRESHOLD, FormatException.quote(threshold)));
        }
        return new AsHeld(
                Rules.byId(rule == null ? "greedy" : rule),
                threshold.isEmpty()
                        ? file.contest().conditions().threshold()
                        : new BigDecimal(threshold)
                                .setScale(0, RoundingMode.CEILING)
                                .longValueExact(),
                rule != null ? null : Message.of("pabulib.unknownRule", FormatException.quote(stated)),
                Funding.WHOLE);
    }

    private static boolean isPabulib(ElectionFile file) {
        return file.metadata().containsKey("vote_type");
    }

    public Contest applyTo(Contest contest) {
        return contest.withConditions(contest.conditions().withThreshold(threshold));
    }
}
