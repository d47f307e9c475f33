package org.fairsplit.results.page;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the page of a budget's details says.
 *
 * @param preview whether staff are looking before it is published
 * @param pictureId always null, as {@code groups} is always empty: a {@link BudgetResult} has the projects
 * @param counted null if there were no ballots to count
 * @param draw null unless the budget has one winner by a draw, and ballots were counted
 */
public record BudgetView(
        String title,
        String lead,
        boolean preview,
        @Nullable String pictureId,
        @Nullable Counted counted,
        List<Group> groups,
        CheckView check,
        @Nullable DrawView draw) {
    /** @deprecated Use the constructor with every component. */
    @Deprecated
    public BudgetView(
            String title,
            String lead,
            boolean preview,
            @Nullable String pictureId,
            @Nullable Counted counted,
            List<Group> groups,
            CheckView check) {
        this(title, lead, preview, pictureId, counted, groups, check, null);
    }

    public record Counted(
            SplitView split,
            List<Labelled> reach,
            GuaranteeView guarantee,
            ProofView proof,
            MethodView method,
            ComparisonView comparison) {}

    /** @deprecated No page has groups. A {@link BudgetResult} has the projects. */
    @Deprecated
    public record Group(String title, List<Entry> entries) {}

    /** @deprecated Use {@link ProjectResult}. */
    @Deprecated
    public record Entry(Line line, @Nullable Why why) {}
}
