package org.fairsplit.election.conditions;

import jakarta.persistence.Embeddable;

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

    public BudgetConditions {
        // Every amount is a multiple of one minor unit.
        roundTo = roundTo == 1 ? 0 : roundTo;
    }

    public boolean draw() {
        return !drawSource.isEmpty();
    }

    public BudgetConditions withRoundTo(long unit) {
        return new BudgetConditions(minimumPercent, threshold, unit, drawSource);
    }
}
