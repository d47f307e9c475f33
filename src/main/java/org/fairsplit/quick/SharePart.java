package org.fairsplit.quick;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.election.PagePart;
import org.fairsplit.platform.Settings;
import org.fairsplit.voters.VotingLinks;
import org.jspecify.annotations.Nullable;

/** The link to share, on the overview of a vote by link. */
@ApplicationScoped
class SharePart implements PagePart {
    @CheckedTemplate(basePath = "quick", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance share(Election election, String warning);
    }

    @Inject
    Settings settings;

    @Override
    public @Nullable TemplateInstance at(Place place, Election election) {
        return place == Place.OVERVIEW_TOP
                        && election.accepting()
                        && election.admission().byLink()
                ? Templates.share(
                        election, VotingLinks.warning(settings.publicUrl()).orElse(""))
                : null;
    }
}
