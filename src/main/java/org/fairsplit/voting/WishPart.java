package org.fairsplit.voting;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.election.Budget;
import org.fairsplit.election.Election;
import org.fairsplit.election.PagePart;
import org.fairsplit.election.Project;
import org.jspecify.annotations.Nullable;

/** The button on a project's own page that adds it to the voter's list. */
@ApplicationScoped
class WishPart implements PagePart {
    @CheckedTemplate(basePath = "voting", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance wish(
                Election election,
                Budget budget,
                Project project,
                String offer,
                boolean signedIn,
                List<Budget> ownBudgets);
    }

    @Inject
    Wishes wishes;

    @Override
    public @Nullable TemplateInstance on(Project project, Election election) {
        return election.accepting() && !project.withdrawn()
                ? Templates.wish(
                        election,
                        election.budget(project.budgetId()),
                        project,
                        wishes.offer(election, project),
                        wishes.signedIn(election),
                        wishes.ownBudgets(election))
                : null;
    }
}
