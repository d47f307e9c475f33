package org.fairsplit.organising;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.fairsplit.access.Staff;
import org.fairsplit.election.Election;
import org.fairsplit.election.ElectionCopies;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Lifecycle;
import org.fairsplit.language.Words;
import org.fairsplit.platform.ServerSecret;
import org.fairsplit.platform.Tokens;
import org.fairsplit.voters.CodeBatches;
import org.fairsplit.web.Validation;

/** A rehearsal is a copy of the election that opens at once, with a few test codes for each district. */
@ApplicationScoped
public class Rehearsals {
    private static final int CODES_PER_DISTRICT = 5;

    @Inject
    Elections elections;

    @Inject
    ElectionCopies copies;

    @Inject
    Lifecycle lifecycle;

    @Inject
    CodeBatches batches;

    @Inject
    ServerSecret secret;

    @Transactional
    public long start(Staff actor, long electionId) {
        long id = copies.rehearse(actor, electionId);
        List<String> districts = elections.byId(id).districts();
        for (String district : districts.isEmpty() ? List.of("") : districts) {
            batches.issue(
                    actor,
                    id,
                    new CodeBatches.Order(CODES_PER_DISTRICT, district, Words.say("rehearsal.testCodes")),
                    seed(id),
                    new Validation());
        }
        lifecycle.openNow(actor, id);
        return id;
    }

    /** Unlike real codes, these can be shown again: they decide nothing. */
    public List<CodeBatches.Code> codes(Election rehearsal) {
        List<CodeBatches.Code> codes = new ArrayList<>();
        List<CodeBatches.Batch> made = batches.of(rehearsal.id());
        for (CodeBatches.Batch batch : made.subList(
                0, Math.min(made.size(), Math.max(1, rehearsal.districts().size())))) {
            batches.forEach(
                    rehearsal.id(),
                    new CodeBatches.Issued(batch.id(), seed(rehearsal.id())),
                    0,
                    CODES_PER_DISTRICT,
                    codes::add);
        }
        return codes;
    }

    private String seed(long rehearsalId) {
        return Tokens.encode(secret.hash("rehearsal codes", rehearsalId));
    }
}
