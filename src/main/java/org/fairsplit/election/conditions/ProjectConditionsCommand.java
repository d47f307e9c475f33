package org.fairsplit.election.conditions;

import java.math.BigDecimal;
import java.util.Objects;
import org.fairsplit.election.commands.Clearable;
import org.fairsplit.election.commands.StoredAmount;
import org.fairsplit.formats.Amounts;
import org.fairsplit.language.Denomination;
import org.fairsplit.tally.Candidate;
import org.fairsplit.tally.Funding;
import org.fairsplit.web.Validation;
import org.jspecify.annotations.Nullable;

/** A change to a project's minimum and alternatives. What is null stays as it is saved. */
public record ProjectConditionsCommand(
        @Nullable Clearable<Minimum> minimum, @Nullable String exclusiveGroup) {
    public static final ProjectConditionsCommand UNCHANGED = new ProjectConditionsCommand(null, null);

    /** An amount, or a percentage that is turned into one with the project's cost. */
    public record Minimum(BigDecimal value, boolean percent) {}

    public ProjectConditions applyTo(
            ProjectConditions saved, @Nullable Long cost, Funding funding, Denomination money, Validation validation) {
        Minimum given = minimum == null ? null : minimum.value();
        Long amount = minimum == null ? saved.minimum() : null;
        if (given != null && funding != Funding.CAPPED) {
            validation.reject("minimum", "conditions.minimumNeedsCapped");
        } else if (given != null) {
            amount = given.percent()
                    ? Candidate.percentOf(Objects.requireNonNullElse(cost, 0L), given.value())
                    : StoredAmount.ofOrZero(given.value(), money, "minimum", validation);
        }
        if (funding == Funding.CAPPED
                && amount != null
                && cost != null
                && amount > cost
                && validation.of("cost").isEmpty()) {
            validation.reject(
                    "minimum",
                    "conditions.minimumAboveCost",
                    Amounts.plain(amount, money.decimals()),
                    Amounts.plain(cost, money.decimals()));
        }
        return new ProjectConditions(
                amount,
                validation.text(
                        "exclusiveGroup", Objects.requireNonNullElse(exclusiveGroup, saved.exclusiveGroup()), 200),
                saved.points());
    }
}
