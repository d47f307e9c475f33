package org.fairsplit.election;

import org.fairsplit.election.conditions.ProjectConditions;
import org.fairsplit.election.places.Coordinates;
import org.fairsplit.language.LocalText;
import org.jspecify.annotations.Nullable;

/**
 * A project on a ballot.
 *
 * @param number names it in ballots and addresses, and never changes
 * @param reference names it to people, on paper and in files
 * @param cost in minor units; null when funding is open and no cost was given
 */
public record Project(
        long budgetId,
        int version,
        int number,
        String reference,
        @Nullable Long cost,
        ProjectWording wording,
        @Nullable String pictureId,
        int tieOrder,
        @Nullable String withdrawnReason,
        ProjectConditions conditions,
        @Nullable Coordinates coordinates) {
    /** @deprecated Use the constructor with every component. */
    @Deprecated
    public Project(
            long budgetId,
            int version,
            int number,
            String reference,
            @Nullable Long cost,
            ProjectWording wording,
            @Nullable String pictureId,
            int tieOrder,
            @Nullable String withdrawnReason) {
        this(
                budgetId,
                version,
                number,
                reference,
                cost,
                wording,
                pictureId,
                tieOrder,
                withdrawnReason,
                ProjectConditions.NONE,
                null);
    }

    public LocalText name() {
        return wording.name();
    }

    public boolean withdrawn() {
        return withdrawnReason != null;
    }

    public boolean hasCost() {
        return cost != null;
    }
}
