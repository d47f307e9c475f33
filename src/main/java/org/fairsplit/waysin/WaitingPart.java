package org.fairsplit.waysin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.PagePart;
import org.jspecify.annotations.Nullable;

/** Tells organisers of people who registered and wait for them. */
@ApplicationScoped
class WaitingPart implements PagePart {
    @CheckedTemplate(basePath = "waysin", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance waiting(Election election, long waiting);
    }

    @Inject
    Registrations registrations;

    @Inject
    CurrentStaff staff;

    @Override
    public @Nullable TemplateInstance at(Place place, Election election) {
        long waiting = place == Place.OVERVIEW_NOTICES && staff.organises() ? registrations.countWaiting(election) : 0;
        return waiting == 0 ? null : Templates.waiting(election, waiting);
    }
}
