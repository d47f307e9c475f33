package org.fairsplit.voters;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.election.Election;
import org.fairsplit.voters.matching.LookAlikes;

/** Tells the organiser of people who may be on the roll twice. */
@ApplicationScoped
public class PossibleDoubles {
    @Inject
    LookAlikes lookAlikes;

    /** None once voting is over, when nothing can be done about them. */
    public LookAlikes.Doubles of(Election election) {
        return election.beforeClose() ? lookAlikes.onRoll(election.id()) : new LookAlikes.Doubles(0, List.of());
    }
}
