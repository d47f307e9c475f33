package org.fairsplit.election.conditions;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.fairsplit.election.BudgetTerms;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.StoredAmount;
import org.fairsplit.formats.Amounts;
import org.fairsplit.language.Denomination;
import org.fairsplit.tally.Conditions;
import org.fairsplit.tally.Funding;
import org.fairsplit.tally.Rules;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/**
 * A change to a budget's conditions. What is null stays as it is saved.
 *
 * @param numbers the whole numbers that are given, by the names of their fields
 * @param roundTo when cleared, whole units of the currency if the budget is large enough for that
 */
public record ConditionsCommand(
        Map<String, Integer> numbers,
        @Nullable Clearable<BigDecimal> roundTo,
        @Nullable String drawSource) {
    public static final ConditionsCommand UNCHANGED = new ConditionsCommand(Map.of(), null, null);

    public ConditionsCommand(
            @Nullable Integer minimumPercent,
            @Nullable Integer threshold,
            @Nullable Clearable<BigDecimal> roundTo,
            @Nullable String drawSource) {
        this(given(minimumPercent, threshold), roundTo, drawSource);
    }

    private static Map<String, Integer> given(@Nullable Integer minimumPercent, @Nullable Integer threshold) {
        Map<String, Integer> numbers = new HashMap<>();
        numbers.compute("minimumPercent", (field, none) -> minimumPercent);
        numbers.compute("threshold", (field, none) -> threshold);
        return Map.copyOf(numbers);
    }

    public @Nullable Integer minimumPercent() {
        return numbers.get("minimumPercent");
    }

    public @Nullable Integer threshold() {
        return numbers.get("threshold");
    }

    public static long wholeUnit(Denomination money) {
        return BigInteger.TEN.pow(money.decimals()).longValueExact();
    }

    /** Whether a budget of this amount can be rounded to this unit. */
    public static boolean allows(long amount, long unit) {
        return unit <= Math.max(1, amount / Conditions.FEWEST_ROUNDING_UNITS);
    }

    public boolean draws(BudgetConditions saved) {
        return !Validation.clean(requireNonNullElse(drawSource, saved.drawSource()))
                .isEmpty();
    }

    /** @param terms the rest of the budget, as the same command leaves it */
    public BudgetConditions applyTo(
            BudgetConditions saved, BudgetTerms terms, Denomination money, Validation validation) {
        boolean capped = terms.funding() == Funding.CAPPED;
        int percent = validation.within(
                "minimumPercent", requireNonNullElse(minimumPercent(), capped ? saved.minimumPercent() : 0), 0, 100);
        if (percent > 0 && !capped) {
            validation.reject("minimumPercent", "conditions.minimumNeedsCapped");
        } else if (percent > 0
                && Rules.find(terms.rule())
                        .filter(rule -> !rule.takesMinimums())
                        .isPresent()) {
            validation.reject("minimumPercent", "conditions.minimumNeedsRule");
        }
        String source = validation.text("drawSource", requireNonNullElse(drawSource, saved.drawSource()), 300);
        if (!source.isEmpty() && terms.funding() != Funding.OPEN) {
            validation.reject("drawSource", "conditions.drawNeedsOpen");
        }
        return BudgetConditions.of(
                percent,
                number -> numbers.containsKey(number.field)
                        ? validation.within(number.field, numbers.get(number.field), 0, number.highest)
                        : number.saved.applyAsLong(saved),
                () -> unit(saved.roundTo(), terms.amount(), money, validation),
                source);
    }

    private long unit(long saved, @Nullable Long amount, Denomination money, Validation validation) {
        if (amount == null || amount == 0) {
            return 0;
        }
        long whole = wholeUnit(money);
        if (roundTo == null ? saved == whole : roundTo.value() == null) {
            return allows(amount, whole) ? whole : 0;
        }
        long unit = roundTo == null
                ? saved
                : StoredAmount.ofOrZero(Objects.requireNonNull(roundTo.value()), money, "roundTo", validation);
        if (!allows(amount, unit)) {
            validation.reject(
                    "roundTo",
                    "conditions.roundTooCoarse",
                    Amounts.plain(Math.max(1, amount / Conditions.FEWEST_ROUNDING_UNITS), money.decimals()));
        }
        return unit;
    }
}
