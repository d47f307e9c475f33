package org.fairsplit.survey;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.election.PagePart;
import org.jspecify.annotations.Nullable;

/** The questions on a receipt, and the links to their totals. */
@ApplicationScoped
class SurveyParts implements PagePart {
    @CheckedTemplate(basePath = "survey", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance offer(Election election, SurveyOffer.Offer offer);

        static native TemplateInstance link(Election election);
    }

    @Inject
    Surveys surveys;

    @Inject
    SurveyOffer offers;

    @Override
    public @Nullable TemplateInstance at(Place place, Election election) {
        return switch (place) {
            case RECEIPT -> {
                SurveyOffer.Offer offer = offers.of(election);
                yield offer == null ? null : Templates.offer(election, offer);
            }
            case OVERVIEW_LINKS, ELECTION_LINKS -> surveys.hasTotals(election) ? Templates.link(election) : null;
            default -> null;
        };
    }
}
