package org.fairsplit.election.conditions;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A project's own part of the conditions.
 *
 * @param minimum in minor units; null if the budget's percentage applies
 * @param exclusiveGroup the names of its groups of alternatives, separated by commas
 * @param points only in a recount of points ballots: the total that voters gave it
 */
@Embeddable
public record ProjectConditions(
        @Nullable Long minimum,
        String exclusiveGroup,
        @Nullable BigDecimal points) {
    public static final ProjectConditions NONE = new ProjectConditions(null, "", null);

    public List<String> groups() {
        return Arrays.stream(exclusiveGroup.split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    public ProjectConditions withMinimum(@Nullable Long amount) {
        return new ProjectConditions(amount, exclusiveGroup, points);
    }
}
