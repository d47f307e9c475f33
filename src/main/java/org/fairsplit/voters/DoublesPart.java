package org.fairsplit.voters;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.PagePart;
import org.fairsplit.voters.matching.LookAlikes;
import org.jspecify.annotations.Nullable;

/** Warns organisers of people who may be on the roll twice. */
@ApplicationScoped
class DoublesPart implements PagePart {
    @CheckedTemplate(basePath = "voters", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance doubles(Election election, LookAlikes.Doubles doubles);
    }

    @Inject
    PossibleDoubles doubles;

    @Inject
    CurrentStaff staff;

    @Override
    public @Nullable TemplateInstance at(Place place, Election election) {
        return place == Place.OVERVIEW_NOTICES && staff.organises()
                ? Templates.doubles(election, doubles.of(election))
                : null;
    }
}
