package org.fairsplit.organising;

import io.quarkus.qute.RawString;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.election.PagePart;
import org.fairsplit.election.PageParts;

/** What other features add to the overview. */
record OverviewParts(
        List<RawString> top,
        List<RawString> nextStep,
        List<RawString> tiles,
        List<RawString> notices,
        List<RawString> sections,
        List<RawString> links) {
    static OverviewParts of(PageParts parts, Election election) {
        return new OverviewParts(
                parts.at(PagePart.Place.OVERVIEW_TOP, election),
                parts.at(PagePart.Place.OVERVIEW_NEXT_STEP, election),
                parts.at(PagePart.Place.OVERVIEW_TILES, election),
                parts.at(PagePart.Place.OVERVIEW_NOTICES, election),
                parts.at(PagePart.Place.OVERVIEW_SECTIONS, election),
                parts.at(PagePart.Place.OVERVIEW_LINKS, election));
    }
}
