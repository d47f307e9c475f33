package org.fairsplit.election;

import io.quarkus.qute.TemplateInstance;
import org.jspecify.annotations.Nullable;

/** The one way in which a feature adds to another's page. The page's resource asks {@link PageParts}, and knows none of them. */
public interface PagePart {
    enum Place {
        /** On the staff's overview, above all else. */
        OVERVIEW_TOP,
        /** In place of the overview's next step, once the result is public. */
        OVERVIEW_NEXT_STEP,
        OVERVIEW_TILES,
        OVERVIEW_NOTICES,
        OVERVIEW_SECTIONS,
        /** Items of the overview's list under More. */
        OVERVIEW_LINKS,
        /** Items of the list at the foot of the public page. */
        ELECTION_LINKS,
        /** Below a voter's last receipt. */
        RECEIPT
    }

    /** Null to add nothing there. A part for staff checks the role itself. */
    default @Nullable TemplateInstance at(Place place, Election election) {
        return null;
    }

    /** Under the name on a project's public page. */
    default @Nullable TemplateInstance on(Project project, Election election) {
        return null;
    }

    /** Gives the election's public pages a view that runs through them, such as the winners. They declare its type. */
    default void share(Election election, TemplateInstance publicPage) {}
}
