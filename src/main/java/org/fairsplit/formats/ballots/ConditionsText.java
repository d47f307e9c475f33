package org.fairsplit.formats.ballots;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.fairsplit.formats.FormatException;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Contest;
import org.fairsplit.tally.Message;
import org.fairsplit.tally.Purse;

/**
 * The conditions of a count as one line of a published file of ballots, such as {@code threshold=50 roundTo=1.00
 * exclusive=A,B}. Ids are URL-encoded. Neither Pabulib nor PrefLib has keys for these.
 */
public final class ConditionsText {
    private ConditionsText() {}

    /** Empty if there are none. */
    public static String write(Contest contest) {
        Conditions conditions = contest.conditions();
        Purse purse = contest.purse();
        var line = new StringJoiner(" ");
        if (conditions.threshold() > 0) {
            line.add("threshold=" + conditions.threshold());
        }
        if (conditions.roundTo() > 0 && purse != null) {
            line.add("roundTo=" + purse.format(conditions.roundTo()));
        }
        for (List<String> group : conditions.exclusive()) {
            line.add(group.stream()
                    .map(id -> URLEncoder.encode(id, UTF_8))
                    .collect(Collectors.joining(",", "exclusive=", "")));
        }
        return line.toString();
    }

    /** @throws FormatException if a word is no condition, since counting without it would give another result */
    public static Conditions read(String line, int decimals, Message place) {
        long threshold = 0;
        long roundTo = 0;
        List<List<String>> exclusive = new ArrayList<>();
        for (String word : line.isBlank() ? new String[0] : line.strip().split(" +", -1)) {
            String value = word.substring(word.indexOf('=') + 1);
            try {
                if (word.matches("threshold=\\d+")) {
                    threshold = Long.parseLong(value);
                } else if (word.matches("roundTo=[\\d.]{1,20}")) {
                    roundTo = new BigDecimal(value).movePointRight(decimals).longValueExact();
                } else if (word.startsWith("exclusive=")) {
                    exclusive.add(Arrays.stream(value.split(",", -1))
                            .map(id -> URLDecoder.decode(id, UTF_8))
                            .toList());
                } else {
                    throw new FormatException(complaint(word, place));
                }
            } catch (IllegalArgumentException | ArithmeticException e) {
                throw new FormatException(complaint(word, place), e);
            }
        }
        return new Conditions(threshold, exclusive, roundTo);
    }

    /** @deprecated Give the place as a {@link Message}, which can be translated. */
    @Deprecated
    public static Conditions read(String line, int decimals, String place) {
        return read(line, decimals, Message.verbatim(place));
    }

    private static Message complaint(String word, Message place) {
        return Message.of("readingBallots.unknownCondition", place, FormatException.quote(word));
    }
}
