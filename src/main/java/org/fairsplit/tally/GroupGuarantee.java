package org.fairsplit.tally;

import org.jspecify.annotations.Nullable;

/**
 * No group of this many voters or more can take its share of the budget and make every member more than {@code
 * factor} times better off. Under whole funding the factor is the core up to one project, the same for every size.
 *
 * @param share the group's share of the voters, and so of the budget
 * @param money that share in minor units, rounded down; null if the contest had no budget
 */
public record GroupGuarantee(
        long voters, double share, @Nullable Long money, double factor) {}
