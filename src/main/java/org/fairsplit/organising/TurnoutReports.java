package org.fairsplit.organising;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.voters.Roll;
import org.fairsplit.voting.Turnout;

/** Sets the turnout beside the roll. */
@ApplicationScoped
public class TurnoutReports {
    @Inject
    Turnout turnout;

    @Inject
    Roll roll;

    public TurnoutReport of(Election election) {
        return TurnoutReport.of(election, turnout.of(election), roll.sizeByDistrict(election.id()));
    }
}
