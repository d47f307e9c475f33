package org.fairsplit.results.page;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.PagePart;
import org.fairsplit.results.Draws;
import org.jspecify.annotations.Nullable;

/** The winners and the draws, on the staff's overview and the election's public pages. */
@ApplicationScoped
class ResultParts implements PagePart {
    @CheckedTemplate(basePath = "results", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance drawsDue(Election election, List<Budget> due);

        static native TemplateInstance drawNext();

        static native TemplateInstance winnersAtAGlance(Election election, ElectionResult all);
    }

    @Inject
    ElectionResults results;

    @Inject
    Draws draws;

    @Inject
    CurrentStaff staff;

    @Override
    public @Nullable TemplateInstance at(Place place, Election election) {
        return switch (place) {
            case OVERVIEW_NOTICES ->
                Templates.drawsDue(
                        election,
                        election.budgets().stream()
                                .filter(budget -> draws.due(election, budget))
                                .toList());
            case OVERVIEW_NEXT_STEP -> draws.anyDue(election) ? Templates.drawNext() : null;
            case OVERVIEW_SECTIONS -> {
                ElectionResult all = staff.reads() ? results.forStaff(election) : null;
                yield all == null ? null : Templates.winnersAtAGlance(election, all);
            }
            default -> null;
        };
    }

    @Override
    public void share(Election election, TemplateInstance publicPage) {
        publicPage.data("all", results.published(election));
    }
}
