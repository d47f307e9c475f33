package org.fairsplit.organising;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.fairsplit.election.Checklist;
import org.fairsplit.election.Election;
import org.fairsplit.platform.Settings;
import org.fairsplit.voters.VotingLinks;

/** Warns before slips and mails go out with an address that no voter can open. */
@ApplicationScoped
public class PublicAddress implements Checklist.Contributor {
    @Inject
    Settings settings;

    /** @deprecated Use {@link VotingLinks#warning}. */
    @Deprecated
    public String warning() {
        return VotingLinks.warning(settings.publicUrl()).orElse("");
    }

    @Override
    public List<Checklist.Item> items(Election election) {
        return VotingLinks.warning(settings.publicUrl()).stream()
                .map(warning -> new Checklist.Item(Checklist.Status.ADVICE, warning, election.staffPath() + "/voters"))
                .toList();
    }
}
