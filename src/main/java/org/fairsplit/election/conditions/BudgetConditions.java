package org.fairsplit.election.conditions;

import jakarta.persistence.Embeddable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.fairsplit.formats.Amounts;
import org.fairsplit.language.Denomination;
import org.fairsplit.tally.Conditions;

/**
 * A budget's conditions. Zero or empty means that there is none.
 *
 * @param minimumPercent under capped funding, the part of its cost that a project without a minimum of its own needs
 * @param roundTo in minor units
 * @param drawSource the public source of chance, if the budget has one winner by a draw
 */
@Embeddable
public record BudgetConditions(int minimumPercent, long threshold, long roundTo, String drawSource) {
    public static final BudgetConditions NONE = new BudgetConditions(0, 0, 0, "");

    /**
     * The one declaration of each condition that is a whole number in a range, and absent at zero. The form's reader, the
     * command, the audit's differences and the public pages all work from it.
     */
    enum WholeNumber {
        THRESHOLD(
                "threshold",
                100_000_000,
                BudgetConditions::threshold,
                "conditions.threshold",
                "conditions.thresholdPoints");

        /** Its name in the form, the API and the audit log. */
        final String field;

        final int highest;

        @SuppressWarnings("ImmutableEnumChecker") // An accessor has no state.
        final ToLongFunction<BudgetConditions> saved;
        /** The voters' messages that announce it, on most ballots and on one with points. */
        final String key;

        final String pointsKey;

        WholeNumber(String field, int highest, ToLongFunction<BudgetConditions> saved, String key, String pointsKey) {
            this.field = field;
            this.highest = highest;
            this.saved = saved;
            this.key = key;
            this.pointsKey = pointsKey;
        }
    }

    public BudgetConditions {
        // Every amount is a multiple of one minor unit.
        roundTo = roundTo == 1 ? 0 : roundTo;
    }

    static BudgetConditions of(
            int minimumPercent, ToLongFunction<WholeNumber> numbers, LongSupplier roundTo, String drawSource) {
        return new BudgetConditions(
                minimumPercent, numbers.applyAsLong(WholeNumber.THRESHOLD), roundTo.getAsLong(), drawSource);
    }

    public boolean draw() {
        return !drawSource.isEmpty();
    }

    public BudgetConditions withRoundTo(long unit) {
        return new BudgetConditions(minimumPercent, threshold, unit, drawSource);
    }

    /** With each amount converted, for a currency with other decimals. */
    public BudgetConditions rescaled(UnaryOperator<Long> amount) {
        return withRoundTo(amount.apply(roundTo));
    }

    /** As staff read them, by the names of their fields. */
    public Map<String, String> fields(Denomination money) {
        Map<String, String> fields = new HashMap<>();
        fields.put("minimumPercent", Integer.toString(minimumPercent));
        fields.put("roundTo", roundTo == 0 ? "" : Amounts.editable(roundTo, money.decimals()));
        fields.put("drawSource", drawSource);
        for (WholeNumber number : WholeNumber.values()) {
            long value = number.saved.applyAsLong(this);
            fields.put(number.field, value == 0 ? "" : Long.toString(value));
        }
        return fields;
    }

    /** @param unit what part funding is rounded to, if there is any */
    Conditions forCount(List<List<String>> alternatives, long unit) {
        return new Conditions(threshold, alternatives, unit);
    }
}
